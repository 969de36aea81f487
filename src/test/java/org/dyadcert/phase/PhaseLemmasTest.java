package org.dyadcert.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseLemmasTest {
  /** The checker judges, and the lemma's sides are returned as it read them. */
  private static Checker.Verified replay(CircuitLemma lemma) {
    return Replays.check(
        new Proof.OfCircuits(lemma.left(), lemma.right(), Relaxation.NONE, List.of(cite(lemma))));
  }

  private static CircuitStep cite(CircuitLemma lemma) {
    int[][] on =
        IntStream.range(0, lemma.wires()).mapToObj(wire -> new int[] {wire}).toArray(int[][]::new);
    return new CircuitStep.Rewrite(lemma, 0, on, false);
  }

  private static Angle angle(Random random, int level) {
    return Angle.of(2L * random.nextInt(1 << level) + 1, 1L << level);
  }

  @Test
  void twoTsMakeAnS() {
    Claim claim = replay(PhaseLemmas.ADD.get(List.of(Angle.QUARTER_PI, Angle.QUARTER_PI))).claim();
    assertEquals("p(1/4)[0] p(1/4)[0] = p(1/2)[0]", claim.left() + " = " + claim.right());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 30})
  void everyFamilyHoldsForRandomAngles(int level) {
    Random random = new Random(level);
    Angle one = angle(random, level);
    Angle other = angle(random, random.nextInt(level + 1));
    assertEquals(
        Gate.phases(one.plus(other), 0), PhaseLemmas.ADD.get(List.of(one, other)).right().gates());
    replay(PhaseLemmas.ADD.get(List.of(one, other)));
    replay(PhaseLemmas.ADD.get(List.of(one, one.negate())));
    replay(PhaseLemmas.COMMUTE.get(List.of(one, other)));
    replay(PhaseLemmas.PASS_CONTROLS.get(one));
    replay(PhaseLemmas.PASS_TARGET.get(one));
    replay(PhaseLemmas.PASS_TARGET_BACK.get(one));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, -1, 0x55555555L, 0x3b9aca07L})
  void proofsGrowLinearlyWithTheLevel(long digits) {
    long[] steps = new long[3];
    for (int i = 0; i < 3; i++) {
      Angle angle = Angle.of(digits, 1L << (10 * i + 10));
      steps[i] =
          replay(PhaseLemmas.PASS_TARGET.get(angle)).steps()
              + replay(PhaseLemmas.ADD.get(List.of(angle, angle))).steps();
    }
    assertTrue(steps[2] - steps[1] < 1.4 * (steps[1] - steps[0]), Arrays.toString(steps));
  }

  @Test
  void threeHadamardsAndThreeQuarterTurnsAreAPhase() {
    assertEquals(
        "p(1/4)[] p(3/2)[0] h[0] p(3/2)[0]",
        replay(HadamardLemmas.euler(Angle.HALF_PI)).claim().right());
    assertEquals(
        "p(7/4)[] p(1/2)[0] h[0] p(1/2)[0]",
        replay(HadamardLemmas.euler(Angle.HALF_PI.negate())).claim().right());
    replay(HadamardLemmas.swapThenHadamard(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x[0,2,1]|7",
        "z[0,1,2]|7",
        "p(3/8)[0,3]|3",
        "x[0,1,2,4,3]|31",
        "p(1/2)[0,1,2,3,4,5]|63"
      })
  void aGateIsSpelledWithOnePhaseForEachParity(String text, int phases) {
    CircuitDerivation proof = new CircuitDerivation(Circuit.parse(6, text), Budget.untimed());
    ParityExpansion.expand(proof, 0, false);
    replay(proof.toLemma("spelled"));
    CircuitDerivation back =
        new CircuitDerivation(Circuit.parse(6, text).inverse(), Budget.untimed());
    ParityExpansion.expand(back, 0, true);
    replay(back.toLemma("mirrored"));
    assertEquals(proof.circuit().inverse(), back.circuit());
    assertEquals(phases, proof.circuit().count(Gate.Kind.P));
    assertFalse(proof.gates().stream().anyMatch(ParityExpansion::isNeeded));
  }
}
