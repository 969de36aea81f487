package org.dyadcert;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dyadcert.derived.WordProver;
import org.dyadcert.format.BadInputException;
import org.dyadcert.format.OutputFiles;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Job;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.paper.PaperStrategy;
import org.dyadcert.words.FastStrategy;

/** Runs a job under the options' time limit, and turns its failures into the public exceptions. */
final class Work {
  private Work() {}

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

  static WordProver.Factory strategy(Options options) {
    return options.strategy == Options.Strategy.PAPER ? PaperStrategy::new : FastStrategy::new;
  }
}
