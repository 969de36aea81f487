package org.dyadcert.cli.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.ListedClaim;
import org.dyadcert.Options;
import org.dyadcert.Verdict;
import org.dyadcert.cli.command.ProveCommand;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One claim of an audit. Whatever goes wrong with it is its result, and stops no other.
 *
 * @param number its place among all the claims of the file, from 1
 * @param folder where to keep its certificate or refutation, if anywhere
 */
record AuditTask(
    int number, ListedClaim claim, Path claimsFile, Options base, @Nullable Path folder) {
  private static final int NAME_CHARACTERS = 60;

  AuditResult run() {
    long start = System.nanoTime();
    try {
      String expected = AuditResult.expected(claim);
      if (!expected.equals("equal") && !expected.equals("different")) {
        throw new UsageException(
            "expect must be equal or different, not \"" + claim.expect() + '"');
      }
      Verdict verdict = Dyadcert.prove(resolve(claim.left()), resolve(claim.right()), options());
      String word = ProveCommand.word(verdict.outcome());
      int status =
          verdict.outcome() == Verdict.Outcome.UNDECIDED
              ? Status.UNDECIDED
              : word.equals(expected) ? Status.OK : Status.NEGATIVE;
      Map<String, Object> details = ProveCommand.fields(verdict, keep(verdict));
      return new AuditResult(
          claim, word, status, millisSince(start), verdict.explanation(), verdict.notes(), details);
    } catch (InputException | RuntimeException | OutOfMemoryError e) {
      List<String> explanation = List.of(claim.place() + ": " + Status.describe(e));
      Map<String, Object> details =
          new TreeMap<>(Map.of("verdict", "error", "explanation", explanation));
      return new AuditResult(
          claim, "error", Status.of(e), millisSince(start), explanation, List.of(), details);
    }
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }

  /** A table from Windows may part folders by backslashes. */
  private Path resolve(String name) {
    Path written = claimsFile.resolveSibling(Arguments.path(name.equals("-") ? "./-" : name));
    return Files.exists(written)
        ? written
        : claimsFile.resolveSibling(Arguments.path(name.replace('\\', '/')));
  }

  private Options options() {
    if (claim.options().isEmpty()) {
      return base;
    }
    // A spreadsheet needs an apostrophe before a leading dash, and a typist may space a list.
    String flags = claim.options().replaceFirst("^'", "").replaceAll("\\s*,\\s*", ",");
    try {
      CommandLine parser =
          new CommandLine(new Syntax("options").relaxations().strategy().timeout().spec);
      return new Arguments(parser.parseArgs(StringUtils.split(flags))).over(base);
    } catch (CommandLine.ParameterException e) {
      throw new UsageException("options: " + e.getMessage());
    }
  }

  /** Returns the file that was written, or "". */
  private String keep(Verdict verdict) throws InputException {
    if (folder == null || verdict.outcome() == Verdict.Outcome.UNDECIDED) {
      return "";
    }
    String stem =
        StringUtils.leftPad("" + number, 3, '0')
            + "-"
            + stem(claim.left())
            + "--"
            + stem(claim.right());
    Path file =
        folder.resolve(stem + (verdict.certificate().isPresent() ? ".json" : ".refutation"));
    if (verdict.certificate().isPresent()) {
      verdict.certificate().get().writeTo(file);
    } else {
      verdict.refutation().orElseThrow().writeTo(file);
    }
    return file.toString();
  }

  private static String stem(String name) {
    return StringUtils.right(name.replaceAll("[^A-Za-z0-9._-]", "_"), NAME_CHARACTERS);
  }
}
