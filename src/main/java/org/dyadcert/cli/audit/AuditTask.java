package org.dyadcert.cli.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.ListedClaim;
import org.dyadcert.Options;
import org.dyadcert.Paper;
import org.dyadcert.UndecidedException;
import org.dyadcert.Verdict;
import org.dyadcert.cli.command.ProveCommand;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.FullParser;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.UsageException;
import org.dyadcert.io.FileGuard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One claim of an audit. Whatever goes wrong with it is its result, and stops no other.
 *
 * @param number its place among all the claims of the file, from 1
 * @param kept where to keep its certificate or refutation, if anywhere
 */
record AuditTask(
    int number, ListedClaim claim, Path claimsFile, Options base, @Nullable KeptFiles kept) {
  /** A word of the options, parts of which may be quoted as in a shell. */
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|\\S)++");

  AuditResult run() {
    long start = System.nanoTime();
    try {
      String written = "";
      try {
        Verdict verdict = decide();
        written = kept == null ? "" : kept.keep(number, claim, verdict);
        return result(verdict, written, millisSince(start));
      } finally {
        if (kept != null) {
          kept.removeOutdated(number, claim, written);
        }
      }
    } catch (InputException | UndecidedException | RuntimeException | OutOfMemoryError e) {
      List<String> explanation = List.of(claim.place() + ": " + Status.describe(e));
      Map<String, Object> details =
          new TreeMap<>(Map.of("verdict", "error", "explanation", explanation));
      return new AuditResult(
          claim,
          "error",
          Status.of(e),
          millisSince(start),
          explanation,
          List.of(),
          List.of(),
          details);
    }
  }

  private Verdict decide() throws InputException, UndecidedException {
    String expected = AuditResult.expected(claim);
    if (!expected.equals("equal") && !expected.equals("different")) {
      throw new UsageException("expect must be equal or different, not \"" + claim.expect() + '"');
    }
    Path left = resolve(claimsFile, claim.left());
    Path right = resolve(claimsFile, claim.right());
    if (claim.options().isEmpty()) {
      return Dyadcert.prove(left, right, base);
    }
    Arguments flags = flags();
    ProveCommand.requireFlagsFit(flags);
    Optional<Path> certificate = output(flags, "-o");
    Optional<Path> refutation = output(flags, "--refutation");
    Optional<Path> diagrams = output(flags, "--split");
    certificate.ifPresent(KeptFiles::removeIfOurs);
    refutation.ifPresent(KeptFiles::removeIfOurs);
    Verdict verdict = Dyadcert.prove(left, right, flags.over(base));
    if (verdict.certificate().isPresent() && certificate.isPresent()) {
      verdict.certificate().get().writeTo(certificate.get());
    }
    if (verdict.certificate().isPresent() && diagrams.isPresent()) {
      Paper.writeDiagrams(verdict.certificate().get(), diagrams.get(), flags.over(base));
    }
    if (verdict.refutation().isPresent() && refutation.isPresent()) {
      verdict.refutation().get().writeTo(refutation.get());
    }
    return verdict;
  }

  private AuditResult result(Verdict verdict, String written, long millis) {
    String word = ProveCommand.word(verdict.outcome());
    int status =
        verdict.outcome() == Verdict.Outcome.UNDECIDED
            ? Status.UNDECIDED
            : word.equals(AuditResult.expected(claim)) ? Status.OK : Status.NEGATIVE;
    Map<String, Object> details = ProveCommand.fields(verdict, written);
    return new AuditResult(
        claim,
        word,
        status,
        millis,
        verdict.explanation(),
        verdict.matching().lines(),
        verdict.notes(),
        details);
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }

  static void protectFiles(Path claimsFile, ListedClaim claim) {
    for (String name : List.of(claim.left(), claim.right())) {
      try {
        FileGuard.protect(resolve(claimsFile, name));
      } catch (UsageException noFileName) {
        // The claim's own result will say so.
      }
    }
  }

  /** A table from Windows may part folders by backslashes. */
  private static Path resolve(Path claimsFile, String name) {
    Path written = claimsFile.resolveSibling(Arguments.path(name.equals("-") ? "./-" : name));
    return Files.exists(written) || name.equals("-")
        ? written
        : claimsFile.resolveSibling(Arguments.path(name.replace('\\', '/')));
  }

  private Arguments flags() {
    // A spreadsheet needs an apostrophe before a leading dash, and a typist may space a list.
    String flags = claim.options().replaceFirst("^'", "").replaceAll("\\s*,\\s*", ",");
    String[] words =
        WORD.matcher(flags)
            .results()
            .map(word -> word.group().replaceAll("\"([^\"]*+)\"", "$1"))
            .toArray(String[]::new);
    try {
      return new FullParser(ProveCommand.flags(new Syntax("options"))).read(words).orElseThrow();
    } catch (CommandLine.ParameterException e) {
      throw new UsageException("options: " + e.getMessage());
    }
  }

  private Optional<Path> output(Arguments flags, String option) {
    if (!flags.has(option)) {
      return Optional.empty();
    } else if (kept == null) {
      throw new UsageException("options: " + option + " needs --out, inside which it writes");
    }
    return Optional.of(kept.named(option, flags.value(option)));
  }
}
