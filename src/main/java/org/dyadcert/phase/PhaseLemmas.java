package org.dyadcert.phase;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;

/**
 * The laws of phase gates. Each is proved by halving, from the same laws for coarser angles, and
 * ends at z. A level needs only a few of them, so a proof grows linearly with the level.
 *
 * <p>Wire 0 stands for the controls that two gates share, and wire 1 for the phase's own.
 */
final class PhaseLemmas {
  /** p(a)[0] p(b)[0] = p(a+b)[0]. */
  static final Family<List<Angle>, CircuitLemma> ADD =
      new Family<>() {
        @Override
        protected CircuitLemma prove(List<Angle> angles) {
          Angle a = angles.get(0);
          Angle b = angles.get(1);
          return byHalving(
              "add " + a + " " + b,
              1,
              List.of(Gate.phase(a, 0), Gate.phase(b, 0)),
              Gate.phases(a.plus(b), 0));
        }
      };

  /** p(a)[0,1] commutes with x[0,3,2]. */
  static final Family<Angle, CircuitLemma> PASS_CONTROLS =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          Gate phase = Gate.phase(angle, 0, 1);
          return byHalving("pass controls " + angle, 4, List.of(phase, NOT), List.of(NOT, phase));
        }
      };

  /** p(a)[0,1,2] x[0,3,2] = x[0,3,2], followed by {@link #conjugate}. */
  static final Family<Angle, CircuitLemma> PASS_TARGET =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          return byHalving(
              "pass target " + angle,
              4,
              List.of(Gate.phase(angle, 0, 1, 2), NOT),
              Circuit.concat(List.of(NOT), conjugate(angle)));
        }
      };

  /** x[0,3,2] p(a)[0,1,2] = {@link #conjugate}, followed by x[0,3,2]. */
  static final Family<Angle, CircuitLemma> PASS_TARGET_BACK =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          CircuitDerivation proof = start(4, List.of(NOT, Gate.phase(angle, 0, 1, 2)));
          GateSteps.insertWithInverse(proof, 2, List.of(NOT));
          GateSteps.exchange(proof, 1);
          GateSteps.cancelNested(proof, 0, 1);
          return proof.toLemma("pass target back " + angle);
        }
      };

  /**
   * p(a)[0,1] commutes with p(b)[0,2]. The first is copied to a scratch wire, where it passes by a
   * move. Halving would need a lemma for each pair of levels.
   */
  static final Family<List<Angle>, CircuitLemma> COMMUTE =
      new Family<>() {
        @Override
        protected CircuitLemma prove(List<Angle> angles) {
          Gate copied = Gate.phase(angles.get(0), 0, 1);
          CircuitDerivation proof = start(3, List.of(copied, Gate.phase(angles.get(1), 0, 2)));
          GateSteps.copyToScratch(proof, 0, 3);
          GateSteps.exchange(proof, 2);
          proof.move(2, 1);
          GateSteps.exchange(proof, 0);
          GateSteps.copyBack(proof, 1);
          return proof.toLemma("commute " + angles.get(0) + " " + angles.get(1));
        }
      };

  private static final Gate NOT = Gate.x(0, 3, 2);

  private PhaseLemmas() {}

  /** The phase between two copies of x[0,3,2]: a + b = a xor b + 2ab. */
  private static List<Gate> conjugate(Angle angle) {
    List<Gate> gates = List.of(Gate.phase(angle, 0, 1, 2), Gate.phase(angle, 0, 1, 3));
    return Circuit.concat(gates, Gate.phases(angle.times(-2), 0, 1, 2, 3));
  }

  private static CircuitDerivation start(int wires, List<Gate> gates) {
    return new CircuitDerivation(new Circuit(wires, gates), Budget.untimed());
  }

  private static CircuitLemma byHalving(String label, int wires, List<Gate> one, List<Gate> other) {
    Circuit left = new Circuit(wires, one);
    Circuit right = new Circuit(wires, other);
    int level = Math.max(left.level(), right.level());
    CircuitLemma halved =
        SmallIdentity.prove(
            label + " halved",
            wires + 1,
            Halving.of(left, level).gates(),
            Halving.of(right, level).gates());
    return CircuitLemma.byHalving(label, left, right, halved);
  }
}
