package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Proof;
import org.dyadcert.rotation.RotationProver;

/** Spells multiples of pi/4 with the gates that every format names: T, S, Z and their inverses. */
final class NamedPhases {
  /**
   * A global phase on wire 0, in Clifford gates. (HS)^3 is an eighth turn, and (XS)^2 a quarter.
   */
  private static final Family<Angle, CircuitLemma> GLOBAL =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          Circuit left = new Circuit(1, List.of(Gate.phase(angle)));
          Circuit right = new Circuit(1, asCliffords(angle));
          Proof.OfCircuits proof =
              RotationProver.prove(new Question(left, right, Relaxation.NONE), Budget.untimed())
                  .orElseThrow();
          return CircuitLemma.bySteps("global " + angle, left, right, proof.steps());
        }
      };

  private NamedPhases() {}

  /** Turns each phase of 3pi/4 or 5pi/4 on one wire into a Z and a T or its inverse. */
  static void splitThreeEighths(CircuitDerivation proof) {
    for (int at = 0; at < proof.size(); at++) {
      Gate gate = proof.gate(at);
      Angle rest = gate.angle().minus(Angle.PI);
      if (gate.width() == 1
          && (rest.equals(Angle.QUARTER_PI) || rest.equals(Angle.QUARTER_PI.negate()))) {
        GateSteps.insertWithInverse(proof, at, List.of(Gate.z(gate.wire(0))));
        GateSteps.merge(proof, ++at);
      }
    }
  }

  /** For a global phase that is a multiple of pi/4. It takes no T. */
  static void spellGlobal(CircuitDerivation proof, int at) {
    proof.apply(GLOBAL.get(proof.gate(at).angle()), at, new int[] {0});
  }

  private static List<Gate> asCliffords(Angle angle) {
    List<Gate> gates = new ArrayList<>();
    Angle rest = angle;
    if (angle.level() == 2) {
      Angle eighth = angle.numerator() < 4 ? Angle.QUARTER_PI : Angle.QUARTER_PI.negate();
      rest = angle.minus(eighth);
      for (int i = 0; i < 3; i++) {
        gates.addAll(List.of(Gate.h(0), Gate.phase(eighth.times(2), 0)));
      }
    }
    for (int i = 0; i < 2 && !rest.isZero(); i++) {
      gates.addAll(List.of(Gate.x(0), Gate.phase(rest, 0)));
    }
    return gates;
  }
}
