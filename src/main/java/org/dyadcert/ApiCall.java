package org.dyadcert;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Job;
import org.dyadcert.limits.OverBudgetException;

/** Runs a job under the options' time limit, and turns its failures into the public exceptions. */
final class ApiCall {
  private ApiCall() {}

  static <T> T run(Options options, Function<Budget, T> work)
      throws InputException, UndecidedException {
    return run(Budget.of(options.timeout), options, work);
  }

  static <T> T run(Budget budget, Options options, Function<Budget, T> work)
      throws InputException, UndecidedException {
    Job<T> job =
        new Job<>() {
          @Override
          public T call() {
            return work.apply(budget);
          }
        };
    try {
      return job.run(budget, options.progress);
    } catch (BadInputException e) {
      throw new InputException(e);
    } catch (OverBudgetException e) {
      throw new UndecidedException(
          e.getMessage() + (budget.status().isEmpty() ? "" : "; " + budget.status()));
    }
  }

  /** For work that only reads or writes. */
  static <T> T withFiles(Supplier<T> work) throws InputException {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new InputException(e);
    }
  }

  static void write(Path file, OutputFiles.Content content) throws InputException {
    try {
      OutputFiles.write(file, content);
    } catch (BadInputException e) {
      throw new InputException(e);
    }
  }
}
