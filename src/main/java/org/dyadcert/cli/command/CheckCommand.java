package org.dyadcert.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Matching;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.Refuted;
import org.dyadcert.UndecidedException;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.JsonOutput;
import org.dyadcert.cli.frame.Mixups;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Summary;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.TimeLimit;
import org.dyadcert.cli.frame.UsageException;
import org.dyadcert.limits.OverBudgetException;

/** {@code check CERT...} and {@code check --refutation FILE}. */
public final class CheckCommand implements Command {
  private static final List<String> ABOUT_FILES =
      List.of(
          "--up-to-sign",
          "--up-to-phase",
          "--up-to-permutation",
          "--ancillas",
          "--measured",
          "--as-marked",
          "--map");

  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Replay certificates, and print what they prove.",
            "With --left and --right it also confirms that the claim is about those files, and rejects any relaxation that the flags do not allow.")
        .parameters("CERT", "0..*", "Certificates, plain or gzipped.")
        .option("--left", "FILE", "The file that the left side must be.")
        .option("--right", "FILE", "The file that the right side must be.")
        .relaxations()
        .roundAngles()
        .option(
            "--refutation",
            "FILE",
            "Verify evidence for \"different\" instead, by exact simulation.")
        .option(
            "--timeout",
            "S",
            "The time limit in seconds (default: none, but 120 for a refutation).")
        .json()
        .example("dyadcert check proof.json --left a.qasm --right b.qc --ancillas 4,5");
  }

  @Override
  public int run(Arguments arguments, Console console)
      throws InputException, RejectedException, UndecidedException {
    boolean refutation = arguments.has("--refutation");
    if (arguments.files().isEmpty() != refutation) {
      throw new UsageException("give either certificates or --refutation FILE");
    }
    if (arguments.has("--left") != arguments.has("--right")) {
      throw new UsageException("--left and --right go together");
    }
    Options options = arguments.options(console);
    List<Operator> sides = List.of();
    if (arguments.has("--left")) {
      sides =
          arguments
              .timeLimit()
              .run(
                  () ->
                      List.of(
                          Operator.read(arguments.file("--left"), options),
                          Operator.read(arguments.file("--right"), options)));
    } else if (ABOUT_FILES.stream().anyMatch(arguments::has)) {
      console.message(
          "warning: without --left and --right the flags restrict nothing; read the claim");
    }
    boolean json = arguments.has("--json");
    int status = Status.OK;
    List<Map<String, Object>> results = new ArrayList<>();
    for (Path file : refutation ? List.of(arguments.file("--refutation")) : arguments.files()) {
      Map<String, Object> result = new LinkedHashMap<>(Map.of("file", file));
      results.add(result);
      Check check = new Check(file, sides, options, arguments.timeLimit(), console, json);
      try {
        result.putAll(refutation ? check.refutation() : check.certificate());
        result.put("valid", true);
      } catch (InputException | RejectedException | UndecidedException | OverBudgetException e) {
        console.message((e instanceof InputException ? "" : file + ": ") + Status.describe(e));
        if (e instanceof RejectedException rejected) {
          Mixups.ofCertificate(file, rejected).ifPresent(console::message);
        }
        status = Math.max(status, Status.of(e));
        result.put("valid", false);
        result.put("message", Status.describe(e));
      }
    }
    if (json) {
      console.result(JsonOutput.of(Map.of("results", results)));
    }
    return status;
  }

  /** One file, to be tied to two sides or to none. */
  private record Check(
      Path file,
      List<Operator> sides,
      Options options,
      TimeLimit limit,
      Console console,
      boolean json) {
    Map<String, Object> certificate() throws InputException, RejectedException, UndecidedException {
      Checker.Verified verified = limit.run(() -> Dyadcert.check(file));
      List<String> notes = sides.isEmpty() ? List.of() : confirm(verified);
      Map<String, Object> fields =
          report(
              JsonOutput.fields(verified),
              "valid",
              verified.claim().statement(),
              verified.claim(),
              notes);
      if (!json) {
        Summary.proof(verified, console);
      }
      return fields;
    }

    private List<String> confirm(Checker.Verified verified)
        throws InputException, RejectedException {
      try {
        return Dyadcert.confirm(verified, sides.get(0), sides.get(1), options);
      } catch (RejectedException e) {
        Mixups.ofSides(verified, sides.get(0), sides.get(1)).ifPresent(console::message);
        throw e;
      }
    }

    Map<String, Object> refutation() throws InputException, RejectedException, UndecidedException {
      Refuted refuted = limit.run(() -> Dyadcert.checkRefutation(file, options));
      List<String> notes =
          sides.isEmpty()
              ? List.of()
              : Dyadcert.confirm(refuted, sides.get(0), sides.get(1), options);
      return report(
          new LinkedHashMap<>(), "valid refutation", refuted.statement(), refuted.claim(), notes);
    }

    private Map<String, Object> report(
        Map<String, Object> fields,
        String verdict,
        String statement,
        Claim claim,
        List<String> notes)
        throws InputException {
      console.messages(notes);
      fields.put("statement", statement);
      fields.put("left", claim.left());
      fields.put("right", claim.right());
      fields.put("tiedToFiles", !sides.isEmpty());
      if (!json) {
        console.result(file + ": " + verdict + ": " + statement);
        Summary.sides(claim, console);
      }
      if (!sides.isEmpty()) {
        reportTie(fields, notes);
      }
      return fields;
    }

    /** The matching is made from the files. Nothing in the certificate has a say in it. */
    private void reportTie(Map<String, Object> fields, List<String> notes) throws InputException {
      Matching matching = Dyadcert.match(sides.get(0), sides.get(1), options);
      if (!matching.lines().isEmpty()) {
        fields.put("matching", matching.fields());
      }
      fields.put("notes", notes);
      if (!json) {
        console.result("  these are the two files given");
        for (String line : matching.lines()) {
          console.result("  " + line);
        }
      }
    }
  }
}
