package org.dyadcert.cli.command;

import org.dyadcert.InputException;
import org.dyadcert.Paper;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;

/** {@code catalog DIR}. */
public final class CatalogCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Write the paper's derived relations and Main Lemma cases as certificates.")
        .parameter("DIR", "The directory to write to.")
        .flag("--all", "Write every variant of signs and index order.")
        .timeout()
        .example("dyadcert catalog certificates");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    int count =
        Paper.writeCatalog(arguments.file(0), arguments.has("--all"), arguments.options(console));
    console.result("wrote " + count + " certificates and an index to " + arguments.file(0));
    return Status.OK;
  }
}
