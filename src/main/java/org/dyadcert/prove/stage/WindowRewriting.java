package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.ExhaustiveRun;
import org.dyadcert.refute.verify.Witnesses;

/** Replaces small windows of the miter by cheaper ones, and erases classical stretches. */
public final class WindowRewriting implements Stage {
  /** The simulation that it is worth to be able to say, at a timeout, that the two are equal. */
  private static final long EXACT_WORK = 1_000_000;

  @Override
  public boolean takes(Question question) {
    return MiterAttempts.fits(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    MiterAttempts miters = goal.miters();
    miters.cancelGently();
    if (Witnesses.differInParity(goal.question()) || miters.cheapest().isCheapClassical()) {
      return Optional.empty();
    }
    if (miters.isLong()) {
      ExhaustiveRun.reportIfEqual(miters.shortest().core(), EXACT_WORK, goal.budget());
    }
    return miters.rewriteWindows().map(Decision.Equal::new);
  }
}
