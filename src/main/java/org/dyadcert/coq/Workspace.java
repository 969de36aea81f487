package org.dyadcert.coq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dyadcert.limits.OverBudgetException;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder and a process that works in it. Both go when it is closed, or when the JVM
 * ends first, as it does on SIGTERM and Ctrl-C. The methods exclude each other, so that nothing is
 * made after that.
 */
final class Workspace implements AutoCloseable {
  private final Thread atExit = new Thread(this::clear, "dyadcert-coq-cleanup");
  private @Nullable Path folder;
  private @Nullable Process process;
  private boolean cleared;

  Workspace() {
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      cleared = true;
    }
  }

  synchronized void write(String name, String text) throws IOException {
    Files.writeString(folder().resolve(name), text);
  }

  synchronized byte[] read(String name) throws IOException {
    return Files.readAllBytes(folder().resolve(name));
  }

  /** Starts the one process, whose output and own temporary files go to the folder. */
  synchronized Process start(List<String> command, String output) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder().resolve(output).toFile());
    builder.environment().put("TMPDIR", folder().toAbsolutePath().toString());
    process = builder.start();
    return process;
  }

  private Path folder() throws IOException {
    if (cleared) {
      throw new OverBudgetException("the work was interrupted");
    }
    if (folder == null) {
      folder = Files.createTempDirectory("dyadcert");
    }
    return folder;
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook has started, and finds nothing left to do.
    }
  }

  private synchronized void clear() {
    if (cleared) {
      return;
    }
    cleared = true;
    if (process != null) {
      // The command may be a script that starts the real one.
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
    if (folder != null) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException | UncheckedIOException gone) {
        // Something else is removing the folder.
      }
    }
  }
}
