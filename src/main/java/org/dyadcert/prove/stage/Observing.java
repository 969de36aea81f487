package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.ObservableSearch;
import org.dyadcert.refute.verify.RotationForm;

/** Refutes wide circuits by what is left of their miter when its rotations have merged. */
public final class Observing implements Stage {
  private final long work;

  public Observing(InputSearch.Effort effort) {
    this.work = effort.work();
  }

  @Override
  public boolean takes(Question question) {
    return question.hasFixedOrder() && RotationForm.takes(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    if (goal.looksEqual()) {
      return Optional.empty();
    }
    Optional<Evidence> evidence =
        ObservableSearch.run(goal.question(), goal.cuts(), work, goal.budget());
    if (evidence.isEmpty()) {
      // If the later stages run out of time, the report can still say where to look.
      goal.locate();
    }
    return evidence.map(Decision.Different::new);
  }
}
