package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.rewrite.loop.TwoLevelGates;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.tactic.HadamardPlacement;

/** Turns a word on 2^q indices into a circuit of H and controlled gates on q wires. */
public final class CircuitSynthesis {
  private CircuitSynthesis() {}

  public static Circuit of(int wires, Word word, boolean withoutZ, Budget budget) {
    TwoLevelGates twoLevel = new TwoLevelGates(wires, 0);
    List<Gate> gates = new ArrayList<>();
    for (Generator letter : word.inverse()) {
      budget.checkTime();
      if (letter.equals(Generator.IH)) {
        gates.add(Gate.h(0));
        continue;
      }
      for (TwoLevelGates.Controlled gate : twoLevel.of(letter)) {
        List<Gate> flips = ReflectionSteps.spelling(gate.flips());
        gates.addAll(flips);
        gates.addAll(gate.gate().spelling());
        gates.addAll(flips);
      }
      if (gates.size() > Limits.GATES) {
        throw new OverBudgetException("the circuit grew past " + Limits.GATES + " gates");
      }
    }
    ReflectionCircuit circuit = ReflectionCircuit.of(new Circuit(wires, gates));
    Cancellation.pass(circuit, 0, Cost.LENGTH, budget);
    return new Circuit(wires, HadamardPlacement.gates(circuit, withoutZ));
  }
}
