package org.dyadcert;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.derived.Hadamards;
import org.dyadcert.equivalence.CircuitProver;
import org.dyadcert.equivalence.Decision;
import org.dyadcert.equivalence.Evidence;
import org.dyadcert.equivalence.Question;
import org.dyadcert.format.BadInputException;
import org.dyadcert.format.CircuitFile;
import org.dyadcert.format.Source;
import org.dyadcert.format.WordFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Proof;
import org.dyadcert.refutation.RefutationVerifier;
import org.dyadcert.refutation.RefutationWriter;
import org.dyadcert.report.DifferenceReport;
import org.dyadcert.words.FastStrategy;
import org.jspecify.annotations.Nullable;

/** One run of {@link Dyadcert#prove}: decides, and checks its own answer before it gives it. */
final class Proving {
  /** A hint is worth little time, and it is no part of any file. */
  private static final Duration HINT_TIME = Duration.ofSeconds(4);

  private final Options options;
  private final Budget budget;

  /** Set by the worker, and read after a timeout too. */
  private volatile List<String> notes = List.of();

  private volatile @Nullable Verdict withoutHint;

  Proving(Options options) {
    this.options = options;
    this.budget = Budget.of(options.timeout);
  }

  /** The sides are read under the time limit too. */
  Verdict run(Supplier<Sides> reader) throws InputException {
    try {
      return Work.run(budget, options, unused -> decide(reader.get()));
    } catch (UndecidedException e) {
      List<String> lines = new ArrayList<>(List.of(String.valueOf(e.getMessage())));
      if (options.strategy == Options.Strategy.PAPER) {
        lines.add("the paper's strategy explodes on long words: try --strategy fast");
      }
      Verdict known = withoutHint;
      return known != null
          ? known
          : new Verdict(Verdict.Outcome.UNDECIDED, null, null, lines, notes);
    }
  }

  private Verdict decide(Sides sides) {
    notes = sides.notes;
    try {
      return sides.left instanceof WordFile left
          ? words(sides, left.word(), ((WordFile) sides.right).word())
          : circuits(sides);
    } catch (RejectedException e) {
      throw new IllegalStateException("our own answer does not check: " + e.getMessage(), e);
    }
  }

  private Verdict words(Sides sides, Word left, Word right) throws RejectedException {
    budget.report("the matrices are not yet compared");
    Optional<Matrix.Difference> difference =
        Matrix.of(sides.size, left, budget).firstDifference(Matrix.of(sides.size, right, budget));
    if (difference.isEmpty()) {
      budget.report(
          (left.count(Generator.Kind.K) + right.count(Generator.Kind.K))
              + " K's on n = "
              + sides.size
              + " are left");
      budget.reportEqual("exact matrices show that the words are equal");
      return equal(
          sides,
          new Proof.OfWords(
              new Hadamards(sides.size, Work.strategy(options).under(budget), budget)
                  .prove(left, right)));
    }
    Matrix.Difference entry = difference.get();
    List<String> lines =
        List.of(
            "the entry in row " + entry.row() + ", column " + entry.column() + " of the matrix",
            "  is " + entry.left() + " in " + sides.left.name(),
            "  and " + entry.right() + " in " + sides.right.name());
    return different(sides, RefutationWriter.ofWords(sides.size, left, right, entry), lines);
  }

  private Verdict circuits(Sides sides) throws RejectedException {
    Decision decision = new CircuitProver(Work.strategy(options), budget).decide(sides.question());
    if (decision instanceof Decision.Equal equal) {
      return equal(sides, equal.proof());
    }
    Decision.Different different = (Decision.Different) decision;
    List<String> lines =
        new ArrayList<>(
            DifferenceReport.of(different, (CircuitFile) sides.left, (CircuitFile) sides.right));
    Verdict verdict = different(sides, RefutationWriter.ofCircuits(different.evidence()), lines);
    withoutHint = verdict;
    hint(sides.question()).ifPresent(hint -> lines.add(0, hint));
    return new Verdict(verdict.outcome(), null, verdict.refutation().orElseThrow(), lines, notes);
  }

  private Verdict equal(Sides sides, Proof proof) throws RejectedException {
    budget.report("the replay of the proof is left");
    Certificate certificate = Certificate.of(proof, budget);
    Claim claim = certificate.verified().claim();
    sides.requireProvedBy(claim);
    return new Verdict(Verdict.Outcome.EQUAL, certificate, null, List.of(claim.statement()), notes);
  }

  private Verdict different(Sides sides, String refutation, List<String> lines)
      throws RejectedException {
    try {
      sides.requireRefutedBy(
          RefutationVerifier.verify(Source.of("refutation", refutation), budget));
    } catch (BadInputException e) {
      throw new IllegalStateException("our own evidence does not check: " + e.getMessage(), e);
    }
    return new Verdict(Verdict.Outcome.DIFFERENT, null, Document.of(refutation), lines, notes);
  }

  /** Names the flags under which the circuits are equal, if that is quickly proved. */
  private static Optional<String> hint(Question asked) {
    if ((asked.upToSign() && asked.upToPermutation()) || Evidence.differInParity(asked)) {
      return Optional.empty();
    }
    Budget brief = Budget.of(HINT_TIME);
    try {
      Optional<Relaxation> found =
          new CircuitProver(FastStrategy::new, brief).relaxationThatHolds(asked);
      return found.map(Proving::hint);
    } catch (OverBudgetException e) {
      return Optional.empty();
    }
  }

  private static String hint(Relaxation relaxation) {
    boolean permuted = !relaxation.permutation().isEmpty();
    String order = "the order " + relaxation.permutation() + " of the outputs";
    return "the circuits differ only by "
        + (relaxation.negated() ? "a global sign" + (permuted ? " and " + order : "") : order)
        + ": they are equal with"
        + (relaxation.negated() ? " --up-to-sign" : "")
        + (permuted ? " --up-to-permutation" : "");
  }
}
