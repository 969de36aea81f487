package org.dyadcert.cli.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The flags and help of one command. */
public final class Syntax {
  /** A flag if it has no label. Commands ask for it by its first name. */
  record Option(
      List<String> names,
      String label,
      List<String> choices,
      boolean required,
      String description) {
    String name() {
      return names.get(0);
    }

    boolean isFlag() {
      return label.isEmpty();
    }

    boolean isHelp() {
      return names.contains("--help");
    }
  }

  /** The arity is picocli's, as in "1..*". */
  record Parameter(String label, String arity, String description) {
    boolean isSingle() {
      return arity.equals("1");
    }

    boolean isRequired() {
      return !arity.startsWith("0");
    }
  }

  final String name;
  final List<Option> options = new ArrayList<>();
  final List<Parameter> parameters = new ArrayList<>();
  String[] description = {};
  String[] examples = {};

  public Syntax(String name) {
    this.name = name;
  }

  /**
   * Reads a line of known options, each once and apart from its value, and the right number of
   * parameters. All else is for the {@link FullParser}, whose set-up takes a fifth of a small run.
   */
  public Optional<Arguments> readPlain(String... words) {
    Map<String, String> values = new HashMap<>();
    List<String> given = new ArrayList<>();
    for (int at = 0; at < words.length; at++) {
      if (!words[at].startsWith("-")) {
        given.add(words[at]);
        continue;
      }
      Option option = optionNamed(words[at]);
      if (option == null
          || option.isHelp()
          || (!option.isFlag() && (++at == words.length || words[at].startsWith("-")))
          || values.put(option.name(), option.isFlag() ? "" : words[at]) != null) {
        return Optional.empty();
      }
    }
    return isComplete(values, given.size())
        ? Optional.of(new Arguments(values, given))
        : Optional.empty();
  }

  private @Nullable Option optionNamed(String word) {
    for (Option option : options) {
      if (option.names.contains(word)) {
        return option;
      }
    }
    return null;
  }

  private boolean isComplete(Map<String, String> values, int given) {
    for (Option option : options) {
      if (option.required && !values.containsKey(option.name())) {
        return false;
      }
    }
    int required = 0;
    boolean repeats = false;
    for (Parameter parameter : parameters) {
      required += parameter.isRequired() ? 1 : 0;
      repeats |= !parameter.isSingle();
    }
    return given == required || (repeats && given > required);
  }

  /** The first line is the summary in the list of commands. */
  public Syntax describe(String... lines) {
    description = lines;
    return this;
  }

  public Syntax example(String... lines) {
    examples = lines;
    return this;
  }

  public Syntax parameter(String label, String description) {
    return parameters(label, "1", description);
  }

  /** The arity is picocli's, as in "1..*". */
  public Syntax parameters(String label, String arity, String description) {
    parameters.add(new Parameter(label, arity, description));
    return this;
  }

  public Syntax flag(String name, String description) {
    return option(name, "", description);
  }

  public Syntax option(String name, String label, String description) {
    options.add(new Option(List.of(name), label, List.of(), false, description));
    return this;
  }

  /** An option with a few values, which the shell can complete. */
  public Syntax choice(String name, List<String> values, String description) {
    options.add(new Option(List.of(name), String.join("|", values), values, false, description));
    return this;
  }

  public Syntax output(String label, boolean required, String description) {
    options.add(new Option(List.of("-o", "--output"), label, List.of(), required, description));
    return this;
  }

  public Syntax timeout() {
    return option("--timeout", "S", "The time limit in seconds (default: 120).");
  }

  public Syntax strategy() {
    return choice(
        "--strategy", List.of("fast", "paper"), "How words are proved equal (default: fast).");
  }

  public Syntax ancillas() {
    return option("--ancillas", "WIRES", "The 0-based wires that start in 0, as in 4,5 or 4-9.");
  }

  public Syntax asMarked() {
    return flag(
        "--as-marked",
        "Apply the files' own marks (constants, garbage, layouts, measurements), up to a global phase.");
  }

  public Syntax roundAngles() {
    return flag(
        "--round-angles",
        "Read short decimals, such as 0.785398, as the dyadic multiples of pi that they round from.");
  }

  public Syntax relaxations() {
    return flag("--up-to-sign", "Allow a global factor of -1.")
        .flag("--up-to-phase", "Allow any global phase.")
        .flag("--up-to-permutation", "Allow any order of the outputs.")
        .ancillas()
        .option(
            "--measured",
            "WIRES",
            "Compare only the probabilities of measuring these wires of RIGHT.")
        .asMarked()
        .option(
            "--map",
            "names|LIST",
            "Renumber RIGHT's wires: by their names, or by a list that gives for each one its wire in LEFT. Write names:LIST or positions:LIST where digits are names.");
  }

  public Syntax json() {
    return flag("--json", "Print the result as JSON.");
  }

  public Syntax help() {
    options.add(new Option(List.of("-h", "--help"), "", List.of(), false, "Show this help."));
    return this;
  }
}
