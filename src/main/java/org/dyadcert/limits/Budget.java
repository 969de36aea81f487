package org.dyadcert.limits;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The time and the number of steps that one job may use, and what the job is doing now.
 *
 * <p>The clock may only stop a job, never steer it: equal inputs must give identical certificates.
 * To give up on one tactic and try the next, bound it with {@link #limitedTo}.
 */
public final class Budget {
  /** About what fits in a 2 GB heap, and in the checker's limit on certificate size. */
  public static final long DEFAULT_STEPS = 15_000_000;

  private static final Duration FOREVER = Duration.ofDays(36_500);
  private static final int STEPS_PER_CLOCK_READING = 1024;

  private final Duration timeout;
  private final long deadline;
  private final long maxSteps;
  private final AtomicLong steps = new AtomicLong();
  private final AtomicReference<String> status;
  private final AtomicReference<String> known;

  private Budget(Duration timeout, long deadline, long maxSteps, @Nullable Budget parent) {
    this.timeout = timeout;
    this.deadline = deadline;
    this.maxSteps = maxSteps;
    this.status = parent == null ? new AtomicReference<>("") : parent.status;
    this.known = parent == null ? new AtomicReference<>("") : parent.known;
  }

  /** Starts the clock. */
  public static Budget of(Duration timeout) {
    long nanos = (timeout.compareTo(FOREVER) < 0 ? timeout : FOREVER).toNanos();
    return new Budget(timeout, System.nanoTime() + nanos, DEFAULT_STEPS, null);
  }

  public static Budget untimed() {
    return of(FOREVER);
  }

  /** A budget for one attempt, with the same deadline and status, that counts its own steps. */
  public Budget limitedTo(long attemptSteps) {
    return new Budget(timeout, deadline, Math.min(attemptSteps, maxSteps), this);
  }

  /** A budget with the same status, whose own clock starts now. */
  public Budget within(Duration limit) {
    Budget fresh = of(limit);
    return new Budget(limit, fresh.deadline, maxSteps, this);
  }

  /** A budget with the same status and a later deadline, which still names the same limit. */
  public Budget extendedBy(Duration overtime) {
    return new Budget(timeout, deadline + overtime.toNanos(), maxSteps, this);
  }

  /** For long loops that have no budget at hand: a {@link Job} past its time is interrupted. */
  public static void checkInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new OverBudgetException("the work was interrupted");
    }
  }

  /** Throws when time is up. Long loops call this every few milliseconds. */
  public void checkTime() {
    if (expired()) {
      throw timeRanOut();
    }
  }

  public boolean expired() {
    return nanosLeft() <= 0 || Thread.currentThread().isInterrupted();
  }

  public long nanosLeft() {
    return deadline - System.nanoTime();
  }

  public OverBudgetException timeRanOut() {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new OverBudgetException("the time limit of " + seconds + " s ran out");
  }

  /** Counts one step of a proof. */
  public void spendStep() {
    long spent = steps.incrementAndGet();
    if (spent > maxSteps) {
      throw new OverBudgetException("the proof grew past " + maxSteps + " steps");
    }
    if (spent % STEPS_PER_CLOCK_READING == 0) {
      checkTime();
    }
  }

  public long stepsSpent() {
    return steps.get();
  }

  /** Says what is left to do. It is shown as progress, and with "undecided" if the budget ends. */
  public void report(String whatIsLeft) {
    status.set(whatIsLeft);
  }

  /** Adds to every later status that the claim is known to be true. */
  public void reportEqual(String how) {
    known.set("; " + how + ", but no certificate fits the budget");
  }

  public String status() {
    return status.get() + known.get();
  }
}
