package org.dyadcert.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.matching.MatchReport;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.refute.RefutationWriter;
import org.dyadcert.refute.verify.RefutationVerifier;
import org.dyadcert.refute.verify.Witnesses;
import org.dyadcert.report.DifferenceReport;
import org.dyadcert.report.LeftoverReport;
import org.dyadcert.word.fast.FastStrategy;
import org.dyadcert.word.lemmas.Hadamards;
import org.jspecify.annotations.Nullable;

/** One run of a claim: decides, and checks its own answer before it gives it. */
public final class ProofRun {
  /** A hint is worth little time, and it is no part of any file. */
  private static final Duration HINT_TIME = Duration.ofSeconds(4);

  // Set by the worker, and read after a timeout too.
  private volatile List<String> notes = List.of();
  private volatile MatchReport matching = MatchReport.BY_POSITION;
  private volatile @Nullable Answer withoutHint;
  private volatile @Nullable Sides circuits;
  private volatile @Nullable CircuitProver unfinished;

  /** Notes and warnings about the files. */
  public List<String> notes() {
    return notes;
  }

  public MatchReport matching() {
    return matching;
  }

  /** The answer, if it was known when the time ran out. */
  public Optional<Answer> answerSoFar() {
    return Optional.ofNullable(withoutHint);
  }

  /** The gates that have not cancelled, unless the sides are words or a proof was found. */
  public Optional<LeftoverReport> leftover() {
    CircuitProver prover = unfinished;
    Sides sides = circuits;
    return prover == null || sides == null
        ? Optional.empty()
        : prover
            .leftovers()
            .map(
                gates ->
                    new LeftoverReport(gates, (CircuitFile) sides.left, (CircuitFile) sides.right));
  }

  /**
   * Returns a checked answer.
   *
   * @throws OverBudgetException if there is none within the budget
   */
  public Answer decide(Sides sides, Budget budget) {
    notes = sides.notes();
    matching = sides.matching();
    try {
      return sides.left instanceof WordFile left
          ? words(sides, left.word(), ((WordFile) sides.right).word(), budget)
          : circuits(sides, budget);
    } catch (RejectedException e) {
      throw new IllegalStateException("our own answer does not check: " + e.getMessage(), e);
    }
  }

  private static Answer words(Sides sides, Word left, Word right, Budget budget)
      throws RejectedException {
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
              new Hadamards(sides.size, sides.request.strategy().under(budget), budget)
                  .prove(left, right)),
          budget);
    }
    Matrix.Difference entry = difference.get();
    List<String> lines =
        List.of(
            "the entry in row " + entry.row() + ", column " + entry.column() + " of the matrix",
            "  is " + entry.left() + " in " + sides.left.name(),
            "  and " + entry.right() + " in " + sides.right.name());
    return different(
        sides, RefutationWriter.ofWords(sides.size, left, right, entry), lines, budget);
  }

  private Answer circuits(Sides sides, Budget budget) throws RejectedException {
    CircuitProver prover = new CircuitProver(sides.request.strategy(), budget);
    circuits = sides;
    unfinished = prover;
    Decision decision = prover.decide(sides.question());
    if (decision instanceof Decision.Equal equal) {
      unfinished = null;
      return equal(sides, equal.proof(), budget);
    }
    Decision.Different different = (Decision.Different) decision;
    List<String> lines =
        new ArrayList<>(
            DifferenceReport.of(
                different.evidence(), (CircuitFile) sides.left, (CircuitFile) sides.right));
    Answer.Different answer =
        different(sides, RefutationWriter.ofCircuits(different.evidence()), lines, budget);
    withoutHint = answer;
    prover.locate();
    different
        .holdsWith()
        .map(phase -> hint(Relaxation.NONE.withPhase(phase)))
        .or(() -> hint(sides.question()))
        .ifPresent(hint -> lines.add(0, hint));
    return new Answer.Different(answer.refutation(), lines);
  }

  private static Answer equal(Sides sides, Proof proof, Budget budget) throws RejectedException {
    budget.report("the replay of the proof is left");
    ReplayedProof certificate = ReplayedProof.of(proof, budget);
    Claim claim = certificate.verified().claim();
    new ClaimTie(sides).requireProvedBy(claim);
    return new Answer.Equal(certificate, List.of(claim.statement()));
  }

  private static Answer.Different different(
      Sides sides, String refutation, List<String> lines, Budget budget) throws RejectedException {
    try {
      new ClaimTie(sides)
          .requireRefutedBy(RefutationVerifier.verify(Source.of("refutation", refutation), budget));
    } catch (BadInputException e) {
      throw new IllegalStateException("our own evidence does not check: " + e.getMessage(), e);
    }
    return new Answer.Different(refutation, List.copyOf(lines));
  }

  /** Names the flags under which the circuits are equal, if that is quickly proved. */
  private static Optional<String> hint(Question asked) {
    if (asked.allowed().measured().isPresent()
        || !asked.allowed().permutation().isEmpty()
        || (asked.allowed().anyPermutation()
            && (asked.allowed().ignoresPhases()
                || (asked.allowed().allowsPhase(Angle.PI) && !asked.has(Gate.Kind.P))))
        || Witnesses.differInParity(asked)) {
      return Optional.empty();
    }
    Budget brief = Budget.of(HINT_TIME);
    try {
      Optional<Relaxation> found =
          new CircuitProver(FastStrategy::new, brief).relaxationThatHolds(asked);
      return found.map(ProofRun::hint);
    } catch (OverBudgetException e) {
      return Optional.empty();
    }
  }

  private static String hint(Relaxation relaxation) {
    boolean permuted = !relaxation.permutation().isEmpty();
    String order = "the order " + relaxation.permutation() + " of the outputs";
    Angle phase = relaxation.phase();
    String factor = phase.isPi() ? "a global sign" : "the global phase e^(i pi " + phase + ")";
    return "the circuits differ only by "
        + (phase.isZero() ? order : factor + (permuted ? " and " + order : ""))
        + ": they are equal with"
        + (phase.isZero() ? "" : phase.isPi() ? " --up-to-sign" : " --up-to-phase")
        + (permuted ? " --up-to-permutation" : "");
  }
}
