package org.dyadcert.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofRunTest {
  static Sides sides(int wires, String left, String right, Relaxation allowed) {
    return new Sides(
        CircuitFile.of("left", Circuit.parse(wires, left)),
        CircuitFile.of("right", Circuit.parse(wires, right)),
        new Request(allowed, "", false, FastStrategy::new));
  }

  private static Answer decide(Sides sides) {
    return new ProofRun().decide(sides, Budget.untimed());
  }

  @Test
  void answersAgreeWithExactMatricesUnderEveryRelaxation() {
    Random random = new Random(61);
    List<Relaxation> relaxations =
        List.of(
            Relaxation.NONE,
            Relaxation.NONE.withPhases(Relaxation.Phases.EITHER_SIGN),
            Relaxation.NONE.withPhases(Relaxation.Phases.ANY).withAncillas(List.of(2)),
            Relaxation.NONE.withPhases(Relaxation.Phases.ANY).withAnyPermutation(true),
            Relaxation.NONE.withMeasured(List.of(0)));
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 60; round++) {
      Circuit left = Samples.cliffordT(random, 3, 8);
      List<Gate> tail = Samples.cliffordT(random, 3, round % 2).gates();
      Circuit right = new Circuit(3, Circuit.concat(Respelling.of(left, random).gates(), tail));
      Relaxation allowed = relaxations.get(round % relaxations.size());
      boolean holds = ExactMatrix.holds(new Question(left, right, allowed));
      seen.add(holds);
      Answer answer = decide(sides(3, left.toString(), right.toString(), allowed));
      assertEquals(holds, answer instanceof Answer.Equal, left + " = " + right + " " + allowed);
    }
    assertEquals(Set.of(true, false), seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x[0] z[0]               | z[0] x[0] | --up-to-sign
      x[0] p(1/4)[0] x[0]     | p(7/4)[0] | --up-to-phase
      x[0,1] x[1,0] x[0,1]    | h[0] h[0] | --up-to-permutation
      """)
  void aDifferenceNamesTheFlagThatWouldRemoveIt(String left, String right, String flag) {
    Answer answer = decide(sides(2, left, right, Relaxation.NONE));
    assertInstanceOf(Answer.Different.class, answer);
    assertTrue(
        answer.lines().get(0).endsWith("they are equal with " + flag), answer.lines().get(0));
  }

  @Test
  void aRelaxationOnAMissingWireIsRefused() {
    for (Relaxation allowed :
        List.of(
            Relaxation.NONE.withAncillas(List.of(2)), Relaxation.NONE.withMeasured(List.of(2)))) {
      String message =
          assertThrows(BadInputException.class, () -> sides(2, "h[0]", "h[0]", allowed))
              .getMessage();
      assertTrue(message.contains("2 is out of range"), message);
    }
  }
}
