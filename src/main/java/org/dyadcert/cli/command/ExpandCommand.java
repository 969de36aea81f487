package org.dyadcert.cli.command;

import java.math.BigInteger;
import java.util.function.Consumer;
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
import org.dyadcert.io.FileGuard;

/** {@code expand CERT -o OUT}. */
public final class ExpandCommand implements Command {
  private static final int BYTES_PER_STEP = 42;

  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Flatten a word certificate to steps of the tables alone.",
            "It says first how large the result will be.")
        .parameter("CERT", "A word certificate.")
        .output("OUT", true, "The certificate with no lemma and no move.")
        .option(
            "--max-steps",
            "N",
            "Exit 3 past this many steps (default and most: " + Review.MAX_EXPANDED_STEPS + ").")
        .timeout()
        .example("dyadcert expand proof.json -o flat.json.gz");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("-o");
    FileGuard.allowInPlace(arguments.file(0), arguments.file("-o"));
    int limit = arguments.number("--max-steps", Integer.MAX_VALUE);
    Console results = console.beside(arguments.value("-o"));
    Consumer<BigInteger> announce =
        steps ->
            results.result(
                "the result will have "
                    + steps
                    + " steps, in about "
                    + steps
                        .multiply(BigInteger.valueOf(BYTES_PER_STEP))
                        .shiftRight(10)
                        .add(BigInteger.ONE)
                    + " KB");
    Certificate flat =
        Review.expand(Summary.read(arguments.file(0)), limit, announce, arguments.options(console));
    Summary.write(flat, arguments.file("-o"), console);
    return Status.OK;
  }
}
