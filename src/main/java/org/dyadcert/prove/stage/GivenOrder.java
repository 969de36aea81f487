package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.refute.Evidence;

/** Reduces a question that names an order of the outputs, by appending its swaps to LEFT. */
public final class GivenOrder implements Stage {
  @Override
  public boolean takes(Question question) {
    return !question.allowed().anyPermutation() && !question.allowed().permutation().isEmpty();
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    List<Integer> order = goal.question().allowed().permutation();
    return Optional.of(restated(goal, order, goalFor(goal, order).decide()));
  }

  /** The goal for one order of the outputs. */
  static Goal goalFor(Goal goal, List<Integer> order) {
    return goal.about(goal.question().permuted(order));
  }

  /**
   * Puts a decision of {@link #goalFor} in the first goal's terms. Evidence is against that order
   * alone.
   */
  static Decision restated(Goal goal, List<Integer> order, Decision decision) {
    if (decision instanceof Decision.Equal equal) {
      return new Decision.Equal(restated(goal, order, equal.proof()));
    }
    Decision.Different different = (Decision.Different) decision;
    Evidence evidence = different.evidence();
    Question ordered = goal.question().allowing(goal.question().allowed().withPermutation(order));
    Evidence.Grounds grounds =
        evidence.grounds() instanceof Evidence.OtherPhase other
            ? new Evidence.OtherPhase(restated(goal, order, other.proof()))
            : evidence.grounds();
    return new Decision.Different(
        new Evidence(ordered, evidence.reduction(), grounds), different.holdsWith());
  }

  private static Proof.OfCircuits restated(Goal goal, List<Integer> order, Proof.OfCircuits proof) {
    return new Proof.OfCircuits(
        goal.question().left(),
        proof.right(),
        proof.relaxation().withPermutation(order),
        proof.steps());
  }
}
