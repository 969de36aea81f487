package org.dyadcert.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;

/** Has Coq check an exported file. */
public final class Coqc {
  private static final String NO_ASSUMPTIONS = "Closed under the global context";
  private static final String FILE = "Certificate.v";
  private static final String OUTPUT = "output";

  /**
   * What Coq said.
   *
   * @param accepted whether it proved every theorem, with no assumption
   */
  public record Run(boolean accepted, String output) {}

  private Coqc() {}

  /** It works on a copy, since Coq takes only some file names and leaves files beside its input. */
  public static Run check(String source, Budget budget) {
    return check(List.of("coqc", "-q", "-noglob"), source, budget);
  }

  static Run check(List<String> command, String source, Budget budget) {
    try (Workspace workspace = new Workspace()) {
      workspace.write(FILE, source);
      int status = exitStatus(start(command, workspace), budget);
      return judged(source, status, new String(workspace.read(OUTPUT), UTF_8).strip());
    } catch (IOException e) {
      throw BadInputException.of("a temporary directory", "write", e);
    }
  }

  private static Process start(List<String> command, Workspace workspace) {
    try {
      return workspace.start(Stream.concat(command.stream(), Stream.of(FILE)).toList(), OUTPUT);
    } catch (IOException e) {
      throw new BadInputException(
          "coqc is not on the PATH. Install Coq: on Debian or Ubuntu with \"sudo apt-get install coq\", elsewhere with \"opam install coq\"");
    }
  }

  private static int exitStatus(Process coqc, Budget budget) {
    budget.report("Coq is checking");
    try {
      if (coqc.waitFor(budget.nanosLeft(), TimeUnit.NANOSECONDS)) {
        return coqc.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw budget.timeRanOut();
  }

  /** A run that was cut short is no refusal. */
  private static Run judged(String source, int status, String output) {
    if (output.contains("Stack overflow") || output.contains("Out of memory")) {
      throw new OverBudgetException("Coq ran out of memory or stack");
    }
    if (output.contains("User interrupt") || status > 128) {
      throw new OverBudgetException("Coq was stopped by a signal, or ran out of memory");
    }
    int theorems = StringUtils.countMatches(source, "\nPrint Assumptions ");
    return new Run(
        status == 0 && theorems > 0 && StringUtils.countMatches(output, NO_ASSUMPTIONS) == theorems,
        output);
  }
}
