package org.dyadcert.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.Paper;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.JsonOutput;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;

/** {@code step STATE.word GENERATOR}. */
public final class StepCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Show one diagram of the paper's Main Lemma.")
        .parameter("STATE", "A word, whose matrix is the state s.")
        .parameter("GENERATOR", "A basic generator: X[x,x+1], (-1)[1] or K[1,2,3,4].")
        .output("CERT", false, "Write the proof that the diagram commutes.")
        .timeout()
        .json()
        .example("dyadcert step state.word 'K[1,2,3,4]' -o diagram.json");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("-o", arguments.file(0));
    Paper.Step step =
        Paper.step(
            Operator.read(arguments.file(0)), arguments.parameter(1), arguments.options(console));
    if (arguments.has("-o")) {
      step.certificate().writeTo(arguments.file("-o"));
    }
    Console results = console.beside(arguments.value("-o"));
    if (arguments.has("--json")) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("case", step.caseNumber()));
      fields.put("sides", step.sides());
      fields.put("normalEdges", step.normalEdges());
      fields.put("levels", step.levels());
      fields.put("cited", step.cited());
      fields.putAll(JsonOutput.fields(step.certificate().verified()));
      results.result(JsonOutput.of(fields));
    } else {
      print(step, results);
    }
    return Status.OK;
  }

  private static void print(Paper.Step step, Console console) {
    console.result("case " + step.caseNumber());
    Map<String, String> arrows =
        Map.of("top", "s -> r", "left", "s => t", "right", "r => q", "bottom", "t -> q");
    step.sides()
        .forEach(
            (side, word) ->
                console.result(
                    "  "
                        + StringUtils.rightPad(side, 7)
                        + arrows.get(side)
                        + "  "
                        + (word.isEmpty() ? "(empty)" : word)));
    console.result(
        "  normal edges from r: "
            + (step.normalEdges().isEmpty() ? "none" : String.join(", then ", step.normalEdges())));
    StringJoiner levels = new StringJoiner(", ", "  levels: ", "");
    step.levels()
        .forEach((name, level) -> levels.add(name + " (" + StringUtils.join(level, ',') + ")"));
    console.result(levels.toString());
    console.result(
        "  the paper cites: "
            + (step.cited().isEmpty() ? "nothing" : String.join(" ", step.cited())));
    Summary.proof(step.certificate().verified(), console);
  }
}
