package org.dyadcert.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.dyadcert.Certificate;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.UndecidedException;
import org.dyadcert.Verdict;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.io.FileGuard;

/** {@code normalize WORD}. */
public final class NormalizeCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Write the normal form of a word.")
        .parameter("WORD", "A .word file, or a circuit, which is lowered.")
        .output("OUT", false, "Write it here, and not to standard output.")
        .option("--certificate", "FILE", "Also prove that the word equals its normal form.")
        .strategy()
        .timeout()
        .example("dyadcert normalize a.word -o normal.word --certificate proof.json");
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    Path output = arguments.has("-o") ? arguments.file("-o") : Path.of("-");
    arguments.requireWritable("-o");
    FileGuard.allowInPlace(arguments.file(0), output);
    arguments.requireWritable("--certificate", arguments.file(0), output);
    Options options = arguments.options(console);
    Operator word = Operator.read(arguments.file(0));
    console.messages(word.notes());
    Operator normal = Dyadcert.normalize(word, options);
    Optional<Certificate> certificate = Optional.empty();
    if (arguments.has("--certificate")) {
      Verdict verdict = Dyadcert.prove(word, normal, options);
      if (verdict.outcome() == Verdict.Outcome.UNDECIDED) {
        console.message("undecided: " + String.join("; ", verdict.explanation()));
        return Status.UNDECIDED;
      }
      certificate = Optional.of(verdict.certificate().orElseThrow());
    }
    console.clearProgress();
    if (certificate.isPresent()) {
      normal.writeTo(output, certificate.get(), arguments.file("--certificate"));
    } else {
      normal.writeTo(output);
    }
    return Status.OK;
  }
}
