package org.dyadcert.cli.frame;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads any command line, and writes help, with picocli. */
public final class FullParser {
  private final Syntax syntax;
  private final CommandLine parser;

  public FullParser(Syntax syntax) {
    this.syntax = syntax;
    this.parser = new CommandLine(spec(syntax));
  }

  /**
   * Returns the arguments, or nothing if they ask for help.
   *
   * @throws CommandLine.ParameterException if they do not fit the syntax
   */
  public Optional<Arguments> read(String... words) {
    CommandLine.ParseResult parsed = parser.parseArgs(words);
    if (parsed.isUsageHelpRequested()) {
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    for (Syntax.Option option : syntax.options) {
      if (parsed.hasMatchedOption(option.name())) {
        values.put(
            option.name(), option.isFlag() ? "" : parsed.matchedOptionValue(option.name(), ""));
      }
    }
    List<String> parameters = new ArrayList<>();
    for (PositionalParamSpec parameter : parser.getCommandSpec().positionalParameters()) {
      parameters.addAll(parameter.originalStringValues());
    }
    return Optional.of(new Arguments(values, parameters));
  }

  public void printHelp(PrintStream out) {
    parser.usage(out);
  }

  /** It is built in code, not from annotations, because reflection is slower still. */
  public static CommandSpec spec(Syntax syntax) {
    CommandSpec spec = CommandSpec.create().name(syntax.name).interpolateVariables(false);
    spec.parser().expandAtFiles(false);
    spec.usageMessage()
        .description(syntax.description)
        .sortOptions(false)
        .sortSynopsis(false)
        .footerHeading("%nExample:%n")
        .footer(("  " + String.join("\n  ", syntax.examples)).split("\n", -1))
        .width(100);
    for (Syntax.Parameter parameter : syntax.parameters) {
      int index = spec.positionalParameters().size();
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(parameter.label())
              .index(parameter.isSingle() ? "" + index : index + "..*")
              .arity(parameter.arity())
              .required(parameter.isRequired())
              .type(parameter.isSingle() ? String.class : String[].class)
              .description(parameter.description())
              .build());
    }
    for (Syntax.Option option : syntax.options) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.names().toArray(new String[0]))
              .type(option.isFlag() ? boolean.class : String.class)
              .required(option.required())
              .usageHelp(option.isHelp())
              .description(option.description());
      if (!option.choices().isEmpty()) {
        builder.completionCandidates(option.choices());
      }
      spec.addOption((option.isFlag() ? builder : builder.paramLabel(option.label())).build());
    }
    return spec;
  }
}
