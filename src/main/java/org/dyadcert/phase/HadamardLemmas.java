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
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.word.fast.FastStrategy;

/**
 * The two laws that tie h to the other gates, beyond turning z into x. The word prover finds both.
 */
public final class HadamardLemmas {
  private static final Gate H = Gate.h(0);

  /** h p(a) h = e^(ia/2) p(-a) h p(-a), for a quarter turn either way. That is (HS)^3 = omega. */
  private static final Family<Angle, CircuitLemma> EULER =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          Gate turn = Gate.phase(angle, 0);
          List<Gate> left = List.of(H, turn, H);
          List<Gate> right = List.of(Gate.phase(angle.half()), turn.inverse(), H, turn.inverse());
          if (angle.equals(Angle.HALF_PI)) {
            return byHalving("omega", new Circuit(1, left), new Circuit(1, right));
          }
          CircuitDerivation proof = new CircuitDerivation(new Circuit(1, left), Budget.untimed());
          GateSteps.insertWithInverse(proof, 3, Circuit.inverse(right));
          proof.move(6, 3);
          proof.unapply(get(Angle.HALF_PI), 3, new int[] {0});
          GateSteps.cancelNested(proof, 0, 3);
          return proof.toLemma("omega inverse");
        }
      };

  private static final CircuitLemma SWAP_THEN_H =
      onWords(
          "swap h",
          Circuit.parse(2, "x[1,0] x[0,1] x[1,0] h[0]"),
          Circuit.parse(2, "h[1] x[1,0] x[0,1] x[1,0]"));

  private HadamardLemmas() {}

  /** h p(a) h = e^(ia/2) p(-a) h p(-a) on one wire, where a is pi/2 or 3pi/2. */
  public static CircuitLemma euler(Angle quarterTurn) {
    return EULER.get(quarterTurn);
  }

  /** {@code Circuit.swap(0, 1)} and then h[0] is h[1] and then the swap. */
  public static CircuitLemma swapThenHadamard() {
    return SWAP_THEN_H;
  }

  private static CircuitLemma byHalving(String label, Circuit left, Circuit right) {
    int level = Math.max(left.level(), right.level());
    if (level == 0) {
      return onWords(label, left, right);
    }
    CircuitLemma halved =
        byHalving(label + " halved", Halving.of(left, level), Halving.of(right, level));
    return CircuitLemma.byHalving(label, left, right, halved);
  }

  static CircuitLemma onWords(String label, Circuit left, Circuit right) {
    CircuitDerivation proof = new CircuitDerivation(left, Budget.untimed());
    proof.perform(
        new WordBridge(FastStrategy::new, proof.budget())
            .step(left.gates(), right.gates(), proof.budget()));
    return proof.toLemma(label);
  }
}
