package org.dyadcert.prove.stage;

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
    return question.hasFixedOrder() && !MiterAttempts.fits(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return goal.search(goal.question(), effort).map(Decision.Different::new);
  }
}
