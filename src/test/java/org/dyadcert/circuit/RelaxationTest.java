package org.dyadcert.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  /** The checker builds the same gates, or no step would fit them. */
  @Test
  void theSuffixIsTheOneThatTheCheckerAppends() {
    Random random = new Random(0);
    for (Angle phase : List.of(Angle.ZERO, Angle.PI, Angle.of(3, 8))) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(order, random);
      Relaxation relaxation = Relaxation.NONE.withPermutation(order).withPhase(phase);
      Proof proof =
          new Proof.OfCircuits(
              new Circuit(5, List.of()),
              new Circuit(5, relaxation.suffix()),
              relaxation,
              List.of());
      assertEquals(relaxation, Relaxation.of(Replays.check(proof).claim()));
    }
  }

  @Test
  void eachRelaxationNamesTheFlagThatAllowsIt() {
    Map<String, Relaxation> found =
        Map.of(
            "--ancillas 1,2", Relaxation.NONE.withAncillas(List.of(2, 1)),
            "--up-to-sign", Relaxation.NONE.withPhase(Angle.PI),
            "--up-to-phase", Relaxation.NONE.withPhase(Angle.QUARTER_PI),
            "--up-to-permutation", Relaxation.NONE.withPermutation(List.of(1, 0)),
            "--measured 0", Relaxation.NONE.withMeasured(List.of(0)));
    found.forEach(
        (flag, relaxation) -> {
          assertEquals(List.of(flag), Relaxation.NONE.flagsMissingFor(relaxation));
          assertFalse(relaxation.isStrict() || Relaxation.NONE.covers(relaxation), flag);
          assertTrue(relaxation.covers(relaxation), flag);
        });
  }
}
