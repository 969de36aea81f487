package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.rotation.RotationProver;

/** Takes a free order of the outputs from the tableau that is left when all rotations merge. */
public final class TableauOrder implements Stage {
  @Override
  public boolean takes(Question question) {
    return question.allowed().anyPermutation()
        && question.has(Gate.Kind.P)
        && !NetlistMatching.looksCompiled(question);
  }

  @Override
  public boolean isQuick() {
    return true;
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    QuickLook look = new QuickLook(goal);
    // Evidence against this order says nothing of the others.
    return RotationProver.permutation(goal.question(), look, goal.budget())
        .map(order -> GivenOrder.restated(goal, order, GivenOrder.goalFor(goal, order).decide()))
        .filter(Decision.Equal.class::isInstance)
        .or(look::decision);
  }
}
