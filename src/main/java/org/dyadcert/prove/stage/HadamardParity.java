package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.verify.Witnesses;

/** Without phase gates, an odd number of H's leaves the entries of just one circuit rational. */
public final class HadamardParity implements Stage {
  @Override
  public boolean takes(Question question) {
    return MiterAttempts.fits(question) && Witnesses.differInParity(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return Optional.of(new Decision.Different(Evidence.ofParity(goal.question())));
  }
}
