package org.dyadcert.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Matching;
import org.dyadcert.Operator;
import org.dyadcert.Optimization;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.JsonOutput;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.TimeLimit;

/** {@code optimize IN -o OUT}. */
public final class OptimizeCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Write a smaller circuit or word, with its certificate.",
            "It lowers the Toffoli count and then the gates; with phase gates or --gates, the T-count"
                + " and then the two-wire gates. At the time limit it writes the best so far.")
        .parameter("IN", "A circuit or a word.")
        .output(
            "OUT",
            true,
            "The result, in the format of its suffix. The certificate is OUT.cert.json.")
        .choice(
            "--gates", List.of("clifford+t"), "Write only Clifford+T gates on one and two wires.")
        .flag("--up-to-phase", "Allow any global phase.")
        .ancillas()
        .asMarked()
        .roundAngles()
        .timeout()
        .json()
        .example(
            "dyadcert optimize a.qasm -o small.qasm --gates clifford+t",
            "dyadcert check small.qasm.cert.json --left a.qasm --right small.qasm");
  }

  /** The best result so far is still to be proved and written when the time is up. */
  @Override
  public TimeLimit cutOff(Arguments arguments) {
    return arguments.timeLimit().plus(Duration.ofMillis(1750));
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    if (arguments.value("-o").equals("-")) {
      throw arguments.expected("-o", "a file name, since the certificate goes beside it");
    }
    if (arguments.has("--gates") && !arguments.value("--gates").equalsIgnoreCase("clifford+t")) {
      throw arguments.expected("--gates", "clifford+t");
    }
    arguments.requireWritable("-o", arguments.file(0));
    Operator input = Operator.read(arguments.file(0), arguments.options(console));
    console.messages(input.notes());
    Optimization result =
        Dyadcert.optimize(
            input,
            arguments.value("-o"),
            arguments.optionsForTheRest(console).withCliffordT(arguments.has("--gates")));
    Path certificate = Path.of(arguments.value("-o") + ".cert.json");
    console.messages(result.writeTo(arguments.file("-o"), certificate));
    if (result.stoppedEarly()) {
      console.message("note: the budget ended the search, so this is the best so far");
    }
    Matching matching = result.matching();
    if (arguments.has("--json")) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("before", result.before());
      fields.put("after", result.after());
      fields.put("stoppedEarly", result.stoppedEarly());
      fields.put("output", arguments.value("-o"));
      fields.put("certificate", certificate);
      if (!matching.lines().isEmpty()) {
        fields.put("matching", matching.fields());
      }
      console.result(JsonOutput.of(fields));
      return Status.OK;
    }
    console.result(String.format(Locale.ROOT, "%-10s %9s %9s", "", "before", "after"));
    Map<String, Long> after = result.after();
    result
        .before()
        .forEach(
            (name, value) ->
                console.result(
                    String.format(
                        Locale.ROOT, "%-10s %9d %9d", label(name), value, after.get(name))));
    matching.lines().forEach(console::result);
    console.result("wrote " + arguments.value("-o") + " and " + certificate);
    return Status.OK;
  }

  private static String label(String figure) {
    return switch (figure) {
      case "ks" -> "K's";
      case "tCount" -> "T-count";
      case "twoWireGates" -> "Two-wire";
      case "finerRotations" -> "Finer";
      default -> StringUtils.capitalize(figure);
    };
  }
}
