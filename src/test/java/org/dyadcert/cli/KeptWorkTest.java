package org.dyadcert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces an input, outlives its time limit, or leaves half a file. */
@DisabledOnOs(OS.WINDOWS)
class KeptWorkTest extends CommandLineFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.qasm     | audit T/claims.csv --junit T/a.qasm
      a.qasm     | audit T/claims.csv --junit T/a.qasm --shard 2/2
      claims.csv | audit T/claims.csv --junit T/claims.csv
      gates.inc  | audit T/claims.csv --junit T/gates.inc
      gates.inc  | audit T/claims.csv --out T/.
      gates.inc  | prove T/a.qasm T/a.qasm -o T/gates.inc
      gates.inc  | prove T/a.qasm E/mcx.qasm --refutation T/gates.inc
      gates.inc  | eval T/a.qasm -o T/gates.inc
      a.qasm     | convert T/a.qasm -o T/soft.qasm
      a.qasm     | convert T/soft.qasm -o T/hard.qasm
      a.qasm     | optimize T/a.qasm -o T/hard.qasm
      a.qasm     | optimize T/a.qasm -o T/out.qasm
      a.qasm     | normalize T/a.qasm -o T/n.word --certificate T/soft.qasm
      """)
  void anInputIsKeptUnderEveryName(String input, String line) throws IOException {
    write("gates.inc", "gate flip a { x a; }");
    Path circuit = write("a.qasm", "include \"gates.inc\"; qreg q[1]; flip q[0];");
    String output = line.contains("--out") ? "-o gates.inc" : "";
    write("claims.csv", "left,right,options~a.qasm,a.qasm," + output);
    Files.createSymbolicLink(folder.resolve("soft.qasm"), Path.of("a.qasm"));
    Files.createSymbolicLink(folder.resolve("out.qasm.cert.json"), Path.of("a.qasm"));
    Files.createLink(folder.resolve("hard.qasm"), circuit);
    String text = Files.readString(folder.resolve(input));
    List<String> before = files();

    expect(2, "would replace an input", line);
    assertEquals(text, Files.readString(folder.resolve(input)));
    assertEquals(before, files());
  }

  @Test
  void aWordIsNormalizedInPlaceAndKeepsItsMode() throws IOException {
    Path word = Files.copy(Path.of("docs/examples/left.word"), folder.resolve("a.word"));
    Files.setPosixFilePermissions(word, PosixFilePermissions.fromString("rw-r-----"));
    expect(0, "", "normalize T/a.word -o T/a.word");
    assertEquals(Files.readString(Path.of("docs/examples/right.word")), Files.readString(word));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(word)));
  }

  @Test
  void aCertificateFromAnEarlierRunIsPointedOut() {
    assertEquals("", expect(0, "equal", "prove E/toffoli.qasm E/toffoli.qasm -o T/c.json").err());
    expect(1, "c.json is from an earlier run", "prove E/ladder.qasm E/mcx.qasm -o T/c.json");
  }

  /** The input is a pipe that nobody writes, so only the time limit can end the command. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "prove T/pipe E/mcx.qasm -o T/c.json",
        "check T/pipe",
        "check --refutation T/pipe",
        "check schema/accept/about.json --left T/pipe --right T/pipe",
        "audit T/claims.csv",
        "optimize T/pipe -o T/out.qasm",
        "convert T/pipe -o T/out.qasm",
        "synth T/pipe"
      })
  void theTimeLimitCoversReading(String line) throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    write("claims.csv", "left,right~pipe,pipe");
    // Holding it open lets the reader start, and closing it lets the abandoned reader end.
    try (RandomAccessFile held = new RandomAccessFile(pipe.toFile(), "rw")) {
      expect(3, "the time limit of 0.05 s ran out", line + " --timeout 0.05");
      assertTrue(held.getFD().valid());
    }
    assertEquals(List.of("claims.csv", "pipe"), files());
  }

  @Test
  void everyCommandThatReadsOrWritesTakesATimeLimit() {
    for (String command : Main.COMMANDS) {
      assertEquals(
          !command.equals("completion"),
          run(command + " --help").out().contains("--timeout"),
          command);
    }
  }

  /** The certificate is staged first, and the command then waits to open the pipe for the word. */
  @Test
  void aSignalLeavesNoTemporaryFile() throws Exception {
    assertEquals(
        0, new ProcessBuilder("mkfifo", folder.resolve("pipe").toString()).start().waitFor());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words("normalize E/left.word -o T/pipe --certificate T/c.json"));
    Process process = new ProcessBuilder(command).start();
    try {
      while (files().size() == 1) {
        assertFalse(process.waitFor(20, TimeUnit.MILLISECONDS), "it ended before the signal");
      }
      process.destroy();
      assertEquals(128 + 15, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(List.of("pipe"), files());
  }
}
