package org.dyadcert.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dyadcert.Certificate;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.io.FileGuard;

/** {@code compose CERT... -o OUT}. */
public final class ComposeCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Chain the certificates of a pipeline's passes into one.",
            "Each one's right side must be the next one's left side. The result has all their relaxations: with one measured link, it is about measured wires only.")
        .parameters("CERT", "1..*", "The certificates, in order.")
        .output("OUT", true, "The chained certificate.")
        .timeout()
        .example("dyadcert compose pass1.json pass2.json -o whole.json");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    arguments.requireWritable("-o");
    List<Certificate> passes = new ArrayList<>();
    for (Path file : arguments.files()) {
      FileGuard.allowInPlace(file, arguments.file("-o"));
      passes.add(Summary.read(file));
    }
    Summary.write(
        Dyadcert.compose(passes, arguments.options(console)), arguments.file("-o"), console);
    return Status.OK;
  }
}
