package org.dyadcert.word.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.limits.Budget;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.lemmas.Hadamards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastStrategyTest {
  private static Checker.Verified provedEqualToNormalForm(int n, Word word) {
    Budget budget = Budget.untimed();
    Word normal = ExactSynthesis.normalForm(n, word, budget);
    Checker.Verified verified =
        Replays.check(new Hadamards(n, new FastStrategy(budget), budget).prove(word, normal));
    assertEquals(new Claim.Words(n, word.toString(), normal.toString()), verified.claim());
    return verified;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 40})
  void provesRandomWordsWithout6a(int n) {
    Random random = new Random(n);
    for (int round = 0; round < 6; round++) {
      int hadamards = n % 2 == 0 && n <= 8 ? round % 4 : 0;
      assertFalse(
          provedEqualToNormalForm(n, Samples.word(random, n, n <= 8 ? 12 : 6, hadamards))
              .relationsUsed()
              .contains("6a"));
    }
  }

  @Test
  void followsColumnsPastAMachineWord() {
    assertTrue(provedEqualToNormalForm(5, Samples.word(new Random(6), 5, 700)).steps() > 0);
  }

  @Test
  void aLoopThatGrowsIsCutByChords() {

    assertTrue(provedEqualToNormalForm(12, Samples.word(new Random(7), 12, 40)).steps() < 600_000);
  }
}
