package org.dyadcert.prove.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rotation.RotationProver;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;

class FullHalvingTest {
  /** Its eight rotations multiply to nothing, though no two of them merge. */
  private static final String KNOT =
      "x[0,1] p(7/4)[1] h[1] p(7/4)[1] x[0] x[0,1] x[0] p(1/4)[1] h[1] p(1/4)[1] ".repeat(2).trim();

  private static Optional<Decision> attempt(Question question) {
    LoopProver loops = new LoopProver(new WordBridge(FastStrategy::new, Budget.untimed()));
    List<Stage> others =
        List.of(
            new Cancelling(),
            new Simulating(InputSearch.Effort.QUICK),
            new WindowRewriting(),
            new WordProof());
    return new FullHalving().attempt(new Goal(question, others, loops));
  }

  private static Question question(int wires, String left, String right, Relaxation allowed) {
    return new Question(Circuit.parse(wires, left), Circuit.parse(wires, right), allowed);
  }

  private static Claim proved(Question question) {
    assertEquals(Optional.empty(), RotationProver.prove(question, Budget.untimed()));
    Claim claim = Replays.check(((Decision.Equal) attempt(question).orElseThrow()).proof()).claim();
    assertTrue(ExactMatrix.holds(claim));
    return claim;
  }

  @Test
  void provesWhatNoMergeDoes() {
    assertTrue(
        Relaxation.of(proved(question(3, "h[2] " + KNOT, "h[2]", Relaxation.NONE))).isStrict());
  }

  @Test
  void leavesOutWhatWideCircuitsBothStartAndEndWith() {
    Circuit around = Samples.cliffordT(new Random(1), 40, 300);
    Question question =
        question(
            40,
            around + " p(1/4)[] " + KNOT + " " + around,
            around + " " + around,
            Relaxation.NONE.withPhases(Relaxation.Phases.ANY));
    Claim claim = Replays.check(((Decision.Equal) attempt(question).orElseThrow()).proof()).claim();
    assertEquals(Angle.of(7, 4), Relaxation.of(claim).phase());
  }

  @Test
  void findsTheGlobalPhase() {
    Claim claim =
        proved(question(2, KNOT, "p(3/4)[]", Relaxation.NONE.withPhases(Relaxation.Phases.ANY)));
    assertEquals(Angle.of(3, 4), Relaxation.of(claim).phase());
  }

  @Test
  void usesThatAnAncillaIsClean() {
    Question question =
        question(
            2,
            "x[1] h[0] p(1/2)[0,1] h[0] x[1]",
            "h[0] p(1/2)[0] h[0]",
            Relaxation.NONE.withAncillas(List.of(1)));
    assertFalse(ExactMatrix.holds(question.allowing(Relaxation.NONE)));
    assertTrue(
        ExactMatrix.holds(
            Replays.check(((Decision.Equal) attempt(question).orElseThrow()).proof()).claim()));
  }

  @Test
  void usesSeveralAncillasAndAnOddNumberOfHadamards() {
    Question question =
        question(
            3,
            "x[1] x[2] x[1,2,0] h[0] p(1/2)[0,1] h[0] p(1/2)[0] h[0] p(1/2)[0] x[1] x[2]",
            "x[0]",
            Relaxation.NONE.withAncillas(List.of(1, 2)).withPhases(Relaxation.Phases.ANY));
    assertTrue(
        ExactMatrix.holds(
            Replays.check(((Decision.Equal) attempt(question).orElseThrow()).proof()).claim()));
  }

  @Test
  void passesOnAFalseClaim() {
    assertEquals(Optional.empty(), attempt(question(2, KNOT, "p(1/4)[0]", Relaxation.NONE)));
    assertEquals(Optional.empty(), attempt(question(2, KNOT, "p(1/4)[]", Relaxation.NONE)));
  }
}
