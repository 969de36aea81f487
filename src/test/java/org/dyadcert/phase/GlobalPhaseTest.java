package org.dyadcert.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobalPhaseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h[0]                                   | h[0]          | 0
      z[] h[0]                               | h[0]          | 1
      p(1/4)[] p(7/4)[] h[0]                 | h[0]          | 0
      p(1/4)[] h[0] p(7/4)[] x[0] p(1/8)[]   | h[0] x[0]     | 1/8
      p(1/4)[] p(1/4)[] h[0] z[] p(1/4)[0]   | h[0] p(1/4)[0] | 3/2
      """)
  void phasesAreAddedUpAndBecomeTheClaims(String gates, String rest, String sum) {
    Circuit start = Circuit.parse(1, gates);
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    Angle phase = GlobalPhase.gather(proof);
    assertEquals(Angle.parse(sum), phase);
    Replays.check(
        new Proof.OfCircuits(
            start,
            Circuit.parse(1, rest),
            Relaxation.NONE.withPhase(phase.negate()),
            phase.isZero() ? proof.steps() : GlobalPhase.stepsThatClaim(proof, proof.size() - 1)));
  }
}
