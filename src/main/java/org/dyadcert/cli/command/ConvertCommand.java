package org.dyadcert.cli.command;

import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;

/** {@code convert IN -o OUT}. */
public final class ConvertCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Write a circuit in another format.")
        .parameter("IN", "A circuit, or - for standard input.")
        .output(
            "OUT",
            true,
            "A .qasm, .qasm3, .qc, .real, .tfc or .quipper file; a .word for the lowering; - for OpenQASM on standard output.")
        .roundAngles()
        .option("--timeout", "S", "The time limit in seconds (default: none).")
        .example("dyadcert convert a.qc -o a.qasm");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException {
    arguments.requireWritable("-o", arguments.file(0));
    Operator operator = Operator.read(arguments.file(0), arguments.options(console));
    console.messages(operator.notes());
    console.messages(operator.writeTo(arguments.file("-o")));
    return Status.OK;
  }
}
