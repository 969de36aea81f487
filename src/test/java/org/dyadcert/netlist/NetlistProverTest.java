package org.dyadcert.netlist;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Reversible;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;

class NetlistProverTest {
  private static final WordBridge BRIDGE = new WordBridge(FastStrategy::new, Budget.untimed());

  private static NetlistProver.Outcome decide(Question question) {
    return NetlistProver.decide(question, BRIDGE, Budget.untimed());
  }

  /** Returns the steps of a proof that the checker accepts. */
  private static int prove(Question question) {
    NetlistProver.Equal equal = assertInstanceOf(NetlistProver.Equal.class, decide(question));
    Relaxation claim = question.allowed().withPhase(equal.phase());
    Replays.check(new Proof.OfCircuits(question.left(), question.right(), claim, equal.steps()));
    return equal.steps().size();
  }

  @Test
  void unrelatedAddersTakeLinearlyManySteps() {
    int narrow = prove(Reversible.adders(12));
    assertTrue(prove(Reversible.adders(48)) < 5 * narrow);
  }

  @Test
  void aDifferenceOnOneInputInBillionsIsFound() {
    int n = 32;
    Question adders = Reversible.adders(n);
    List<Gate> wrong = new ArrayList<>(adders.right().gates());
    wrong.add(Gate.controlledX(IntStream.rangeClosed(n, 2 * n).toArray(), 0));
    Question question = adders.about(adders.left().gates(), wrong);
    BitSet input = assertInstanceOf(NetlistProver.Suspect.class, decide(question)).input();
    assertFalse(input.intersects(adders.allowed().ancillaSet()));
    assertNotEquals(Reversible.run(adders.left().gates(), input), Reversible.run(wrong, input));
  }

  @Test
  void aMeasuredClaimComparesTheKeptOutputsAlone() {
    int n = 10;
    Question adders = Reversible.adders(n);
    Question carryOnly =
        adders.about(adders.left().gates().subList(0, 3 * n + 1), adders.right().gates());
    prove(carryOnly.allowing(adders.allowed().withMeasured(List.of(2 * n))));
    assertInstanceOf(
        NetlistProver.Suspect.class,
        decide(carryOnly.allowing(adders.allowed().withMeasured(List.of(n + 1, 2 * n)))));
  }

  @Test
  void aGlobalPhaseIsFoundOnlyIfItIsAllowed() {
    Question question =
        new Question(
            Circuit.parse(2, "x[0] p(1/4)[0] x[0] p(1/4)[0] z[0,1]"),
            Circuit.parse(2, "p(1/2)[0] p(1/2)[1] x[0,1] p(3/2)[1] x[0,1]"),
            Relaxation.NONE);
    assertInstanceOf(NetlistProver.Suspect.class, decide(question));
    prove(question.allowing(Relaxation.NONE.withPhases(Relaxation.Phases.ANY)));
  }

  @Test
  void aTruthTableOnFewInputsIsProved() {
    List<Gate> gates = Reversible.random(new Random(1), 6, 150, 3);
    Circuit anew = new Circuit(6, Reversible.fromTable(gates, 6));
    prove(new Question(new Circuit(6, gates), anew, Relaxation.NONE));
  }

  @Test
  void randomPairsAgreeWithExactMatrices() {
    Random random = new Random(14);
    int equal = 0;
    for (int round = 0; round < 150; round++) {
      Question question = randomQuestion(random, 2 + round % 3);
      if (ExactMatrix.holds(question)) {
        prove(question);
        equal++;
      } else {
        assertInstanceOf(NetlistProver.Suspect.class, decide(question), question.toString());
      }
    }
    assertTrue(equal > 40 && equal < 130, "equal pairs: " + equal);
  }

  private static Question randomQuestion(Random random, int wires) {
    List<Gate> gates = Reversible.random(random, wires, 8, 3);
    List<Gate> left = new ArrayList<>(gates);
    List<Gate> right = Reversible.fromTable(gates, wires);
    Gate phase = Gate.phase(Angle.of(random.nextInt() | 1, 1 << random.nextInt(3)), 0, wires - 1);
    left.add(phase);
    right.add(random.nextInt(3) == 0 ? random.nextInt(right.size() + 1) : right.size(), phase);
    if (random.nextBoolean()) {
      right.addAll(random.nextInt(right.size()), Reversible.random(random, wires, 1, 3));
    }
    Relaxation claim = Relaxation.NONE.withAncillas(random.nextBoolean() ? List.of(0) : List.of());
    return new Question(
        new Circuit(wires, left),
        new Circuit(wires, right),
        random.nextBoolean() ? claim.withMeasured(List.of(random.nextInt(wires))) : claim);
  }
}
