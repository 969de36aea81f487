package org.dyadcert.limits;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own. That gives it a deep stack, and lets the caller keep to the time
 * limit whatever the work is doing. Running out of memory counts as running past the budget.
 *
 * @param <T> the result
 */
public abstract class Job<T> implements Callable<T> {
  private static final long STACK_BYTES = 512L << 20;
  private static final long PROGRESS_NANOS = 500_000_000;

  /** Long enough for work that watches the clock to stop by itself. */
  private static final long GRACE_NANOS = 100_000_000;

  /**
   * Runs the work and waits for it.
   *
   * @param progress is told the budget's status twice a second
   */
  public final T run(Budget budget, @Nullable Consumer<String> progress) {
    FutureTask<T> task = new FutureTask<>(this);
    Thread worker = new Thread(null, task, "dyadcert", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      while (budget.nanosLeft() > -GRACE_NANOS) {
        try {
          return task.get(
              Math.min(PROGRESS_NANOS, budget.nanosLeft() + GRACE_NANOS), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
          if (progress != null) {
            progress.accept(budget.status());
          }
        }
      }
      throw budget.timeRanOut();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OverBudgetException("the work was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError || e.getCause() instanceof StackOverflowError) {
        throw new OverBudgetException(
            "the memory ran out, in a Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB");
      }
      throw e.getCause() instanceof RuntimeException known
          ? known
          : new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
    }
  }
}
