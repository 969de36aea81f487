package org.dyadcert.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void anAttemptCountsItsOwnStepsAndSharesTheStatus() {
    Budget whole = Budget.untimed();
    Budget attempt = whole.limitedTo(2);
    attempt.spendStep();
    attempt.spendStep();
    attempt.report("3 gates are left");
    assertEquals(
        "the proof grew past 2 steps",
        assertThrows(OverBudgetException.class, attempt::spendStep).getMessage());
    assertEquals(0, whole.stepsSpent());
    assertEquals("3 gates are left", whole.status());
  }

  @Test
  void anAttemptGetsNoMoreThanItsParent() {
    Budget attempt = Budget.untimed().limitedTo(0).limitedTo(10);
    assertThrows(OverBudgetException.class, attempt::spendStep);
    assertTrue(Budget.of(Duration.ZERO).limitedTo(10).expired());
  }

  @Test
  void overtimeStillNamesTheUsersLimit() {
    Budget extended = Budget.of(Duration.ofMillis(1500)).extendedBy(Duration.ofDays(1));
    assertFalse(extended.expired());
    assertEquals("the time limit of 1.5 s ran out", extended.timeRanOut().getMessage());
  }

  @Test
  void aHugeLimitDoesNotOverflow() {
    assertFalse(
        Budget.of(Duration.ofSeconds(Long.MAX_VALUE)).extendedBy(Duration.ofSeconds(1)).expired());
  }

  @Test
  void stepsAloneNoticeThatTimeIsUp() {
    Budget spent = Budget.of(Duration.ZERO);
    OverBudgetException stop =
        assertThrows(
            OverBudgetException.class,
            () -> IntStream.range(0, 100_000).forEach(step -> spent.spendStep()));
    assertEquals("the time limit of 0 s ran out", stop.getMessage());
  }
}
