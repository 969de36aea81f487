package org.dyadcert.refute.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Refutations;
import org.junit.jupiter.api.Test;

/** Compares overlaps, and so the merging of rotations, with exact matrices. */
class CutMiterTest {
  @Test
  void theOverlapIsThatOfTheMatrices() {
    Random random = new Random(6);
    for (int round = 0; round < 500; round++) {
      Question question = Refutations.question(random, 1 + round % 3, false, false);
      int cut = random.nextInt(question.miter().size() + 1);
      if (round % 3 == 2) {
        question = CutMiter.onInput(question, cut, BitSet.valueOf(new long[] {random.nextInt(8)}));
        cut = 0;
      }
      String letters = letters(random, question.wires());
      if (CutMiter.keeps(question, Observables.parse(letters))) {
        assertEquals(
            Optional.of(overlap(question, cut, letters)),
            new CutMiter(question, cut, Budget.untimed())
                .expectation(Observables.parse(letters), CutMiter.MAX_WORK),
            question + " at " + cut + " for " + letters);
      }
    }
  }

  private static Cyclotomic overlap(Question question, int cut, String letters) {
    List<Gate> observable = new ArrayList<>();
    for (int wire = 0; wire < letters.length(); wire++) {
      observable.addAll(
          switch (letters.charAt(wire)) {
            case 'X' -> List.of(Gate.x(wire));
            case 'Y' -> List.of(Gate.z(wire), Gate.x(wire), Gate.phase(Angle.HALF_PI));
            case 'Z' -> List.of(Gate.z(wire));
            default -> List.of();
          });
    }
    List<Gate> miter = new ArrayList<>(question.miter());
    Collections.rotate(miter, -cut);
    List<Gate> all =
        Stream.of(miter, observable, Circuit.inverse(miter), observable)
            .flatMap(List::stream)
            .toList();
    ExactMatrix matrix = ExactMatrix.of(new Circuit(question.wires(), all));
    int dirty = question.ancillas().stream().mapToInt(wire -> 1 << wire).sum();
    ExactMatrix.Entry trace = ExactMatrix.Entry.ZERO;
    for (int state = 0; state < matrix.size(); state++) {
      trace = (state & dirty) == 0 ? trace.plus(matrix.entry(state, state)) : trace;
    }
    return trace.toCyclotomic().overRootTwo(2 * (question.wires() - question.ancillas().size()));
  }

  private static String letters(Random random, int wires) {
    return random
        .ints(wires, 0, 6)
        .mapToObj(letter -> "IIXYZZ".substring(letter, letter + 1))
        .collect(Collectors.joining());
  }

  @Test
  void aTrueClaimKeepsAllThatItIsSaidToKeep() {
    Random random = new Random(7);
    int tried = 0;
    for (int round = 0; round < 400; round++) {
      Question question =
          Refutations.question(random, 2 + round % 2, round % 3 == 0, round % 5 == 0);
      for (int cut = ExactMatrix.holds(question) ? question.miter().size() : -1; cut >= 0; cut--) {
        Pauli observable = Observables.parse(letters(random, question.wires()));
        if (CutMiter.allows(question, cut) && CutMiter.keeps(question, observable)) {
          assertEquals(
              Optional.of(Cyclotomic.ONE),
              new CutMiter(question, cut, Budget.untimed())
                  .expectation(observable, CutMiter.MAX_WORK),
              question + " at " + cut + " for " + observable);
          tried++;
        }
      }
    }
    assertTrue(tried > 500, "too few cases: " + tried);
  }
}
