package org.dyadcert.proof;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;

/**
 * A circuit being rewritten, and the steps so far. It is to circuits what {@link Derivation} is.
 */
public final class CircuitDerivation {
  private final Circuit start;
  private final Budget budget;
  private final GapList<Gate> gates;
  private final CircuitSteps steps = new CircuitSteps();

  public CircuitDerivation(Circuit start, Budget budget) {
    this.start = start;
    this.budget = budget;
    this.gates = new GapList<>(start.gates());
  }

  /** The statement's own wires. Steps may use any later one, as a scratch wire. */
  public int wires() {
    return start.wires();
  }

  public Budget budget() {
    return budget;
  }

  public int size() {
    return gates.size();
  }

  public Gate gate(int at) {
    return gates.get(at);
  }

  /** A read-only view of the present gates. */
  public List<Gate> gates() {
    return gates;
  }

  public Circuit circuit() {
    return new Circuit(wires(), gates);
  }

  /** A read-only view of the steps. */
  public List<CircuitStep> steps() {
    return steps;
  }

  /**
   * Replaces the lemma's left side by its right; wire w of the lemma stands for {@code wires[w]}.
   */
  public void apply(CircuitLemma lemma, int at, int[]... wires) {
    rewrite(lemma, at, wires, false);
  }

  /** Replaces the lemma's right side by its left. */
  public void unapply(CircuitLemma lemma, int at, int[]... wires) {
    rewrite(lemma, at, wires, true);
  }

  /** Carries a gate past gates on other wires. Equal offsets do nothing. */
  public void move(int from, int to) {
    if (from == to) {
      return;
    }
    budget.spendStep();
    Gate mover = gates.get(from);
    int direction = from < to ? 1 : -1;
    for (int at = from; at != to; at += direction) {
      if (mover.sharesWireWith(gates.get(at + direction))) {
        throw new IllegalStateException(mover + " cannot pass " + gates.get(at + direction));
      }
    }
    gates.move(from, to);
    int origin = steps.resumeMove(from);
    if (origin != to) {
      steps.addMove(origin, to);
    }
  }

  /** Drops a gate. Only the checker tests that there is a reason. */
  public void dropIdle(int at) {
    budget.spendStep();
    steps.addIdle(gates.get(at), at, false);
    gates.replace(at, 1, List.of());
  }

  /** Inserts a gate. Only the checker tests that there is a reason. */
  public void insertIdle(int at, Gate gate) {
    budget.spendStep();
    gates.replace(at, 0, List.of(gate));
    steps.addIdle(gate, at, true);
  }

  public void perform(CircuitStep step) {
    if (step instanceof CircuitStep.Rewrite rewrite) {
      rewrite(rewrite.lemma(), rewrite.at(), rewrite.wires(), rewrite.reverse());
    } else if (step instanceof CircuitStep.Move move) {
      move(move.from(), move.to());
    } else if (step instanceof CircuitStep.Idle idle) {
      if (idle.insert()) {
        insertIdle(idle.at(), idle.gate());
      } else if (idle.gate().equals(gates.get(idle.at()))) {
        dropIdle(idle.at());
      } else {
        throw gates.mismatch(idle.at(), List.of(idle.gate()), "drop");
      }
    }
  }

  private void rewrite(CircuitLemma lemma, int at, int[][] wires, boolean reverse) {
    budget.spendStep();
    lemma.substitution(reverse).apply(gates, at, wires);
    steps.addOrUndo(lemma, at, wires, reverse);
  }

  /** The equation from the first circuit to the present one. */
  public CircuitLemma toLemma(String label) {
    return CircuitLemma.bySteps(label, start, circuit(), steps);
  }
}
