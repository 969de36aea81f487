package org.dyadcert.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;
import org.dyadcert.circuit.Relaxation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tie is trusted: it must let no claim through that is weaker than the caller's. */
class ClaimTieTest {
  private static final String LEFT = "h[0] p(1/4)[1]";
  private static final String RIGHT = "x[0,2]";

  private static Optional<Rejection.Reason> objection(Relaxation allowed, Claim claim) {
    try {
      new ClaimTie(ProofRunTest.sides(3, LEFT, RIGHT, allowed)).requireProvedBy(claim);
      return Optional.empty();
    } catch (RejectedException e) {
      return Optional.of(e.rejection().reason());
    }
  }

  private static Claim claim(
      List<Integer> ancillas, List<Integer> order, String phase, Integer... measured) {
    Optional<List<Integer>> observed =
        measured.length == 0 ? Optional.empty() : Optional.of(List.of(measured));
    return new Claim.GeneralCircuits(3, LEFT, RIGHT, ancillas, order, phase, 2, observed);
  }

  @Test
  void eachRelaxationNeedsItsOwnPermission() {
    List<Integer> none = List.of();
    Map<Claim, Relaxation> least =
        Map.of(
            claim(List.of(1, 2), none, "0"), Relaxation.NONE.withAncillas(List.of(1, 2)),
            claim(none, List.of(1, 0, 2), "0"), Relaxation.NONE.withAnyPermutation(true),
            claim(none, none, "1/4"), Relaxation.NONE.withPhases(Relaxation.Phases.ANY),
            claim(none, none, "0", 0, 1), Relaxation.NONE.withMeasured(List.of(0, 1)));
    List<Relaxation> tooLittle =
        List.of(
            Relaxation.NONE,
            Relaxation.NONE.withAncillas(List.of(0, 1)),
            Relaxation.NONE.withPhases(Relaxation.Phases.EITHER_SIGN));
    least.forEach(
        (claim, allowed) -> {
          assertEquals(Optional.empty(), objection(allowed, claim));
          assertEquals(Optional.empty(), objection(allowed, claim(none, none, "0")));
          for (Relaxation other : tooLittle) {
            assertEquals(
                Optional.of(Rejection.Reason.RELAXATION_NOT_ALLOWED), objection(other, claim));
          }
        });
  }

  @Test
  void aMeasuredClaimMustCoverEveryWireThatTheCallerMeasures() {
    Relaxation asked = Relaxation.NONE.withMeasured(List.of(0, 1));
    assertEquals(Optional.empty(), objection(asked, claim(List.of(), List.of(), "1/8", 0, 1, 2)));
    assertTrue(objection(asked, claim(List.of(), List.of(), "0", 0, 2)).isPresent());
    assertTrue(objection(asked, claim(List.of(), List.of(2, 1, 0), "0", 0, 1)).isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      4 | h[0] p(1/4)[1]      | x[0,2]
      3 | h[0] p(7/4)[1]      | x[0,2]
      3 | h[0]                | x[0,2]
      3 | h[0] p(1/4)[1]      | x[0,2] z[]
      3 | x[0,2]              | h[0] p(1/4)[1]
      """)
  void aClaimAboutOtherCircuitsIsRejected(int wires, String left, String right) {
    Claim other =
        new Claim.GeneralCircuits(
            wires, left, right, List.of(), List.of(), "0", 0, Optional.empty());
    assertEquals(Optional.of(Rejection.Reason.OTHER_CLAIM), objection(Relaxation.NONE, other));
  }
}
