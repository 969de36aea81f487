package org.dyadcert.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Refutations;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservableSearchTest {
  private static final Relaxation ANY_PHASE = Relaxation.NONE.withPhases(Relaxation.Phases.ANY);

  private static Optional<Evidence> search(Question question) {
    Budget budget = Budget.untimed();
    return ObservableSearch.run(
        question, new Cuts(question, budget), InputSearch.Effort.QUICK.work(), budget);
  }

  @Test
  void withoutAncillasItRefutesEverySmallClaimThatNoPhaseSaves() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Question asked = Refutations.question(random, 1 + round % 3, round % 4 == 0, false);
      Question question =
          asked.allowing(asked.allowed().withAncillas(List.of()).withPhases(Relaxation.Phases.ANY));
      Optional<Evidence> evidence = search(question);
      assertEquals(ExactMatrix.holds(question), evidence.isEmpty(), question.toString());
      evidence.ifPresent(found -> Refutations.assertRefutes(question, found));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void wideCircuitsDifferInPlacesFarApart(int places) {
    Random random = new Random(places);
    Circuit left = Samples.cliffordT(random, 100, 1500);
    List<Gate> right = new ArrayList<>(Respelling.of(left, random).gates());
    for (int place = 1; place <= places; place++) {
      right.add(
          right.size() * place / (places + 1), Gate.phase(Angle.QUARTER_PI, random.nextInt(100)));
    }
    Question question = new Question(left, new Circuit(100, right), ANY_PHASE);
    Refutations.assertRefutes(question, search(question).orElseThrow());
  }

  @Test
  void anInputMakesCliffordsOfToffolis() {
    Random random = new Random(4);
    List<Gate> gates = new ArrayList<>();
    while (gates.size() < 600) {
      gates.add(Gate.x(random.ints(0, 30).distinct().limit(3).toArray()));
    }
    Circuit left = new Circuit(30, gates);
    gates.add(200, Gate.x(3));
    gates.add(400, Gate.x(4));
    Question question =
        new Question(
            left,
            Respelling.of(new Circuit(30, gates), random),
            ANY_PHASE.withAncillas(List.of(0, 1)));
    Evidence evidence = search(question).orElseThrow();
    assertNotNull(((Evidence.Expectation) evidence.grounds()).input());
    Refutations.assertRefutes(question, evidence);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p(1/4)[7]", "p(1/2)[7]", "x[7]", "h[7]", "x[7,9]", "x[3,7,9]"})
  void aStrayGateIsAmongFewSuspects(String stray) {
    Random random = new Random(5);
    Circuit left = Samples.cliffordT(random, 24, 1200);
    List<Gate> right = new ArrayList<>(Respelling.of(left, random).gates());
    right.add(1000, Gate.parse(stray));
    Question question = new Question(left, new Circuit(24, right), ANY_PHASE);
    Leftovers suspects = Leftovers.at(question, new Cuts(question, Budget.untimed()).suspects());
    assertTrue(
        suspects.right().contains(1000) && suspects.right().size() < 30, suspects.toString());
  }
}
