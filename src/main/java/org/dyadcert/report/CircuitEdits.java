package org.dyadcert.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;

/**
 * Spells the steps of a circuit proof, in order. A certificate does not say why it may drop or
 * insert a gate, so this follows the circuit to find a reason that holds.
 */
final class CircuitEdits implements Iterator<Edit> {
  private final Iterator<CircuitStep> steps;
  private final CircuitDerivation circuit;
  private final BitSet ancillas;
  private final Optional<List<Integer>> measured;
  private final Function<CircuitLemma, Statement> statementOf;

  CircuitEdits(
      Circuit start,
      List<CircuitStep> steps,
      Relaxation relaxation,
      Function<CircuitLemma, Statement> statementOf,
      Budget budget) {
    this.steps = steps.iterator();
    this.circuit = new CircuitDerivation(start, budget.limitedTo(Budget.DEFAULT_STEPS));
    this.ancillas = relaxation.ancillaSet();
    this.measured = relaxation.measured();
    this.statementOf = statementOf;
  }

  @Override
  public boolean hasNext() {
    return steps.hasNext();
  }

  @Override
  public Edit next() {
    CircuitStep step = steps.next();
    Edit edit;
    if (step instanceof CircuitStep.Move move) {
      edit = new Edit.Move(move.from(), move.to());
    } else if (step instanceof CircuitStep.Idle idle) {
      edit = new Edit.Replace(idle.at(), dropOrInsert(idle));
    } else {
      CircuitStep.Rewrite rewrite = (CircuitStep.Rewrite) step;
      edit = new Edit.Replace(rewrite.at(), citation(rewrite));
    }
    circuit.perform(step);
    return edit;
  }

  private Edit.Change citation(CircuitStep.Rewrite step) {
    int[][] on = step.wires();
    Function<Circuit, List<String>> placed =
        side -> side.gates().stream().map(gate -> GateNames.of(gate.under(on))).toList();
    return Edit.Change.citing(
        statementOf.apply(step.lemma()),
        "on " + Arrays.deepToString(on),
        placed.apply(step.lemma().left()),
        placed.apply(step.lemma().right()),
        step.reverse());
  }

  /** The checker found one of the three reasons, so the second holds if neither other does. */
  private Edit.Change dropOrInsert(CircuitStep.Idle step) {
    Gate gate = step.gate();
    boolean last = step.at() + (step.insert() ? 0 : 1) == circuit.size();
    int clean = cleanControl(gate, step.at());
    if (clean >= 0) {
      String wire = (clean < circuit.wires() ? "ancilla " : "scratch wire ") + clean;
      return change(step, "under a clean wire", "no earlier gate writes " + wire + ", so it is 0");
    } else if (last && measured.isPresent() && !measured.get().contains(gate.target())) {
      return change(step, "before the measurement", "it is last, and writes no measured wire");
    }
    return change(
        step,
        "on a dead scratch wire",
        "no later gate touches scratch wire " + gate.target() + ", and the circuit has no h");
  }

  private static Edit.Change change(CircuitStep.Idle step, String reason, String why) {
    List<String> gate = List.of(GateNames.of(step.gate()));
    return step.insert()
        ? new Edit.Change("insert " + reason, why, List.of(), gate, null)
        : new Edit.Change("drop " + reason, why, gate, List.of(), null);
  }

  /** A control that starts at 0 and that no gate before an offset writes, or -1. */
  private int cleanControl(Gate gate, int offset) {
    for (int control : gate.controls()) {
      if ((control >= circuit.wires() || ancillas.get(control)) && !isWritten(control, offset)) {
        return control;
      }
    }
    return -1;
  }

  private boolean isWritten(int wire, int offset) {
    for (int at = offset - 1; at >= 0; at--) {
      if (circuit.gate(at).target() == wire) {
        return true;
      }
    }
    return false;
  }
}
