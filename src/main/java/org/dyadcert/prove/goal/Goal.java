package org.dyadcert.prove.goal;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.Cuts;
import org.dyadcert.rewrite.loop.LoopProver;
import org.jspecify.annotations.Nullable;

/** A question on its way through the stages, with what they have learnt about it so far. */
public final class Goal {
  private final Question question;
  private final List<Stage> stages;
  private final LoopProver loops;
  private @Nullable MiterAttempts miters;
  private @Nullable Cuts cuts;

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

  /** What is left of the miter when its rotations have merged. Only if {@link Cuts#takes} it. */
  public Cuts cuts() {
    if (cuts == null) {
      cuts = new Cuts(question, budget());
    }
    return cuts;
  }

  /** The gates that have not cancelled so far. */
  public Leftovers leftovers() {
    return miters == null ? Leftovers.NONE : miters.leftovers();
  }

  /** The goal that a stage reduces this one to. */
  public Goal about(Question other) {
    return new Goal(other, stages, loops);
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
      if (stage.isQuick() && stage.takes(question)) {
        Optional<Decision> decision = stage.attempt(this);
        if (decision.isPresent()) {
          return decision;
        }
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
