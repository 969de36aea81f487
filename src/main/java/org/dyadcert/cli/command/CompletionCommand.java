package org.dyadcert.cli.command;

import org.dyadcert.cli.Main;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;

/** {@code completion}. */
public final class CompletionCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Print a completion script for bash and zsh.")
        .example("source <(dyadcert completion)");
  }

  @Override
  public int run(Arguments arguments, Console console) {
    console.result(Main.completionScript());
    return Status.OK;
  }
}
