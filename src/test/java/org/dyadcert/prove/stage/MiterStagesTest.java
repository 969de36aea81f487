package org.dyadcert.prove.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.RefutationWriter;
import org.dyadcert.refute.verify.RefutationVerifier;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Rewrites;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

/** Each stage for circuits without phase gates, alone. What it answers is replayed or verified. */
class MiterStagesTest {
  private static final String SWAP = "x[1,0] x[0,1] x[1,0]";
  private static final String OTHER_SWAP = "x[0,1] x[1,0] x[0,1]";
  private static final Stage SIMULATING = new Simulating(InputSearch.Effort.QUICK);

  private static Question question(int wires, String left, String right, Relaxation allowed) {
    return new Question(Circuit.parse(wires, left), Circuit.parse(wires, right), allowed);
  }

  /** The other stages get the goals that this one reduces its own to. */
  private static String outcome(Stage stage, Question question, Stage... others) {
    if (!stage.takes(question)) {
      return "not taken";
    }
    Optional<Decision> decision =
        stage.attempt(new Goal(question, List.of(others), Rewrites.loops()));
    if (decision.isEmpty()) {
      return "passed";
    }
    assertEquals(ExactMatrix.holds(question), decision.get() instanceof Decision.Equal);
    if (decision.get() instanceof Decision.Equal equal) {
      Claim claim = Replays.check(equal.proof()).claim();
      assertEquals(
          List.of("" + question.left(), "" + question.right()),
          List.of(claim.left(), claim.right()));
      assertTrue(question.allowed().covers(Relaxation.of(claim)));
      return "equal";
    }
    String refutation =
        RefutationWriter.ofCircuits(((Decision.Different) decision.get()).evidence());
    RefutationVerifier.verify(Source.of("refutation", refutation), Budget.untimed());
    return "different";
  }

  private static Question disguised(int seed, double rate) {
    Random random = new Random(seed);
    Circuit circuit = Samples.circuit(random, 4, 20);
    return new Question(
        circuit, new Circuit(4, Disguise.of(circuit, random, rate)), Relaxation.NONE);
  }

  @Test
  void cancellingProvesShuffledCircuitsAndPassesOnOthers() {
    for (int seed = 0; seed < 8; seed++) {
      assertEquals("equal", outcome(new Cancelling(), disguised(seed, 0)));
    }
    assertEquals("passed", outcome(new Cancelling(), question(1, "x[0]", "z[0]", Relaxation.NONE)));
    assertEquals(
        "not taken", outcome(new Cancelling(), question(1, "p(1/4)[0]", "", Relaxation.NONE)));
  }

  @Test
  void cancellingGivesASignOnlyWhereOneIsAllowed() {
    Question strict = question(1, "x[0] z[0]", "z[0] x[0]", Relaxation.NONE);
    Relaxation eitherSign = Relaxation.NONE.withPhases(Relaxation.Phases.EITHER_SIGN);
    assertEquals("passed", outcome(new Cancelling(), strict));
    assertEquals("equal", outcome(new Cancelling(), strict.allowing(eitherSign)));
  }

  @Test
  void windowsEraseARelatorWithHadamardsAndLeaveAClassicalOneToWords() {
    String relator = "h[0] x[0,1] x[1,0] ".repeat(24);
    Question question =
        question(4, "x[0,2,3] " + relator + "x[1,2]", "x[0,2,3] x[1,2]", Relaxation.NONE);
    assertEquals("equal", outcome(new WindowRewriting(), question));
    assertEquals(
        "passed", outcome(new WindowRewriting(), question(2, SWAP, OTHER_SWAP, Relaxation.NONE)));
  }

  @Test
  void simulationRefutesADroppedGateAndPassesOnEqualCircuits() {
    for (int seed = 0; seed < 8; seed++) {
      Question equal = disguised(seed, 0.2);
      List<Gate> damaged = new ArrayList<>(equal.left().gates());
      damaged.remove(seed);
      assertEquals("passed", outcome(SIMULATING, equal));
      assertEquals("different", outcome(SIMULATING, equal.about(damaged, equal.right().gates())));
    }
  }

  @Test
  void parityRefutesOnlyWithoutPhaseGatesAndAncillas() {
    assertEquals(
        "different",
        outcome(new HadamardParity(), question(2, "h[0] x[0,1]", "", Relaxation.NONE)));
    assertEquals(
        "not taken", outcome(new HadamardParity(), question(2, "h[0]", "h[1]", Relaxation.NONE)));
    String omega = "h[0] p(1/2)[0] ".repeat(3).trim();
    assertEquals(
        "not taken",
        outcome(new HadamardParity(), question(1, omega, "p(1/4)[]", Relaxation.NONE)));
  }

  @Test
  void theWordProverProvesWhatIsLeftWithOrWithoutAncillas() {
    String relator = "h[0] x[0,1] x[1,0] ".repeat(24).trim();
    assertEquals("equal", outcome(new WordProof(), question(2, relator, "", Relaxation.NONE)));
    Relaxation clean = Relaxation.NONE.withAncillas(List.of(1));
    assertEquals("equal", outcome(new WordProof(), question(2, SWAP, "x[0,1] x[1,0]", clean)));
  }

  @Test
  void aGivenOrderIsProvedOrRefutedAndNoOtherIsTried() {
    Relaxation order = Relaxation.NONE.withPermutation(List.of(1, 0, 2));
    Stage[] others = {new Cancelling(), SIMULATING};
    assertEquals(
        "equal",
        outcome(new GivenOrder(), question(3, "h[0]", OTHER_SWAP + " h[1]", order), others));
    assertEquals(
        "different", outcome(new GivenOrder(), question(3, "h[0]", "h[0]", order), others));
  }

  @Test
  void anOrderIsFoundFromSwapsOrBySimulationOrRuledOut() {
    Relaxation any = Relaxation.NONE.withAnyPermutation(true);
    Stage[] others = {new Cancelling(), SIMULATING, new WordProof()};
    String hidden = "x[1,0] h[0] h[1] x[1,0] h[0] h[1] x[1,0]";
    for (String right : List.of(SWAP + " x[1,0,2]", hidden + " x[1,0,2]")) {
      assertEquals(
          "equal", outcome(new OrderSearch(), question(3, "x[0,1,2]", right, any), others));
    }
    assertEquals(
        "different", outcome(new OrderSearch(), question(3, "x[0,1,2]", "x[0,2]", any), others));
  }
}
