package org.dyadcert.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Leftover;
import org.dyadcert.Paper;
import org.dyadcert.UndecidedException;
import org.dyadcert.Verdict;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.JsonOutput;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.UsageException;

/** {@code prove LEFT RIGHT}. */
public final class ProveCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Decide whether two circuits or words are equal.",
            "It replays its own certificate before it says so.")
        .parameter(
            "LEFT", "A .qasm, .qc, .real, .tfc, Quipper or .word file, or - for standard input.")
        .parameter(
            "RIGHT",
            "Another. Wires match by position, unless --map or --as-marked says otherwise.")
        .example("dyadcert prove a.qasm b.qc --ancillas 4,5 -o proof.json");
    flags(syntax);
  }

  /** These are also the flags of an audit's options column. */
  public static Syntax flags(Syntax syntax) {
    return syntax
        .output("CERT", false, "Write the certificate, if they are equal.")
        .option("--refutation", "FILE", "Write the evidence, if they are different.")
        .relaxations()
        .roundAngles()
        .strategy()
        .option(
            "--split",
            "DIR",
            "With the paper's strategy, also write each diagram as a certificate.")
        .timeout()
        .json();
  }

  public static void requireFlagsFit(Arguments arguments) {
    if (arguments.has("--split") && !arguments.value("--strategy").equalsIgnoreCase("paper")) {
      throw new UsageException("--split needs --strategy paper");
    }
  }

  @Override
  public int run(Arguments arguments, Console console) throws InputException, UndecidedException {
    Path left = arguments.file(0);
    Path right = arguments.file(1);
    if (left.equals(right) && left.toString().equals("-")) {
      throw new UsageException("only one side can come from standard input");
    }
    requireFlagsFit(arguments);
    arguments.requireWritable("-o", left, right);
    arguments.requireWritable("--refutation", left, right);
    Verdict verdict = Dyadcert.prove(left, right, arguments.options(console));
    console.messages(verdict.notes());
    if (verdict.certificate().isPresent() && arguments.has("--split")) {
      int count =
          Paper.writeDiagrams(
              verdict.certificate().get(), arguments.file("--split"), arguments.options(console));
      console.message("wrote " + count + " diagrams to " + arguments.value("--split"));
    }
    String written = "";
    if (verdict.certificate().isPresent() && arguments.has("-o")) {
      verdict.certificate().get().writeTo(arguments.file("-o"));
      written = arguments.value("-o");
    } else if (verdict.refutation().isPresent() && arguments.has("--refutation")) {
      verdict.refutation().get().writeTo(arguments.file("--refutation"));
      written = arguments.value("--refutation");
    }
    for (String option : List.of("-o", "--refutation")) {
      String name = arguments.value(option);
      if (arguments.has(option)
          && !name.equals(written)
          && Files.isRegularFile(arguments.file(option))) {
        console.message("warning: " + name + " is from an earlier run; this one did not write it");
      }
    }
    Console results = console.beside(written);
    if (arguments.has("--json")) {
      results.result(JsonOutput.of(fields(verdict, written)));
    } else {
      print(verdict, written, results);
    }
    return Status.of(verdict.outcome());
  }

  public static String word(Verdict.Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  /** The file is the certificate or refutation that was written, or "". */
  public static Map<String, Object> fields(Verdict verdict, String file) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("verdict", word(verdict.outcome()));
    verdict
        .certificate()
        .ifPresent(certificate -> fields.putAll(JsonOutput.fields(certificate.verified())));
    if (!file.isEmpty()) {
      fields.put(verdict.certificate().isPresent() ? "certificate" : "refutation", file);
    }
    fields.put("explanation", verdict.explanation());
    if (!verdict.matching().lines().isEmpty()) {
      fields.put("matching", verdict.matching().fields());
    }
    fields.put("notes", verdict.notes());
    if (verdict.leftover().isPresent()) {
      fields.put("leftover", fields(verdict.leftover().get()));
    }
    return fields;
  }

  private static Map<String, Object> fields(Leftover leftover) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("wires", leftover.wires());
    fields.put("leftGates", leftover.leftGates());
    fields.put("rightGates", leftover.rightGates());
    fields.put("leftLines", leftover.leftLines());
    fields.put("rightLines", leftover.rightLines());
    return fields;
  }

  private static void print(Verdict verdict, String file, Console console) {
    console.result(word(verdict.outcome()));
    for (String line : verdict.explanation()) {
      console.result("  " + line);
    }
    if (verdict.certificate().isPresent()) {
      Summary.proof(verdict.certificate().get().verified(), console);
    }
    if (!file.isEmpty()) {
      console.result(
          (verdict.certificate().isPresent() ? "  certificate: " : "  refutation: ") + file);
    }
  }
}
