package org.dyadcert.prove.stage;

import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.rotation.RotationProver;

/** Merges the rotations of the miter, and erases the Clifford loop that is left. */
public final class RotationMerging implements Stage {
  private final boolean withPhaseGates;

  /** Without phase gates it is a late resort, because its certificates need version 2. */
  public RotationMerging(boolean withPhaseGates) {
    this.withPhaseGates = withPhaseGates;
  }

  @Override
  public boolean takes(Question question) {
    return question.isPlain() && question.has(Gate.Kind.P) == withPhaseGates;
  }

  @Override
  public boolean isQuick() {
    return withPhaseGates;
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    return RotationProver.prove(goal.question(), goal.budget())
        .filter(proof -> goal.question().allowed().allowsPhase(proof.relaxation().phase()))
        .map(Decision.Equal::new);
  }
}
