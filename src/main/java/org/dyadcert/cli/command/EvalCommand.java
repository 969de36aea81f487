package org.dyadcert.cli.command;

import java.nio.file.Path;
import org.dyadcert.Document;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;

/** {@code eval FILE}. */
public final class EvalCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Write the exact matrix of a word or circuit.",
            "Wire 0 is the least significant bit of a 0-based index.")
        .parameter("FILE", "A word, or a circuit of up to 11 wires.")
        .output(
            "OUT",
            false,
            "Write it here: as CSV or JSON if the name ends so, and otherwise as text.")
        .roundAngles()
        .timeout()
        .json()
        .example("dyadcert eval a.qasm -o matrix.csv");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("-o", arguments.file(0));
    Operator operator = Operator.read(arguments.file(0), arguments.options(console));
    console.messages(operator.notes());
    Document matrix =
        Dyadcert.eval(
            operator,
            arguments.has("--json") ? ".json" : arguments.value("-o"),
            arguments.options(console));
    console.clearProgress();
    matrix.writeTo(arguments.has("-o") ? arguments.file("-o") : Path.of("-"));
    return Status.OK;
  }
}
