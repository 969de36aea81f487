package org.dyadcert.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;

/** The steps of a circuit proof, packed. */
final class CircuitSteps extends PackedSteps<CircuitStep, CircuitLemma> {
  private static final int DROP = 3;
  private static final int INSERT = 4;

  private final boolean finished;

  /** One more than the highest wire that a step names. */
  private int extent;

  /** Each step that raised the extent, and the extent before it, in case that step is erased. */
  private final Deque<int[]> raises = new ArrayDeque<>(4);

  private boolean hasIdlePhaseGate;

  CircuitSteps() {
    finished = false;
  }

  private CircuitSteps(CircuitSteps original) {
    super(original);
    finished = true;
    extent = original.extent;
    hasIdlePhaseGate = original.hasIdlePhaseGate;
  }

  /** These very steps, in a list that never changes. */
  static CircuitSteps copyOf(List<CircuitStep> steps) {
    if (steps instanceof CircuitSteps packed) {
      return packed.finished ? packed : new CircuitSteps(packed);
    }
    CircuitSteps packed = new CircuitSteps();
    for (CircuitStep step : steps) {
      if (step instanceof CircuitStep.Rewrite rewrite) {
        packed.addRewrite(rewrite.lemma(), rewrite.at(), rewrite.wires(), rewrite.reverse());
      } else if (step instanceof CircuitStep.Move move) {
        packed.addMove(move.from(), move.to());
      } else if (step instanceof CircuitStep.Idle idle) {
        packed.addIdle(idle.gate(), idle.at(), idle.insert());
      }
    }
    return new CircuitSteps(packed);
  }

  void addRewrite(CircuitLemma lemma, int at, int[][] wires, boolean reverse) {
    beginRewrite(lemma, at, reverse);
    put(wires.length);
    for (int[] set : wires) {
      put(set.length);
      for (int wire : set) {
        putWire(wire);
      }
    }
  }

  /** As {@link #addRewrite}, but a step that undoes the one before it erases it. */
  void addOrUndo(CircuitLemma lemma, int at, int[][] wires, boolean reverse) {
    addRewrite(lemma, at, wires, reverse);
    if (eraseIfUndone() && !raises.isEmpty() && raises.getLast()[0] == size()) {
      extent = raises.removeLast()[1];
    }
  }

  void addIdle(Gate gate, int at, boolean insert) {
    begin(insert ? INSERT : DROP);
    put(gate.kind() == Gate.Kind.H ? 0 : gate.kind() == Gate.Kind.X ? 1 : 2 + gate.angle().level());
    put(gate.width());
    for (int place = 0; place < gate.width(); place++) {
      putWire(gate.wire(place));
    }
    if (!gate.kind().hasTarget()) {
      put(gate.angle().numerator());
    }
    put(at);
    hasIdlePhaseGate |= gate.kind() == Gate.Kind.P;
  }

  private static Gate nextGate(Reader step) {
    int shape = step.next();
    int[] wires = step.nextList();
    return switch (shape) {
      case 0 -> Gate.h(wires[0]);
      case 1 -> Gate.x(wires);
      default -> Gate.phase(Angle.of(step.next(), 1L << (shape - 2)), wires);
    };
  }

  private void putWire(int wire) {
    put(wire);
    if (wire >= extent) {
      if (raises.isEmpty() || raises.getLast()[0] != size() - 1) {
        raises.addLast(new int[] {size() - 1, extent});
      }
      extent = wire + 1;
    }
  }

  @Override
  public CircuitStep get(int index) {
    Reader step = read(index);
    int kind = step.next();
    if (kind == MOVE) {
      return new CircuitStep.Move(step.next(), step.next());
    } else if (kind == DROP || kind == INSERT) {
      return new CircuitStep.Idle(nextGate(step), step.next(), kind == INSERT);
    }
    CircuitLemma lemma = nextRule(step);
    int at = step.next();
    int[][] wires = new int[step.next()][];
    for (int wire = 0; wire < wires.length; wire++) {
      wires[wire] = step.nextList();
    }
    return new CircuitStep.Rewrite(lemma, at, wires, kind == BACKWARDS);
  }

  /** The number of wires that the steps need after a statement's own. */
  int scratch(int wires) {
    return Math.max(0, extent - wires);
  }

  /** Whether a step drops or inserts a phase gate. */
  boolean hasIdlePhaseGate() {
    return hasIdlePhaseGate;
  }

  /** The relations that the steps reach, as bits. */
  int relationBits() {
    int bits = 0;
    for (CircuitLemma lemma : cited()) {
      bits |= lemma.relationBits();
    }
    return bits;
  }
}
