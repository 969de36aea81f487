package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.InputSearch;

/**
 * Looks for an input that tells the circuits apart, where they have phase gates or the claim is
 * about measured wires. No core of the miter can stand in for them then.
 */
public final class SimulatingWhole implements Stage {
  private final InputSearch.Effort effort;

  public SimulatingWhole(InputSearch.Effort effort) {
    this.effort = effort;
  }

  @Override
  public boolean takes(Question question) {
    return !question.allowed().anyPermutation() && !MiterAttempts.fits(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return InputSearch.of(goal.question(), effort, goal.budget())
        .run(List.of())
        .map(Decision.Different::new);
  }
}
