package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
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
    Question question = goal.question();
    QuickLook look = new QuickLook(goal);
    Optional<Proof.OfCircuits> proof = RotationProver.prove(question, look, goal.budget());
    if (proof.isEmpty()) {
      return look.decision();
    } else if (question.allowed().allowsPhase(proof.get().relaxation().phase())) {
      return proof.map(Decision.Equal::new);
    }
    // Any input shows the phase. If one can be simulated, that is shorter than the proof.
    Evidence evidence =
        InputSearch.of(question, InputSearch.Effort.QUICK, goal.budget())
            .tryOnly(List.of())
            .orElse(new Evidence(question, new Evidence.OtherPhase(proof.get())));
    return Optional.of(
        new Decision.Different(evidence, Optional.of(proof.get().relaxation().phase())));
  }
}
