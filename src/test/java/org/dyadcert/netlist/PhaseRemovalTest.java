package org.dyadcert.netlist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Reversible;
import org.junit.jupiter.api.Test;

class PhaseRemovalTest {
  private static final Circuit MIXED =
      Circuit.parse(3, "p(1/4)[0] x[0,1] p(3/2)[1,2] x[2] z[0] p(1/8)[2] p(1/4)[]");

  @Test
  void aMeasuredClaimDropsEveryPhase() {
    CircuitDerivation proof = new CircuitDerivation(MIXED, Budget.untimed());
    PhaseRemoval.drop(proof, 3);
    assertEquals("x[0,1] x[2]", proof.circuit().toString());
    Relaxation all = Relaxation.NONE.withMeasured(List.of(0, 1, 2));
    Replays.check(new Proof.OfCircuits(MIXED, proof.circuit(), all, proof.steps()));
  }

  @Test
  void aCounterTakesEveryPhaseToTheEnd() {
    Circuit start = MIXED.paddedTo(7);
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    PhaseRemoval.count(proof, 3, 4);
    int digits = proof.size() - 4;
    assertEquals(digits, proof.circuit().count(Gate.Kind.X));
    assertEquals(
        Circuit.parse(7, "z[3] p(3/2)[4] p(7/4)[5] p(15/8)[6]").gates(),
        proof.gates().subList(digits, proof.size()));
    for (int input = 0; input < 8; input++) {
      BitSet state =
          Reversible.run(proof.gates().subList(0, digits), BitSet.valueOf(new long[] {input}));
      Angle counted = Angle.ZERO;
      for (Gate digit : proof.gates().subList(digits, proof.size())) {
        counted = state.get(digit.wire(0)) ? counted.plus(digit.angle()) : counted;
      }
      int output = state.get(0, 3).stream().map(wire -> 1 << wire).sum();
      assertEquals(ExactMatrix.of(MIXED).entry(input, output), ExactMatrix.Entry.phase(counted));
    }
  }

  @Test
  void thePhaseAtZeroAddsTheGatesThatFire() {
    assertEquals(Angle.of(3, 8), PhaseRemoval.atZero(MIXED));
  }
}
