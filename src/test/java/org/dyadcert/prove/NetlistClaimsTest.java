package org.dyadcert.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.testing.DeviceCompiler;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Reversible;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Claims that the netlist and measured stages decide, through the whole list of stages. */
class NetlistClaimsTest {
  private static Decision decide(Question question) {
    return new CircuitProver(FastStrategy::new, Budget.untimed()).decide(question);
  }

  private static Proof.OfCircuits prove(Question question) {
    Proof.OfCircuits proof =
        assertInstanceOf(Decision.Equal.class, decide(question), question::toString).proof();
    assertTrue(question.allowed().covers(Relaxation.of(Replays.check(proof).claim())));
    assertEquals(List.of(question.left(), question.right()), List.of(proof.left(), proof.right()));
    return proof;
  }

  @Test
  void wideAddersAreEqualInAHiddenOrder() {
    Question adders = Reversible.adders(24);
    List<Gate> crossed = new ArrayList<>(adders.right().gates());
    crossed.addAll(List.of(Gate.x(3, 30), Gate.x(30, 3), Gate.x(50), Gate.x(3, 30), Gate.x(50)));
    Question question = adders.about(adders.left().gates(), crossed);
    assertInstanceOf(Decision.Different.class, decide(question));
    Proof.OfCircuits proof = prove(question.allowing(adders.allowed().withAnyPermutation(true)));
    assertEquals(30, proof.relaxation().destination(3));
  }

  @Test
  void whatTheWordProverCanDoNeedsNoScratchWire() {
    List<Gate> gates = Reversible.random(new Random(1), 5, 20, 2);
    Circuit anew = new Circuit(5, Reversible.fromTable(gates, 5));
    assertEquals(0, prove(new Question(new Circuit(5, gates), anew, Relaxation.NONE)).scratch());
  }

  @ParameterizedTest
  @EnumSource(DeviceCompiler.Basis.class)
  void aCompiledCircuitEqualsItsOriginalAndNoOther(DeviceCompiler.Basis basis) {
    List<Gate> gates = Reversible.random(new Random(2), 6, 12, 5);
    Relaxation clean = Relaxation.NONE.withAncillas(List.of(6, 7, 8));
    Circuit compiled = new Circuit(9, DeviceCompiler.compile(gates, 9, 6, basis));
    Question question = new Question(new Circuit(9, gates), compiled, clean);
    prove(question);
    prove(question.allowing(clean.withMeasured(List.of(0, 1, 2, 3, 4, 5))));
    List<Gate> wrong = Circuit.concat(gates, List.of(Gate.x(0, 1, 2, 3, 4, 5)));
    assertInstanceOf(Decision.Different.class, decide(question.about(wrong, compiled.gates())));
  }

  @ParameterizedTest
  @EnumSource(DeviceCompiler.Basis.class)
  void aCompiledSearchEqualsItsOriginal(DeviceCompiler.Basis basis) {
    String layer = "h[0] h[1] h[2] h[3] h[4] ";
    String search = layer + "x[1] x[0,1,2,3,4] x[1] " + layer + "x[4,1,2,3,0] h[2]";
    Circuit original = Circuit.parse(7, search);
    List<Gate> compiled = new ArrayList<>(DeviceCompiler.compile(original.gates(), 7, 5, basis));
    compiled.add(0, Gate.phase(Angle.of(1, 8)));
    Relaxation claim =
        Relaxation.NONE.withAncillas(List.of(5, 6)).withPhases(Relaxation.Phases.ANY);
    Question question = new Question(original, new Circuit(7, compiled), claim);
    assertEquals(Angle.of(1, 8), prove(question).relaxation().phase());
    assertEquals(
        Angle.of(-1, 8), prove(question.about(compiled, original.gates())).relaxation().phase());
  }

  @Test
  void theStrongerClaimIsProvedWhereItHolds() {
    Circuit left = Samples.cliffordT(new Random(3), 3, 20);
    Circuit right = Respelling.of(left, new Random(4));
    Question question = new Question(left, right, Relaxation.NONE.withMeasured(List.of(0)));
    assertEquals(Optional.empty(), prove(question).relaxation().measured());
  }

  @Test
  void aRespelledTailOnWideCircuitsIsNotSeen() {
    Random random = new Random(5);
    Circuit left = Samples.cliffordT(random, 30, 300);
    List<Gate> longer = new ArrayList<>(left.gates());
    for (Gate gate : Samples.cliffordT(random, 30, 60).gates()) {
      longer.addAll(gate.target() < 0 || gate.target() > 3 ? List.of(gate) : List.of());
    }
    Circuit right = Respelling.of(new Circuit(30, longer), random);
    prove(new Question(left, right, Relaxation.NONE.withMeasured(List.of(0, 1, 2, 3))));
  }

  @Test
  void measuredClaimsAgreeWithExactProbabilities() {
    Random random = new Random(6);
    int equal = 0;
    for (int round = 0; round < 150; round++) {
      Question question = measuredQuestion(random, 1 + round % 4);
      if (!ExactMatrix.holds(question)) {
        assertInstanceOf(Decision.Different.class, decide(question), question::toString);
        continue;
      }
      try {
        prove(question);
        equal++;
      } catch (OverBudgetException undecided) {
        // Only with both can a true claim have no proof.
        assertTrue(question.has(Gate.Kind.H) && !question.ancillas().isEmpty(), question::toString);
      }
    }
    assertTrue(equal > 60, "equal pairs: " + equal);
  }

  /** The right circuit is the left one with a few more gates, most often at its end. */
  private static Question measuredQuestion(Random random, int wires) {
    boolean hasPhases = random.nextBoolean();
    IntFunction<Circuit> sample =
        gates ->
            hasPhases
                ? Samples.cliffordT(random, wires, gates)
                : Samples.circuit(random, wires, gates);
    Circuit left = sample.apply(random.nextInt(10));
    List<Gate> right = new ArrayList<>(left.gates());
    int at = random.nextBoolean() ? right.size() : random.nextInt(right.size() + 1);
    right.addAll(at, sample.apply(1 + random.nextInt(3)).gates());
    Relaxation claim =
        Relaxation.NONE
            .withMeasured(random.ints(1 + random.nextInt(2), 0, wires).boxed().toList())
            .withAncillas(random.ints(random.nextInt(3), 0, wires).boxed().toList());
    return new Question(left, new Circuit(wires, right), claim);
  }
}
