package org.dyadcert.cli.frame;

import java.util.Arrays;
import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;
import org.dyadcert.Verdict;
import org.dyadcert.check.RejectedException;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.OverBudgetException;

/** The exit statuses. Over several files the highest wins. */
public final class Status {
  public static final int OK = 0;
  public static final int NEGATIVE = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;
  static final int INTERNAL_ERROR = 4;

  private Status() {}

  public static int of(Verdict.Outcome outcome) {
    return switch (outcome) {
      case EQUAL -> OK;
      case DIFFERENT -> NEGATIVE;
      case UNDECIDED -> UNDECIDED;
    };
  }

  public static int of(Throwable failure) {
    if (failure instanceof RejectedException || failure instanceof RejectedFileException) {
      return NEGATIVE;
    } else if (failure instanceof InputException
        || failure instanceof UsageException
        || failure instanceof BadInputException) {
      return BAD_INPUT;
    }
    return failure instanceof UndecidedException
            || failure instanceof OverBudgetException
            || failure instanceof OutOfMemoryError
        ? UNDECIDED
        : INTERNAL_ERROR;
  }

  public static String describe(Throwable failure) {
    return switch (of(failure)) {
      case NEGATIVE ->
          (failure instanceof RejectedException ? "rejected: " : "") + failure.getMessage();
      case BAD_INPUT -> "error: " + failure.getMessage();
      case UNDECIDED ->
          "undecided: "
              + (failure instanceof OutOfMemoryError ? "the memory ran out" : failure.getMessage());
      default ->
          "internal error, which is no verdict; please report it: "
              + failure
              + " at "
              + Arrays.stream(failure.getStackTrace()).findFirst().map(String::valueOf).orElse("");
    };
  }
}
