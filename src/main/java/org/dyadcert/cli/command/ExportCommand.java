package org.dyadcert.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.Certificate;
import org.dyadcert.Document;
import org.dyadcert.InputException;
import org.dyadcert.Options;
import org.dyadcert.Review;
import org.dyadcert.UndecidedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.UsageException;

/** {@code export CERT --coq FILE.v}. */
public final class ExportCommand implements Command {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(30);

  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Write a certificate as a Coq theorem.",
            "The file is self-contained: coqc FILE.v checks it.")
        .parameters("CERT", "1..*", "Certificates. Each gets a theorem.")
        .option("--coq", "FILE.v", "The file to write.")
        .flag("--run", "Also run coqc, and exit 0 only if the theorems hold with no assumption.")
        .option("--timeout", "S", "The time limit in seconds (default: 1800).")
        .example("dyadcert export proof.json --coq Proof.v --run");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    if (!arguments.has("--coq")) {
      throw new UsageException("Missing required option: '--coq=FILE.v'");
    }
    arguments.requireWritable("--coq", arguments.files().toArray(new Path[0]));
    Options options =
        arguments.has("--timeout")
            ? arguments.options(console)
            : arguments.options(console).withTimeout(DEFAULT_TIMEOUT);
    List<Certificate> certificates = new ArrayList<>();
    for (Path file : arguments.files()) {
      certificates.add(Summary.read(file));
    }
    Document theorems = Review.coq(certificates, options);
    Console results = console.beside(arguments.value("--coq"));
    if (arguments.has("--run")) {
      Review.CoqRun run = Review.runCoq(theorems, options);
      if (!run.accepted()) {
        console.message("rejected by Coq:\n" + StringUtils.abbreviate(run.output(), 2000));
        return Status.NEGATIVE;
      }
      results.result("Coq accepts, with no assumptions. Print Assumptions says:");
      run.output().lines().distinct().forEach(line -> results.result("  " + line));
    }
    theorems.writeTo(arguments.file("--coq"));
    String statement =
        certificates.size() == 1
            ? certificates.get(0).verified().claim().statement()
            : certificates.size() + " theorems";
    results.result("wrote " + arguments.value("--coq") + ": " + statement);
    if (!arguments.value("--coq").matches("(.*[/\\\\])?[A-Za-z][A-Za-z0-9_]*\\.v|-")) {
      console.message(
          "note: to run coqc on it yourself, give it a name of letters, digits and _ that ends in .v");
    }
    return Status.OK;
  }
}
