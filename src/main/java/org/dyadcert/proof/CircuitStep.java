package org.dyadcert.proof;

import java.util.AbstractList;
import java.util.List;
import org.dyadcert.circuit.Gate;

/** One step of a circuit proof. */
public sealed interface CircuitStep {
  /** The step that takes this one back. */
  CircuitStep inverse();

  /** This step on a circuit that has {@code offset} more gates in front. */
  CircuitStep shifted(int offset);

  /**
   * The steps of two derivations whose ends some others join: the first, those, and the second
   * backwards. It is a view, because unpacked steps would fill the heap.
   */
  static List<CircuitStep> joined(
      List<CircuitStep> there, List<CircuitStep> between, List<CircuitStep> back) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return there.size() + between.size() + back.size();
      }

      @Override
      public CircuitStep get(int index) {
        int further = index - there.size();
        if (further >= between.size()) {
          return back.get(size() - 1 - index).inverse();
        }
        return further < 0 ? there.get(index) : between.get(further);
      }
    };
  }

  /** The number of scratch wires that some steps need, after a statement's own wires. */
  static int scratch(List<CircuitStep> steps, int wires) {
    return CircuitSteps.copyOf(steps).scratch(wires);
  }

  /**
   * Replaces one side of a lemma by the other.
   *
   * @param wires for each wire of the lemma, the wires that it stands for. Never changed.
   */
  @SuppressWarnings("ArrayRecordComponent") // Proofs have millions of steps, so no boxing.
  record Rewrite(CircuitLemma lemma, int at, int[][] wires, boolean reverse)
      implements CircuitStep {
    @Override
    public Rewrite inverse() {
      return new Rewrite(lemma, at, wires, !reverse);
    }

    @Override
    public Rewrite shifted(int offset) {
      return new Rewrite(lemma, at + offset, wires, reverse);
    }
  }

  /** Carries one gate past gates with which it shares no wire. */
  record Move(int from, int to) implements CircuitStep {
    @Override
    public Move inverse() {
      return new Move(to, from);
    }

    @Override
    public Move shifted(int offset) {
      return new Move(from + offset, to + offset);
    }
  }

  /**
   * Drops, or with {@code insert} inserts, a gate that a clean wire controls, or that nothing
   * observes.
   */
  record Idle(Gate gate, int at, boolean insert) implements CircuitStep {
    @Override
    public Idle inverse() {
      return new Idle(gate, at, !insert);
    }

    @Override
    public Idle shifted(int offset) {
      return new Idle(gate, at + offset, insert);
    }
  }
}
