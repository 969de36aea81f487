package org.dyadcert.cli.frame;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The flags and help of one command. They are declared in code, not by annotations, because
 * reflection would double the start-up time.
 */
public final class Syntax {
  public final CommandSpec spec = CommandSpec.create();

  public Syntax(String name) {
    spec.name(name);
    spec.usageMessage()
        .sortOptions(false)
        .sortSynopsis(false)
        .footerHeading("%nExample:%n")
        .width(100);
    spec.parser().expandAtFiles(false);
    spec.interpolateVariables(false);
  }

  /** The first line is the summary in the list of commands. */
  public Syntax describe(String... lines) {
    spec.usageMessage().description(lines);
    return this;
  }

  public Syntax example(String... lines) {
    spec.usageMessage().footer(("  " + String.join("\n  ", lines)).split("\n", -1));
    return this;
  }

  public Syntax parameter(String label, String description) {
    return parameters(label, "1", description);
  }

  /** The arity is picocli's, as in "1..*". */
  public Syntax parameters(String label, String arity, String description) {
    boolean one = arity.equals("1");
    int index = spec.positionalParameters().size();
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .index(one ? "" + index : index + "..*")
            .arity(arity)
            .required(!arity.startsWith("0"))
            .type(one ? String.class : String[].class)
            .description(description)
            .build());
    return this;
  }

  public Syntax flag(String name, String description) {
    spec.addOption(OptionSpec.builder(name).type(boolean.class).description(description).build());
    return this;
  }

  public Syntax option(String name, String label, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .type(String.class)
            .paramLabel(label)
            .description(description)
            .build());
    return this;
  }

  /** An option with a few values, which the shell can complete. */
  public Syntax choice(String name, List<String> values, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .type(String.class)
            .paramLabel(String.join("|", values))
            .completionCandidates(values)
            .description(description)
            .build());
    return this;
  }

  public Syntax output(String label, boolean required, String description) {
    spec.addOption(
        OptionSpec.builder("-o", "--output")
            .type(String.class)
            .paramLabel(label)
            .required(required)
            .description(description)
            .build());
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
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return this;
  }
}
