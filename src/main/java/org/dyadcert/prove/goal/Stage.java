package org.dyadcert.prove.goal;

import java.util.Optional;
import org.dyadcert.circuit.Question;

/** One way to settle a goal. It proves it, refutes it, reduces it to other goals, or passes. */
public interface Stage {
  /** Whether it is meant for this kind of question. */
  boolean takes(Question question);

  /**
   * Returns a proof or evidence, or nothing to pass.
   *
   * @throws OverBudgetException to pass with a reason, which is shown if no later stage decides
   */
  Optional<Decision> attempt(Goal goal);

  /** Whether it takes about linear time, so that it may be tried on a mere guess. */
  default boolean isQuick() {
    return false;
  }
}
