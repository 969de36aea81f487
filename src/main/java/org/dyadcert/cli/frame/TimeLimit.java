package org.dyadcert.cli.frame;

import java.time.Duration;
import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;
import org.dyadcert.check.RejectedException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Job;
import org.jspecify.annotations.Nullable;

/**
 * A command's {@code --timeout}, counted from its start. The library's searches keep to it
 * themselves. This holds the rest to it: reading, replay and writing. Without the flag, those have
 * no limit.
 */
public final class TimeLimit {
  /** Something to do in time. */
  public interface Work<T> {
    T run() throws InputException, RejectedException, UndecidedException;
  }

  /** Carries a checked exception from the worker's thread to the caller's. */
  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(Exception cause) {
      super(cause);
    }
  }

  public static final TimeLimit NONE = new TimeLimit(null);

  private final @Nullable Budget budget;

  TimeLimit(@Nullable Budget budget) {
    this.budget = budget;
  }

  public TimeLimit plus(Duration overtime) {
    return budget == null ? this : new TimeLimit(budget.extendedBy(overtime));
  }

  /** What is left of the limit, and never nothing. */
  Duration left() {
    return Duration.ofNanos(budget == null ? Long.MAX_VALUE : Math.max(1, budget.nanosLeft()));
  }

  /** Past the limit, it abandons the work and throws what {@link Status} calls undecided. */
  public <T> T run(Work<T> work) throws InputException, RejectedException, UndecidedException {
    if (budget == null) {
      return work.run();
    }
    budget.checkTime();
    try {
      return new Job<T>() {
        @Override
        public T call() {
          try {
            return work.run();
          } catch (InputException | RejectedException | UndecidedException e) {
            throw new Failure(e);
          }
        }
      }.run(budget, null);
    } catch (Failure failure) {
      if (failure.getCause() instanceof InputException e) {
        throw e;
      } else if (failure.getCause() instanceof RejectedException e) {
        throw e;
      } else if (failure.getCause() instanceof UndecidedException e) {
        throw e;
      }
      throw failure;
    }
  }
}
