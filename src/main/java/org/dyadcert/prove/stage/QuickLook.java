package org.dyadcert.prove.stage;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.verify.RotationForm;

/**
 * Merging rotations is slow to fail on large circuits, so it first asks this for a quicker answer.
 */
final class QuickLook implements BooleanSupplier {
  private final Goal goal;
  private Optional<Decision> decision = Optional.empty();

  QuickLook(Goal goal) {
    this.goal = goal;
  }

  /** What it found, if it was asked. */
  Optional<Decision> decision() {
    return decision;
  }

  /** Looks, and returns whether that decided the goal. */
  @Override
  public boolean getAsBoolean() {
    InputSearch.Effort quick = InputSearch.Effort.QUICK;
    decision =
        goal.question().allowed().anyPermutation()
            ? OrderSearch.bySimulation(goal, null, quick)
            : new SimulatingWhole(quick).attempt(goal);
    if (decision.isEmpty() && RotationForm.takes(goal.question())) {
      decision = new Observing(quick).attempt(goal);
    }
    return decision.isPresent();
  }
}
