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
    return evidence(goal.question(), goal.miters().shortest(), goal.budget())
        .map(evidence -> new Decision.Different(evidence, goal.miters().leftovers()));
  }

  private Optional<Evidence> evidence(
      Question question, MiterAttempts.Attempt attempt, Budget budget) {
    InputSearch onCore = new InputSearch(attempt.core(), effort, budget);
    List<Evidence.Witness> coreWitnesses = onCore.run(List.of());
    if (onCore.looksEqual()) {
      return Optional.empty();
    }
    boolean found = !coreWitnesses.isEmpty();
    List<Evidence.Witness> direct =
        new InputSearch(question, found ? InputSearch.Effort.QUICK : effort, budget).run(List.of());
    if (!direct.isEmpty() || !found) {
      return direct.isEmpty()
          ? Optional.empty()
          : Optional.of(new Evidence(question, null, direct));
    }
    Evidence.Reduction reduction =
        attempt.miter().reduce(attempt.rest(), question.ancillas(), false);
    List<Gate> conjugator = reduction.proof().right().gates().subList(0, reduction.conjugator());
    List<BitSet> suggested = new ArrayList<>();
    for (Evidence.Witness witness : coreWitnesses) {
      InputSearch.origin(conjugator, witness.input(), InputSearch.Effort.QUICK.simulator(budget))
          .ifPresent(suggested::add);
    }
    if (!suggested.isEmpty()) {
      direct = new InputSearch(question, InputSearch.Effort.QUICK, budget).run(suggested);
    }
    return Optional.of(
        direct.isEmpty()
            ? new Evidence(question, reduction, coreWitnesses)
            : new Evidence(question, null, direct));
  }
}
