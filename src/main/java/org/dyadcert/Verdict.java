package org.dyadcert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dyadcert.engine.Answer;
import org.dyadcert.engine.ProofRun;
import org.dyadcert.report.LeftoverReport;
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
  private final @Nullable Leftover leftover;
  private final List<String> explanation;
  private final List<String> notes;
  private final Matching matching;

  /** With no answer it is undecided. */
  Verdict(@Nullable Answer answer, List<String> lines, ProofRun run) {
    certificate = answer instanceof Answer.Equal equal ? Certificate.of(equal.proof()) : null;
    refutation =
        answer instanceof Answer.Different different ? Document.of(different.refutation()) : null;
    outcome =
        certificate != null
            ? Outcome.EQUAL
            : refutation != null ? Outcome.DIFFERENT : Outcome.UNDECIDED;
    Optional<LeftoverReport> report = run.leftover();
    List<String> all = new ArrayList<>(lines);
    all.addAll(report.isPresent() ? report.get().lines() : List.of());
    leftover = report.isPresent() ? Leftover.of(report.get()) : null;
    all.addAll(run.matching().lines());
    matching = new Matching(run.matching());
    explanation = List.copyOf(all);
    notes = List.copyOf(run.notes());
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

  /** Returns the gates that did not cancel, if circuits are different or undecided. */
  public Optional<Leftover> leftover() {
    return Optional.ofNullable(leftover);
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
