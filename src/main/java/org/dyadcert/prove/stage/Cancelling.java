package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;

/**
 * Pushes swaps to the end, cancels twins in the miter, and drops gates that read a clean ancilla.
 */
public final class Cancelling implements Stage {
  @Override
  public boolean takes(Question question) {
    return MiterAttempts.fits(question);
  }

  @Override
  public boolean isQuick() {
    return true;
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return goal.miters().cancel().map(Decision.Equal::new);
  }
}
