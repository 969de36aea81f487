package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.engine.ProofRun;
import org.dyadcert.engine.Sides;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.verify.Observation;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Refutations;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a caller gets when a claim is false or undecided. */
class DifferentVerdictTest {
  private static Operator qasm(String name, String... lines) throws InputException {
    return Operator.parse(
        name, "OPENQASM 2.0; include \"qelib1.inc\"; qreg q[3];\n" + String.join("\n", lines));
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void everySmallFalseClaimIsRefutedAndNoTrueOne(boolean measured, boolean anyOrder) {
    Random random = new Random(9);
    for (int round = 0; round < 150; round++) {
      Question question = Refutations.question(random, 1 + round % 4, measured, anyOrder);
      if (!anyOrder && round % 3 == 0 && question.wires() > 1) {
        List<Integer> order =
            new ArrayList<>(IntStream.range(0, question.wires()).boxed().toList());
        Collections.shuffle(order, random);
        question = question.allowing(question.allowed().withPermutation(order));
      }
      if (!ExactMatrix.holds(question)) {
        Decision decision = new CircuitProver(FastStrategy::new, Budget.untimed()).decide(question);
        Refutations.assertRefutes(
            question, assertInstanceOf(Decision.Different.class, decision).evidence());
      } else if (anyOrder) {
        assertFalse(
            Observation.ruleOut(question, onCleanInputs(question), Budget.untimed()),
            question.toString());
      }
    }
  }

  private static List<Observation> onCleanInputs(Question question) {
    Simulator simulator = InputSearch.Effort.MODERATE.simulator(Budget.untimed());
    return LongStream.range(0, 1L << question.wires())
        .mapToObj(state -> BitSet.valueOf(new long[] {state}))
        .filter(input -> !input.intersects(question.allowed().ancillaSet()))
        .map(input -> Observation.of(question, Input.basis(input), simulator).orElseThrow())
        .toList();
  }

  @Test
  void aPhaseThatIsNotAllowedIsRefutedAtAnyWidth() throws InputException {
    Circuit left = Samples.cliffordT(new Random(10), 60, 600);
    List<Gate> turned =
        Circuit.concat(
            Circuit.parse(1, "h[0] p(1/2)[0] h[0] p(1/2)[0] h[0] p(1/2)[0]").gates(), left.gates());
    Verdict verdict =
        Dyadcert.prove(
            Samples.operator(new Circuit(60, turned)),
            Samples.operator(left),
            Options.defaults().withUpToSign(true));
    assertTrue(
        verdict.explanation().get(0).endsWith("they are equal with --up-to-phase"),
        verdict.explanation().get(0));
    String text = verdict.refutation().orElseThrow().text();
    assertTrue(text.contains("\"certificate\"") && Refutations.fitsSchema(text));
  }

  @Test
  void theGateThatIsLeftOverIsNamed() throws InputException {
    Verdict verdict =
        Dyadcert.prove(
            qasm("a.qasm", "s q[0];", "cx q[0],q[1];", "t q[1];", "h q[1];", "z q[2];"),
            qasm("b.qasm", "t q[0];", "t q[0];", "cx q[0],q[1];", "h q[1];", "s q[2];", "s q[2];"),
            Options.defaults());
    assertEquals(Optional.of(new Leftover(1, 1, 0, List.of(4), List.of())), verdict.leftover());
    assertTrue(
        verdict.explanation().contains("  a.qasm:4: p(1/4 pi) q[1]"),
        verdict.explanation().toString());
  }

  @Test
  void cliffordGatesHaveSourceLinesToo() throws InputException {
    Verdict verdict =
        Dyadcert.prove(
            qasm("a.qasm", "cx q[0],q[1]; cx q[1],q[0];"),
            qasm("b.qasm", "cx q[1],q[0];", "cx q[0],q[1];"),
            Options.defaults());
    assertEquals(Optional.of(new Leftover(2, 2, 2, List.of(2), List.of(2, 3))), verdict.leftover());
  }

  @Test
  void anEqualClaimLeavesNothing() throws InputException {
    Verdict verdict =
        Dyadcert.prove(
            qasm("a.qasm", "s q[0];"), qasm("b.qasm", "t q[0];", "t q[0];"), Options.defaults());
    assertEquals(Optional.empty(), verdict.leftover());
  }

  @Test
  void aRunWithoutTimeSaysWhatIsLeft() throws InputException {
    Operator left = qasm("a.qasm", "h q[2];", "t q[0];", "t q[0];", "x q[1];");
    Operator right = qasm("b.qasm", "h q[2];", "s q[0];", "x q[1];");
    Sides sides = new Sides(left.file, right.file, Options.defaults().request());
    ProofRun run = new ProofRun();
    assertThrows(OverBudgetException.class, () -> run.decide(sides, Budget.of(Duration.ZERO)));
    Verdict verdict = new Verdict(null, List.of(), run);
    assertEquals(Verdict.Outcome.UNDECIDED, verdict.outcome());
    assertEquals(Optional.of(new Leftover(1, 2, 1, List.of(3, 4), List.of(3))), verdict.leftover());
    assertTrue(
        verdict.explanation().get(0).endsWith("2 on the left and 1 on the right, on 1 wire"));
  }
}
