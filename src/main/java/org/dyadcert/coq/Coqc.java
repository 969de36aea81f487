package org.dyadcert.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;

/** Has Coq check an exported file. */
public final class Coqc {
  private static final String NO_ASSUMPTIONS = "Closed under the global context";

  /**
   * What Coq said.
   *
   * @param accepted whether it proved every theorem, with no assumption
   */
  public record Run(boolean accepted, String output) {}

  private Coqc() {}

  /** It works on a copy, since Coq takes only some file names and leaves files beside its input. */
  public static Run check(String source, Budget budget) {
    try {
      Path folder = Files.createTempDirectory("dyadcert");
      try {
        return checkIn(folder, source, budget);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw BadInputException.of("a temporary directory", "write", e);
    }
  }

  private static Run checkIn(Path folder, String source, Budget budget) throws IOException {
    Files.writeString(folder.resolve("Certificate.v"), source);
    Path log = folder.resolve("output");
    Process coqc;
    try {
      coqc =
          new ProcessBuilder("coqc", "-q", "-noglob", "Certificate.v")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new BadInputException(
          "coqc is not on the PATH. Install Coq: on Debian or Ubuntu with \"sudo apt-get install coq\", elsewhere with \"opam install coq\"");
    }
    try {
      budget.report("Coq is checking");
      if (!coqc.waitFor(budget.nanosLeft(), TimeUnit.NANOSECONDS)) {
        throw budget.timeRanOut();
      }
    } catch (InterruptedException e) {
      throw budget.timeRanOut();
    } finally {
      coqc.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), UTF_8).strip();
    if (coqc.exitValue() > 128
        || output.contains("Stack overflow")
        || output.contains("Out of memory")) {
      throw new OverBudgetException("Coq ran out of memory or stack");
    }
    int theorems = StringUtils.countMatches(source, "\nPrint Assumptions ");
    return new Run(
        coqc.exitValue() == 0
            && theorems > 0
            && StringUtils.countMatches(output, NO_ASSUMPTIONS) == theorems,
        output);
  }
}
