package org.dyadcert.refute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.simulate.Input;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Refutations;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the searches with exact matrices. */
class InputSearchTest {
  private static Optional<Evidence> search(Question question, InputSearch.Effort effort) {
    return InputSearch.of(question, effort, Budget.untimed()).run(List.of());
  }

  private static Question question(int wires, String left, String right, Relaxation allowed) {
    return new Question(Circuit.parse(wires, left), Circuit.parse(wires, right), allowed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itFindsEvidenceJustForFalseClaims(boolean measured) {
    Random random = new Random(1);
    int refuted = 0;
    for (int round = 0; round < 400; round++) {
      Question question = Refutations.question(random, 1 + round % 4, measured, false);
      InputSearch search = InputSearch.of(question, InputSearch.Effort.QUICK, Budget.untimed());
      Optional<Evidence> evidence = search.run(List.of());
      assertEquals(ExactMatrix.holds(question), evidence.isEmpty(), question.toString());
      assertEquals(evidence.isEmpty(), search.looksEqual(), question.toString());
      if (evidence.isPresent()) {
        Refutations.assertRefutes(question, evidence.get());
        assertValuesAreExact(evidence.get());
        refuted++;
      }
    }
    assertTrue(refuted > 60 && refuted < 340, "both answers must occur: " + refuted);
  }

  private static void assertValuesAreExact(Evidence evidence) {
    ExactMatrix left = ExactMatrix.of(evidence.question().left());
    ExactMatrix right = ExactMatrix.of(evidence.question().right());
    if (evidence.grounds() instanceof Evidence.Amplitudes amplitudes) {
      for (Evidence.Witness<Cyclotomic> witness : amplitudes.witnesses()) {
        assertEquals(
            left.entry(index(witness.input()), index(witness.output())).toCyclotomic(),
            witness.left());
        assertEquals(
            right.entry(index(witness.input()), index(witness.output())).toCyclotomic(),
            witness.right());
      }
    } else {
      Evidence.Outcome outcome = ((Evidence.Probabilities) evidence.grounds()).outcomes().get(0);
      assertEquals(probability(left, outcome), outcome.left());
      assertEquals(probability(right, outcome), outcome.right());
      assertNotEquals(outcome.left(), outcome.right());
    }
  }

  private static Cyclotomic probability(ExactMatrix matrix, Evidence.Outcome outcome) {
    Input input = outcome.input();
    ExactMatrix.Entry factor =
        ExactMatrix.Entry.phase(input.imaginary() ? Angle.HALF_PI : Angle.ZERO);
    ExactMatrix.Entry sum = ExactMatrix.Entry.ZERO;
    for (int output = 0; output < matrix.size(); output++) {
      if ((output & index(outcome.wires())) == index(outcome.ones())) {
        ExactMatrix.Entry amplitude =
            matrix
                .entry(index(input.first()), output)
                .plus(factor.times(matrix.entry(index(input.second()), output)));
        sum = sum.plus(amplitude.times(amplitude.conjugate()));
      }
    }
    return sum.toCyclotomic().overRootTwo(input.isBasis() ? 4 : 2);
  }

  private static int index(BitSet basis) {
    return basis.stream().map(wire -> 1 << wire).sum();
  }

  @Test
  void theFinestAngleIsSeen() {
    Question question =
        question(1, "p(1/1073741824)[0]", "", Relaxation.NONE.withPhases(Relaxation.Phases.ANY));
    String text =
        Refutations.assertRefutes(
            question, search(question, InputSearch.Effort.QUICK).orElseThrow());
    assertTrue(text.contains("exp(i*pi/1073741824)") && text.contains("refutation/2"), text);
  }

  @Test
  void versionOneIsWrittenWhereItSuffices() {
    Question question =
        question(2, "z[0,1]", "", Relaxation.NONE.withPhases(Relaxation.Phases.ANY));
    String text =
        Refutations.assertRefutes(
            question, search(question, InputSearch.Effort.QUICK).orElseThrow());
    assertTrue(text.contains("refutation/1") && !text.contains("upToPhase"), text);
  }

  @ParameterizedTest
  @EnumSource(Relaxation.Phases.class)
  void residuesStandInForAmplitudesThatAreTooLong(Relaxation.Phases phases) {
    Circuit left = Samples.withPhases(new Random(2), 3, 400, 30, 1);
    Question question =
        new Question(left, left, Relaxation.NONE.withPhases(phases))
            .about(left.gates(), Circuit.concat(List.of(Gate.z(0, 1, 2)), left.gates()));
    Evidence evidence = search(question, InputSearch.Effort.QUICK).orElseThrow();
    assertInstanceOf(Evidence.Remainders.class, evidence.grounds());
    Refutations.assertRefutes(question, evidence);
  }

  @ParameterizedTest
  @CsvSource({"z[0] h[0], h[0], false", "z[0] p(1/2)[0] h[0], p(1/2)[0] h[0], true"})
  void aWideMeasuredClaimMayNeedASuperposition(String left, String right, boolean imaginary) {
    String others =
        IntStream.range(1, 60).mapToObj(wire -> " h[" + wire + "]").collect(Collectors.joining());
    Question question =
        question(
            60,
            left + others,
            right + others,
            Relaxation.NONE.withMeasured(IntStream.range(0, 40).boxed().toList()));
    Evidence evidence = search(question, InputSearch.Effort.MODERATE).orElseThrow();
    Refutations.assertRefutes(question, evidence);
    assertFalse(evidence.inputs().get(0).isBasis());
    assertEquals(imaginary, evidence.inputs().get(0).imaginary());
  }

  @Test
  void singleWiresRefuteOnlyFalseClaims() {
    Random random = new Random(12);
    int refuted = 0;
    for (int round = 0; round < 300; round++) {
      Question question =
          Refutations.question(random, 1 + round % 4, round % 3 != 0, round % 3 != 1);
      Optional<Evidence> evidence = WireSearch.run(question, Budget.untimed());
      if (evidence.isPresent()) {
        assertFalse(ExactMatrix.holds(question), question.toString());
        Refutations.assertRefutes(question, evidence.get());
        refuted++;
      }
    }
    assertTrue(refuted > 20, "too few cases: " + refuted);
  }

  @Test
  void aSuggestedInputShowsARarePhase() {
    int[] all = IntStream.range(0, 50).toArray();
    Question question =
        question(50, "", "", Relaxation.NONE.withPhases(Relaxation.Phases.ANY))
            .about(List.of(Gate.phase(Angle.QUARTER_PI, all)), List.of());
    BitSet ones = new BitSet();
    ones.set(0, 50);
    InputSearch search = InputSearch.of(question, InputSearch.Effort.QUICK, Budget.untimed());
    Refutations.assertRefutes(question, search.tryOnly(List.of(ones)).orElseThrow());
  }
}
