package org.dyadcert.cli.command;

import java.nio.file.Path;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.Synthesis;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;

/** {@code synth MATRIX}. */
public final class SynthCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Turn an exact matrix into its normal form, or into a circuit (Algorithm 1).")
        .parameter("MATRIX", "Text, CSV or JSON, with an optional common factor 1/sqrt(2)^k.")
        .output(
            "OUT",
            false,
            "A .word, or for n = 2^q a circuit file (default: the word, on standard output).")
        .flag("--trace", "Show each syllable with its level, as comments before the word.")
        .timeout()
        .example("dyadcert synth matrix.csv -o circuit.qasm --trace");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("-o", arguments.file(0));
    Synthesis synthesis = Dyadcert.synthesize(arguments.file(0), arguments.options(console));
    Operator result = synthesis.operatorFor(arguments.value("-o"));
    if (arguments.has("--trace")) {
      synthesis.trace().forEach(line -> console.result("# " + line));
    }
    console.clearProgress();
    console.messages(result.writeTo(arguments.has("-o") ? arguments.file("-o") : Path.of("-")));
    return Status.OK;
  }
}
