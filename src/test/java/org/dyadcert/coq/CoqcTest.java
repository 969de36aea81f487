package org.dyadcert.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for coqc. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CoqcTest {
  private static final String TWO_THEOREMS = "\nPrint Assumptions a.\nPrint Assumptions b.\n";
  private static final String CLOSED = "echo Closed under the global context;";

  /** Runs its argument in the place of coqc, in a JVM of its own. */
  static final class Runner {
    public static void main(String[] script) {
      run(script[0], Budget.untimed());
    }
  }

  private static Coqc.Run run(String script, Budget budget) {
    return Coqc.check(List.of("sh", "-c", script), TWO_THEOREMS, budget);
  }

  private static boolean accepts(String script) {
    return run(script, Budget.untimed()).accepted();
  }

  @Test
  void acceptsOnlyIfEveryTheoremIsClosedAndCoqSucceeds() {
    assertTrue(accepts(CLOSED + CLOSED));
    assertFalse(accepts(CLOSED + "echo Axioms:"));
    assertFalse(accepts(CLOSED + CLOSED + "exit 1"));
    assertFalse(Coqc.check(List.of("true"), "", Budget.untimed()).accepted());
  }

  @Test
  void aRunThatIsCutShortIsNoRefusal() {
    for (String script :
        List.of("echo Stack overflow; exit 1", "echo User interrupt; exit 1", "kill -9 $$")) {
      assertThrows(OverBudgetException.class, () -> accepts(script), script);
    }
  }

  @Test
  void saysHowToInstallCoq(@TempDir Path empty) {
    List<String> command = List.of(empty.resolve("coqc").toString());
    Exception thrown =
        assertThrows(BadInputException.class, () -> Coqc.check(command, "", Budget.untimed()));
    assertTrue(String.valueOf(thrown.getMessage()).contains("apt-get install coq"));
  }

  @Test
  void theFolderGoesAfterARun() {
    Path folder = Path.of(run("test -f Certificate.v && pwd", Budget.untimed()).output());
    assertTrue(folder.isAbsolute());
    assertFalse(Files.exists(folder));
  }

  @Test
  void theTimeLimitEndsTheProcess() {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    assertThrows(
        OverBudgetException.class, () -> run("exec sleep 600", Budget.of(Duration.ofMillis(50))));
    assertTrue(ProcessHandle.current().children().allMatch(before::contains));
  }

  @Test
  void sigtermLeavesNoProcessAndNoFile(@TempDir Path temporary) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Runner.class.getName(),
                "sleep 600 & wait")
            .start();
    List<ProcessHandle> started = List.of();
    try {
      while (jvm.isAlive() && started.size() < 2) {
        Thread.sleep(20);
        started = jvm.descendants().toList();
      }
      assertEquals(1, entries(temporary));
      jvm.destroy();
      jvm.waitFor();
      assertEquals(0, entries(temporary));
      for (ProcessHandle process : started) {
        // A process that has ended but is not yet collected has no command.
        while (process.info().command().isPresent()) {
          Thread.sleep(20);
        }
      }
    } finally {
      jvm.destroyForcibly();
      started.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static long entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }
}
