package org.dyadcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyadcert.cli.frame.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher ignores a failure, and would only be slower for it. */
  @Test
  void everyCommandEndsAsItShould(@TempDir Path folder) throws IOException {
    PrintStream ignored = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    Rehearsal.play(folder, new Console(ignored, ignored, false));
    assertTrue(Files.exists(folder.resolve("proof.json")));
    assertTrue(Files.exists(folder.resolve("evidence.json")));
  }
}
