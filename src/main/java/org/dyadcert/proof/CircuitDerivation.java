package org.dyadcert.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
  private final List<CircuitStep> steps = new ArrayList<>();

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
    return Collections.unmodifiableList(steps);
  }

  /**
   * Replaces the lemma's left side by its right; wire w of the lemma stands for {@code wires[w]}.
   */
  public void apply(CircuitLemma lemma, int at, int[]... wires) {
    perform(new CircuitStep.Rewrite(lemma, at, wires, false));
  }

  /** Replaces the lemma's right side by its left. */
  public void unapply(CircuitLemma lemma, int at, int[]... wires) {
    perform(new CircuitStep.Rewrite(lemma, at, wires, true));
  }

  /** Carries a gate past gates on other wires. Equal offsets do nothing. */
  public void move(int from, int to) {
    if (from != to) {
      perform(new CircuitStep.Move(from, to));
    }
  }

  /** Drops a gate. Only the checker tests that there is a reason. */
  public void dropIdle(int at) {
    perform(new CircuitStep.Idle(gate(at), at, false));
  }

  /** Inserts a gate. Only the checker tests that there is a reason. */
  public void insertIdle(int at, Gate gate) {
    perform(new CircuitStep.Idle(gate, at, true));
  }

  public void perform(CircuitStep step) {
    budget.spendStep();
    if (step instanceof CircuitStep.Rewrite rewrite) {
      performRewrite(rewrite);
    } else if (step instanceof CircuitStep.Move move) {
      performMove(move);
    } else if (step instanceof CircuitStep.Idle idle) {
      List<Gate> gate = List.of(idle.gate());
      List<Gate> none = List.of();
      gates.replace(idle.at(), idle.insert() ? none : gate, idle.insert() ? gate : none, "drop");
      steps.add(step);
    }
  }

  private void performRewrite(CircuitStep.Rewrite step) {
    List<Gate> left = under(step.lemma().left(), step.wires());
    List<Gate> right = under(step.lemma().right(), step.wires());
    gates.replace(
        step.at(),
        step.reverse() ? right : left,
        step.reverse() ? left : right,
        step.lemma().label());
    if (!steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof CircuitStep.Rewrite last
        && last.lemma().equals(step.lemma())
        && last.at() == step.at()
        && last.reverse() != step.reverse()
        && Arrays.deepEquals(last.wires(), step.wires())) {
      steps.remove(steps.size() - 1);
    } else {
      steps.add(step);
    }
  }

  private static List<Gate> under(Circuit side, int[][] wires) {
    List<Gate> image = new ArrayList<>(side.size());
    for (Gate gate : side.gates()) {
      image.add(gate.under(wires));
    }
    return image;
  }

  private void performMove(CircuitStep.Move step) {
    Gate mover = gate(step.from());
    int direction = Integer.signum(step.to() - step.from());
    for (int at = step.from(); at != step.to(); at += direction) {
      if (mover.sharesWireWith(gate(at + direction))) {
        throw new IllegalStateException(mover + " cannot pass " + gate(at + direction));
      }
    }
    gates.move(step.from(), step.to());
    int from = step.from();
    if (!steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof CircuitStep.Move last
        && last.to() == from) {
      from = last.from();
      steps.remove(steps.size() - 1);
    }
    if (from != step.to()) {
      steps.add(new CircuitStep.Move(from, step.to()));
    }
  }

  /** The equation from the first circuit to the present one. */
  public CircuitLemma toLemma(String label) {
    return CircuitLemma.bySteps(label, start, circuit(), steps);
  }
}
