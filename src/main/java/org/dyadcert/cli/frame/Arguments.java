package org.dyadcert.cli.frame;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.Options;
import org.dyadcert.io.FileGuard;
import org.dyadcert.limits.Budget;

/** The values that a command line gives, as the library takes them. */
public final class Arguments {
  private static final BigDecimal MAX_SECONDS = BigDecimal.valueOf(1_000_000_000);
  private static final int MAX_WIRE = 999_999;

  private final Map<String, String> values;
  private final List<String> parameters;
  private final TimeLimit timeLimit;

  /** Starts the clock. */
  Arguments(Map<String, String> values, List<String> parameters) {
    this.values = values;
    this.parameters = parameters;
    this.timeLimit = has("--timeout") ? new TimeLimit(Budget.of(timeout())) : TimeLimit.NONE;
  }

  public TimeLimit timeLimit() {
    return timeLimit;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** An option's value, or "". */
  public String value(String name) {
    return values.getOrDefault(name, "");
  }

  public String parameter(int index) {
    return index < parameters.size() ? parameters.get(index) : "";
  }

  public Path file(int index) {
    return path(parameter(index));
  }

  public Path file(String name) {
    return path(value(name));
  }

  /** The files of a command whose one parameter repeats. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (String name : parameters) {
      files.add(path(name));
    }
    return files;
  }

  public static Path path(String name) {
    try {
      if (!name.isEmpty()) {
        return Path.of(name);
      }
    } catch (InvalidPathException e) {
      throw new UsageException(name + ": no file name on this system: " + e.getReason());
    }
    throw new UsageException("a file name is empty");
  }

  /**
   * Refuses, before any work is done, an output that has no folder or that would replace an input.
   * Inputs that are named indirectly are left to the {@link FileGuard}.
   */
  public void requireWritable(String option, Path... inputs) {
    if (!has(option) || value(option).equals("-")) {
      return;
    }
    Path output = file(option);
    Path folder = output.toAbsolutePath().getParent();
    if (Files.isDirectory(output) || folder == null || !Files.isDirectory(folder)) {
      throw new UsageException(
          output
              + ": cannot write: "
              + (Files.isDirectory(output) ? "it is a directory" : "its directory does not exist"));
    }
    FileGuard.requireNoInput(output);
    for (Path input : inputs) {
      if (isSameFile(input, output)) {
        throw new UsageException(
            output + ": " + option + " would replace an input, or another output");
      }
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false; // Reading or writing it will say what is wrong.
    }
  }

  public Options options(Console console) {
    return console.isTerminal()
        ? over(Options.defaults()).withProgress(console::progress)
        : over(Options.defaults());
  }

  /** For a search that stops short of the limit, and so must know what reading has left of it. */
  public Options optionsForTheRest(Console console) {
    return has("--timeout") ? options(console).withTimeout(timeLimit.left()) : options(console);
  }

  /** The options, with what the command line gives in their place. */
  public Options over(Options base) {
    Options options = has("--timeout") ? base.withTimeout(timeout()) : base;
    options = has("--strategy") ? options.withStrategy(strategy()) : options;
    options = has("--up-to-sign") ? options.withUpToSign(true) : options;
    options = has("--up-to-permutation") ? options.withUpToPermutation(true) : options;
    options = has("--up-to-phase") ? options.withUpToPhase(true) : options;
    options = has("--as-marked") ? options.withAsMarked(true) : options;
    options = has("--round-angles") ? options.withRoundAngles(true) : options;
    options = has("--ancillas") ? options.withAncillas(wires("--ancillas")) : options;
    options = has("--measured") ? options.withMeasured(measured()) : options;
    return has("--map") ? options.withWireMap(value("--map")) : options;
  }

  private Duration timeout() {
    try {
      BigDecimal seconds = new BigDecimal(value("--timeout"));
      if (seconds.signum() > 0) {
        return Duration.ofMillis(
            seconds.min(MAX_SECONDS).max(new BigDecimal("0.001")).movePointRight(3).longValue());
      }
    } catch (NumberFormatException e) {
      throw expected("--timeout", "a number of seconds");
    }
    throw expected("--timeout", "more than 0 seconds");
  }

  private Options.Strategy strategy() {
    return switch (value("--strategy").toLowerCase(Locale.ROOT)) {
      case "fast" -> Options.Strategy.FAST;
      case "paper" -> Options.Strategy.PAPER;
      default -> throw expected("--strategy", "fast or paper");
    };
  }

  /** With no wire the claim would be empty, and an unset shell variable would prove anything. */
  private List<Integer> measured() {
    List<Integer> wires = wires("--measured");
    if (wires.isEmpty()) {
      throw expected("--measured", "one wire or more, as in 0,3 or 0-3");
    }
    return wires;
  }

  private List<Integer> wires(String option) {
    List<Integer> wires = new ArrayList<>();
    for (String part : StringUtils.split(value(option), ", ")) {
      if (!StringUtils.containsOnly(part, "0123456789-")) {
        throw expected(
            option,
            "each wire as a whole number, its place from 0 among all the file's wires, as in 4,5 or 4-9");
      }
      int dash = part.indexOf('-', 1);
      int first = number(option, dash < 0 ? part : part.substring(0, dash), 0, MAX_WIRE);
      int last = dash < 0 ? first : number(option, part.substring(dash + 1), first, MAX_WIRE);
      for (int wire = first; wire <= last; wire++) {
        wires.add(wire);
      }
    }
    return wires;
  }

  /** An option's value as a count. */
  public int number(String option, int otherwise) {
    return has(option) ? number(option, value(option), 0, Integer.MAX_VALUE) : otherwise;
  }

  /** A whole number in an option's value. */
  public int number(String option, String text, int least, int most) {
    long number = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : -1;
    if (number < least || number > most) {
      throw expected(
          option, "a whole number from " + least + " to " + most + " for \"" + text + '"');
    }
    return (int) number;
  }

  public UsageException expected(String option, String what) {
    return new UsageException(option + " " + value(option) + ": expected " + what);
  }
}
