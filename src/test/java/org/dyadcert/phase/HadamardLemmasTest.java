package org.dyadcert.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dyadcert.check.Checker;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Rewrites;
import org.junit.jupiter.api.Test;

class HadamardLemmasTest {
  /** Every certificate with T gates holds one of these. */
  @Test
  void eulersLawIsTrueAndShortAndNeedsNoK() {
    for (Angle angle : List.of(Angle.HALF_PI, Angle.HALF_PI.negate())) {
      Checker.Verified verified = Rewrites.replay(HadamardLemmas.euler(angle));
      assertTrue(ExactMatrix.holds(verified.claim()));
      assertTrue(verified.steps() < 400, verified.steps() + " steps");
      assertFalse(verified.relationsUsed().contains("1c"));
    }
  }

  @Test
  void aSwapTakesAnHToItsOtherWire() {
    for (int wire = 0; wire < 2; wire++) {
      CircuitLemma lemma = HadamardLemmas.swapThenHadamard(wire);
      assertEquals(Gate.h(1 - wire), lemma.right().gates().get(0));
      assertTrue(ExactMatrix.holds(Rewrites.replay(lemma).claim()));
    }
  }
}
