package org.dyadcert.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Family;

/**
 * Carries a gate past long runs of alike gates that commute with it, in a few steps for each run.
 * Alike gates differ in one wire only: their target, or their last control.
 */
public final class RunSteps {
  /**
   * A gate, and how many gates like another it passes. Wire 0 stands for the controls that all
   * share, 1 for the mover's own, 2 for the run's own, and 3 for the mover's target.
   */
  private record Shape(Gate mover, Gate first, int count) {}

  private static final int FIXED = 4;

  /** The counts are powers of 2, so that there are few lemmas. */
  private static final Family<Shape, CircuitLemma> PASS =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Shape shape) {
          List<Gate> gates = new ArrayList<>(List.of(shape.mover));
          for (int i = 0; i < shape.count; i++) {
            int own = FIXED + i;
            gates.add(shape.first.renamed(wire -> wire == FIXED ? own : wire));
          }
          CircuitDerivation proof =
              new CircuitDerivation(new Circuit(FIXED + shape.count, gates), Budget.untimed());
          slide(proof, 0, shape.count / 2);
          slide(proof, shape.count / 2, shape.count);
          return proof.toLemma("pass " + shape.count);
        }
      };

  private RunSteps() {}

  /** As {@link GateSteps#slide}. */
  public static void slide(CircuitDerivation proof, int from, int to) {
    Gate mover = proof.gate(from);
    int direction = Integer.signum(to - from);
    int at = from;
    for (int next = from + direction; at != to && next != to + direction; next += direction) {
      if (mover.sharesWireWith(proof.gate(next))) {
        proof.move(at, next - direction);
        at = next - direction;
        int count =
            Integer.highestOneBit(runLength(proof, mover, next, direction, Math.abs(to - at)));
        if (count < 2) {
          GateSteps.slide(proof, at, next);
        } else {
          next = at + direction * count;
          pass(proof, at, next);
        }
        at = next;
      }
    }
    proof.move(at, to);
  }

  private static int runLength(
      CircuitDerivation proof, Gate mover, int from, int direction, int most) {
    Gate first = proof.gate(from);
    BitSet seen = new BitSet();
    int count = 0;
    while (count < most && isAlike(first, proof.gate(from + direction * count))) {
      int own = own(proof.gate(from + direction * count));
      if (mover.touches(own) || seen.get(own)) {
        break;
      }
      seen.set(own);
      count++;
    }
    return count;
  }

  private static int own(Gate gate) {
    return gate.wire(gate.width() - 1);
  }

  private static boolean isAlike(Gate one, Gate other) {
    boolean alike =
        one.kind() == other.kind()
            && one.width() == other.width()
            && one.angle().equals(other.angle());
    for (int place = 0; alike && place < one.width() - 1; place++) {
      alike = one.wire(place) == other.wire(place);
    }
    return alike;
  }

  private static void pass(CircuitDerivation proof, int at, int to) {
    Gate mover = proof.gate(at);
    int runStart = Math.min(at + 1, to);
    Gate first = proof.gate(runStart);
    int[] common = Arrays.copyOf(first.wires(), first.width() - 1);
    int[][] on = new int[FIXED + Math.abs(to - at)][];
    on[1] = ArrayUtils.removeElements(mover.controls(), common);
    on[2] = ArrayUtils.removeElements(common, mover.controls());
    on[0] = ArrayUtils.removeElements(common, on[2]);
    on[3] = mover.kind().hasTarget() ? new int[] {mover.target()} : new int[0];
    for (int i = FIXED; i < on.length; i++) {
      on[i] = new int[] {own(proof.gate(runStart + i - FIXED))};
    }
    Shape shape =
        new Shape(
            mover.kind().hasTarget() ? Gate.x(0, 1, 3) : Gate.phase(mover.angle(), 0, 1),
            first.kind().hasTarget() ? Gate.x(0, 2, FIXED) : Gate.phase(first.angle(), 0, 2, FIXED),
            on.length - FIXED);
    proof.perform(new CircuitStep.Rewrite(PASS.get(shape), Math.min(at, to), on, to < at));
  }
}
