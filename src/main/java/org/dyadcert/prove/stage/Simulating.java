package org.dyadcert.prove.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.simulate.Input;

/**
 * Looks for an input that tells the circuits apart: on the circuits themselves if they can be
 * simulated, and otherwise on what is left of their miter.
 */
public final class Simulating implements Stage {
  private final InputSearch.Effort effort;

  public Simulating(InputSearch.Effort effort) {
    this.effort = effort;
  }

  @Override
  public boolean takes(Question question) {
    return MiterAttempts.fits(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return evidence(goal).map(Decision.Different::new);
  }

  private Optional<Evidence> evidence(Goal goal) {
    Question question = goal.question();
    Budget budget = goal.budget();
    MiterAttempts.Attempt attempt = goal.miters().shortest();
    Optional<Evidence> onCore = goal.search(attempt.core(), effort);
    Optional<Evidence> direct =
        goal.search(question, onCore.isPresent() ? InputSearch.Effort.QUICK : effort);
    if (direct.isPresent() || onCore.isEmpty()) {
      return direct;
    }
    Evidence.Reduction reduction =
        attempt.miter().reduce(attempt.rest(), question.ancillas(), false);
    List<Gate> conjugator = reduction.proof().right().gates().subList(0, reduction.conjugator());
    List<BitSet> suggested = new ArrayList<>();
    for (Input input : onCore.get().inputs()) {
      InputSearch.origin(conjugator, input.first(), InputSearch.Effort.QUICK.simulator(budget))
          .ifPresent(suggested::add);
    }
    return InputSearch.of(question, InputSearch.Effort.QUICK, budget)
        .tryOnly(suggested)
        .or(() -> Optional.of(onCore.get().through(reduction, question)));
  }
}
