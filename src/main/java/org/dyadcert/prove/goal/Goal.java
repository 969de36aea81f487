package org.dyadcert.prove.goal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.Cuts;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.verify.RotationForm;
import org.dyadcert.rewrite.loop.LoopProver;
import org.jspecify.annotations.Nullable;

/** A question on its way through the stages, with what they have learnt about it so far. */
public final class Goal {
  private final Question question;
  private final List<Stage> stages;
  private final LoopProver loops;
  private @Nullable Cuts cuts;
  private boolean looksEqual;

  // After a timeout, another thread reads these.
  private volatile @Nullable MiterAttempts miters;
  private volatile @Nullable Leftovers unmerged;

  /** The first goal that it was reduced to with the same gates in the same places. */
  private volatile @Nullable Goal restated;

  private final Set<Class<? extends Stage>> tried = new HashSet<>();

  /** The loop prover keeps its lemmas from goal to goal, and has the budget. */
  public Goal(Question question, List<Stage> stages, LoopProver loops) {
    this.question = question;
    this.stages = stages;
    this.loops = loops;
  }

  public Question question() {
    return question;
  }

  public LoopProver loops() {
    return loops;
  }

  public Budget budget() {
    return loops.budget();
  }

  /** The miter as reflections, and what is left of it. Only for circuits without phase gates. */
  public MiterAttempts miters() {
    if (miters == null) {
      miters = new MiterAttempts(question, loops);
    }
    return miters;
  }

  /**
   * What is left of the miter when its rotations have merged. Only if {@link RotationForm#takes}
   * it.
   */
  public Cuts cuts() {
    if (cuts == null) {
      cuts = new Cuts(question, budget());
    }
    return cuts;
  }

  /**
   * Whether a test that sees every input found no difference, so that no search for one is worth
   * it.
   */
  public boolean looksEqual() {
    return looksEqual;
  }

  /** Runs a search on the question or on its core, and notes if that {@link #looksEqual}. */
  public Optional<Evidence> search(Question asked, InputSearch.Effort effort) {
    if (looksEqual) {
      return Optional.empty();
    }
    InputSearch search = InputSearch.of(asked, effort, budget());
    Optional<Evidence> evidence = search.run(List.of());
    looksEqual = search.looksEqual();
    return evidence;
  }

  /** The gates that have not cancelled so far. It starts no search. */
  public Leftovers leftovers() {
    return narrowed().orElseGet(() -> Leftovers.between(question));
  }

  private Optional<Leftovers> narrowed() {
    return Optional.ofNullable(miters)
        .flatMap(MiterAttempts::leftovers)
        .filter(found -> !found.isEmpty())
        .or(() -> Optional.ofNullable(restated).flatMap(Goal::narrowed))
        .or(() -> Optional.ofNullable(unmerged).filter(found -> !found.isEmpty()));
  }

  /** Narrows the {@link #leftovers} down by merging rotations, if no stage has narrowed them. */
  public void locate() {
    Goal same = restated;
    if (same != null && same.question.left().size() > question.left().size()) {
      same.locate();
    } else if (unmerged == null && narrowed().isEmpty() && RotationForm.takes(question)) {
      unmerged = Leftovers.at(question, cuts().suspects());
    }
  }

  /** For a stage with several places in the list: true the first time that it asks. */
  public boolean isNewTo(Stage stage) {
    return tried.add(stage.getClass());
  }

  /** The goal that a stage reduces this one to. */
  public Goal about(Question other) {
    Goal goal = new Goal(other, stages, loops);
    if (restated == null && hasGatesOf(other)) {
      restated = goal;
    }
    return goal;
  }

  /** The other question may have swaps after the left circuit. */
  private boolean hasGatesOf(Question other) {
    List<Gate> left = question.left().gates();
    return other.right().gates().equals(question.right().gates())
        && other.left().size() >= left.size()
        && other.left().gates().subList(0, left.size()).equals(left);
  }

  /**
   * Runs the stages in order, until one decides.
   *
   * @throws OverBudgetException if none does
   */
  public Decision decide() {
    OverBudgetException reason = new OverBudgetException("no prover takes what is left");
    for (Stage stage : stages) {
      try {
        Optional<Decision> decision =
            stage.takes(question) ? stage.attempt(this) : Optional.empty();
        if (decision.isPresent()) {
          return decision.get();
        }
      } catch (OverBudgetException e) {
        budget().checkTime();
        reason = e;
      }
    }
    throw reason;
  }

  /** Runs the quick stages alone. */
  public Optional<Decision> decideQuickly() {
    for (Stage stage : stages) {
      try {
        Optional<Decision> decision =
            stage.isQuick() && stage.takes(question) ? stage.attempt(this) : Optional.empty();
        if (decision.isPresent()) {
          return decision;
        }
      } catch (OverBudgetException e) {
        budget().checkTime();
      }
    }
    return Optional.empty();
  }

  /** The answer for steps that turn LEFT, followed by that global phase, into RIGHT. */
  public Decision equal(Angle phase, List<CircuitStep> steps) {
    return new Decision.Equal(
        new Proof.OfCircuits(
            question.left(), question.right(), question.allowed().withPhase(phase), steps));
  }
}
