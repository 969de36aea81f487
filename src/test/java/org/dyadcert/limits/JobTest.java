package org.dyadcert.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class JobTest {
  private static <T> T run(Budget budget, Callable<T> work) {
    return new Job<T>() {
      @Override
      public T call() throws Exception {
        return work.call();
      }
    }.run(budget, null);
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @Test
  void workHasADeepStack() {
    assertEquals(1_000_000, run(Budget.untimed(), () -> depth(1_000_000)));
  }

  @Test
  void workThatIgnoresTheClockIsInterrupted() throws InterruptedException {
    CountDownLatch interrupted = new CountDownLatch(1);
    Callable<Boolean> stuck =
        () -> {
          try {
            new CountDownLatch(1).await();
          } finally {
            interrupted.countDown();
          }
          return true;
        };
    OverBudgetException stop =
        assertThrows(
            OverBudgetException.class, () -> run(Budget.of(Duration.ofMillis(500)), stuck));
    assertEquals("the time limit of 0.5 s ran out", stop.getMessage());
    assertTrue(interrupted.await(1, TimeUnit.MINUTES));
  }

  @Test
  void runningOutOfMemoryIsOverBudgetAndOtherFailuresPassThrough() {
    Callable<Boolean> greedy =
        () -> {
          throw new OutOfMemoryError();
        };
    assertTrue(
        assertThrows(OverBudgetException.class, () -> run(Budget.untimed(), greedy))
            .getMessage()
            .startsWith("the memory ran out"));
    assertThrows(
        NumberFormatException.class, () -> run(Budget.untimed(), () -> Integer.parseInt("x")));
  }
}
