package org.dyadcert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.cli.frame.Console;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs commands in this JVM. In a command line, E/ is the folder of examples and T/ a fresh one.
 */
public abstract class CommandLineFixture {
  public record Run(int status, String out, String err) {}

  @TempDir protected Path folder;

  protected Run run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    int status = Main.run(words(line).toArray(String[]::new), console);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  protected List<String> words(String line) {
    return Arrays.stream(StringUtils.split(line))
        .map(
            word ->
                word.replaceFirst("^E/", "docs/examples/")
                    .replaceFirst("^T/", Matcher.quoteReplacement(folder + "/")))
        .toList();
  }

  protected Run expect(int status, String said, String line) {
    Run run = run(line);
    assertTrue(run.status == status && (run.out + run.err).contains(said), line + " gave " + run);
    return run;
  }

  /** A line break is written ~. */
  protected Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  protected List<String> files() throws IOException {
    return files("");
  }

  protected List<String> files(String subfolder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
