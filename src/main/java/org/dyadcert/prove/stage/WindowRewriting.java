package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.ExhaustiveRun;
import org.dyadcert.refute.verify.Witnesses;
import org.dyadcert.rewrite.loop.LoopProver;

/** Replaces small windows of the miter by cheaper ones, and erases classical stretches. */
public final class WindowRewriting implements Stage {
  /** A classical core with no more letters than this is sorted faster than windows are found. */
  private static final double CHEAP_CORE = 150_000;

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
    if (Witnesses.differInParity(goal.question()) || isCheapClassical(miters.cheapest().core())) {
      return Optional.empty();
    }
    ExhaustiveRun.reportIfEqual(miters.shortest().core(), EXACT_WORK, goal.budget());
    return miters.rewriteWindows().map(Decision.Equal::new);
  }

  private static boolean isCheapClassical(Question core) {
    return LoopProver.cost(core.left().gates()) < CHEAP_CORE
        && core.ancillas().isEmpty()
        && !core.has(Gate.Kind.H);
  }
}
