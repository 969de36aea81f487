package org.dyadcert.phase;

import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.word.lemmas.SignedPermutations;

/** The two laws that tie h to the other gates, beyond turning z into x. */
public final class HadamardLemmas {
  private static final Gate H = Gate.h(0);
  private static final int[] WIRE_0 = {0};

  /** h p(a) h = e^(ia/2) p(-a) h p(-a), for a quarter turn either way. That is (HS)^3 = omega. */
  private static final Family<Angle, CircuitLemma> EULER =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          Gate turn = Gate.phase(angle, 0);
          Circuit left = new Circuit(1, List.of(H, turn, H));
          Circuit right =
              new Circuit(1, List.of(Gate.phase(angle.half()), turn.inverse(), H, turn.inverse()));
          if (angle.equals(Angle.HALF_PI)) {
            return CircuitLemma.byHalving("omega", left, right, HalvedEuler.prove(left));
          }
          CircuitDerivation proof = new CircuitDerivation(left, Budget.untimed());
          GateSteps.insertWithInverse(proof, 3, right.inverse().gates());
          proof.move(6, 3);
          proof.unapply(get(Angle.HALF_PI), 3, WIRE_0);
          GateSteps.cancelNested(proof, 0, 3);
          return proof.toLemma("omega inverse");
        }
      };

  /** By the wire of the h. The lowering of h[1] is that of h[0] between two swaps. */
  private static final Family<Integer, CircuitLemma> SWAP_THEN_H =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Integer wire) {
          List<Gate> swap = Circuit.swap(0, 1);
          Circuit left = new Circuit(2, Circuit.concat(swap, List.of(Gate.h(wire))));
          Circuit right = new Circuit(2, Circuit.concat(List.of(Gate.h(1 - wire)), swap));
          Word start = Lowering.lower(left);
          Word goal = Lowering.lower(right);
          int from = start.letters().indexOf(Generator.IH);
          int to = goal.letters().indexOf(Generator.IH);
          Derivation proof = new Derivation(4, start, Budget.untimed());
          SignedPermutations.rewrite(
              proof, from + 1, start.length(), goal.slice(to + 1, goal.length()));
          SignedPermutations.rewrite(proof, 0, from, goal.slice(0, to));
          return CircuitLemma.byWords("swap h", left, right, proof.toLemma("swap h lowered"));
        }
      };

  private HadamardLemmas() {}

  /** h p(a) h = e^(ia/2) p(-a) h p(-a) on one wire, where a is pi/2 or 3pi/2. */
  public static CircuitLemma euler(Angle quarterTurn) {
    return EULER.get(quarterTurn);
  }

  /** {@code Circuit.swap(0, 1)} and then an h is the h on the other wire, and then the swap. */
  static CircuitLemma swapThenHadamard(int wire) {
    return SWAP_THEN_H.get(wire);
  }
}
