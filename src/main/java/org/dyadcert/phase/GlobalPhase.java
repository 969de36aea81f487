package org.dyadcert.phase;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;

/** Steps for the phases that stand on no wire. */
public final class GlobalPhase {
  private GlobalPhase() {}

  /** Adds them all up at the end, and returns the sum. */
  public static Angle gather(CircuitDerivation proof) {
    int last = -1;
    for (int at = 0; at < proof.size(); at++) {
      if (proof.gate(at).width() == 0) {
        if (last >= 0) {
          proof.move(last, --at);
          at -= 1 - GateSteps.merge(proof, at);
        }
        last = at >= 0 && proof.gate(at).width() == 0 ? at : -1;
      }
    }
    if (last < 0) {
      return Angle.ZERO;
    }
    proof.move(last, proof.size() - 1);
    return proof.gate(proof.size() - 1).angle();
  }

  /**
   * The steps so far, and then those that cancel the phase at an offset against its inverse. That
   * is the claim's own phase, which stands after all the derivation's gates. No step depends on it.
   */
  public static List<CircuitStep> stepsThatClaim(CircuitDerivation proof, int at) {
    Gate phase = proof.gate(at);
    CircuitDerivation last =
        new CircuitDerivation(new Circuit(0, List.of(phase, phase.inverse())), proof.budget());
    GateSteps.merge(last, 0);
    List<CircuitStep> steps = new ArrayList<>(proof.steps());
    if (proof.size() > at + 1) {
      steps.add(new CircuitStep.Move(proof.size(), at + 1));
    }
    steps.add(last.steps().get(0).shifted(at));
    return steps;
  }
}
