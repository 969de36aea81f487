package org.dyadcert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dyadcert.engine.Answer;
import org.dyadcert.engine.ProofRun;
import org.jspecify.annotations.Nullable;

/** The answer to a claim. "Equal" was replayed by the checker, and "different" was verified. */
public final class Verdict {
  /** The three answers. */
  public enum Outcome {
    EQUAL,
    DIFFERENT,
    UNDECIDED
  }

  private final Outcome outcome;
  private final @Nullable Certificate certificate;
  private final @Nullable Document refutation;
  private final List<String> explanation;
  private final List<String> notes;
  private final Matching matching;

  Verdict(
      Outcome outcome,
      @Nullable Certificate certificate,
      @Nullable Document refutation,
      List<String> explanation,
      ProofRun run) {
    List<String> lines = new ArrayList<>(explanation);
    lines.addAll(run.matching().lines());
    this.outcome = outcome;
    this.certificate = certificate;
    this.refutation = refutation;
    this.explanation = Collections.unmodifiableList(lines);
    this.notes = List.copyOf(run.notes());
    this.matching = new Matching(run.matching());
  }

  static Verdict of(Answer answer, ProofRun run) {
    return answer instanceof Answer.Equal equal
        ? new Verdict(Outcome.EQUAL, Certificate.of(equal.proof()), null, answer.lines(), run)
        : new Verdict(
            Outcome.DIFFERENT,
            null,
            Document.of(((Answer.Different) answer).refutation()),
            answer.lines(),
            run);
  }

  /** Returns the answer. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the proof, if the answer is "equal". */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /** Returns the evidence as JSON, if the answer is "different". */
  public Optional<Document> refutation() {
    return Optional.ofNullable(refutation);
  }

  /**
   * Returns lines for a person: the claim that was proved, the difference, or what is left; and
   * then those of the matching.
   */
  public List<String> explanation() {
    return explanation;
  }

  /** Returns how the wires were matched, and which marks were not applied. */
  public Matching matching() {
    return matching;
  }

  /** Returns notes and warnings about the files, such as dropped measurements. */
  public List<String> notes() {
    return notes;
  }
}
