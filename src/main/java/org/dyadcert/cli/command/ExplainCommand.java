package org.dyadcert.cli.command;

import org.dyadcert.Certificate;
import org.dyadcert.InputException;
import org.dyadcert.Review;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;

/** {@code explain CERT}. */
public final class ExplainCommand implements Command {
  private static final int DEFAULT_STEPS = 1000;

  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Show a certificate's claim, its relations and its steps.")
        .parameter("CERT", "A certificate. It is replayed first.")
        .option("--html", "FILE", "Write one self-contained page instead, to step through.")
        .option("--steps", "N", "The most steps to print (default: " + DEFAULT_STEPS + ").")
        .timeout()
        .example(
            "dyadcert explain proof.json --steps 20",
            "dyadcert explain proof.json --html proof.html");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("--html", arguments.file(0));
    int steps = arguments.number("--steps", DEFAULT_STEPS);
    Certificate certificate = Summary.read(arguments.file(0));
    if (arguments.has("--html")) {
      Review.html(certificate, arguments.options(console)).writeTo(arguments.file("--html"));
      console.message("wrote " + arguments.value("--html"));
    } else {
      console.result(
          Review.explain(certificate, steps, arguments.options(console)).text().stripTrailing());
    }
    return Status.OK;
  }
}
