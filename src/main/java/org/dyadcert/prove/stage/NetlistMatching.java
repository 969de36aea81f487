package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.lifting.Lifting;
import org.dyadcert.limits.Budget;
import org.dyadcert.measured.UnobservedGates;
import org.dyadcert.netlist.NetlistProver;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.refute.InputSearch;

/** Compares circuits as netlists, once they are lifted so that they have no H. */
public final class NetlistMatching implements Stage {
  /** The questions that it takes, at each of its places in the list of stages. */
  public enum Scope {
    MEASURED,
    WITH_PHASE_GATES,

    /** Its certificates need version 2, so it leaves to the word prover what that can do. */
    TOO_WIDE_FOR_WORDS,
    LEFT_BY_WORDS
  }

  private final Scope scope;

  public NetlistMatching(Scope scope) {
    this.scope = scope;
  }

  @Override
  public boolean takes(Question question) {
    return switch (scope) {
      case MEASURED -> question.hasFixedOrder() && question.allowed().measured().isPresent();
      case WITH_PHASE_GATES -> question.isPlain() && question.has(Gate.Kind.P);
      case TOO_WIDE_FOR_WORDS, LEFT_BY_WORDS -> MiterAttempts.fits(question);
    };
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    Question question = goal.question();
    if (MiterAttempts.fits(question)
        && WordProof.isWithinReach(goal) != (scope == Scope.LEFT_BY_WORDS)) {
      return Optional.empty();
    }
    Budget budget = goal.budget().limitedTo(Budget.DEFAULT_STEPS);
    CircuitDerivation left = new CircuitDerivation(question.left(), budget);
    CircuitDerivation right = new CircuitDerivation(question.right(), budget);
    if (!lift(left, goal) || !lift(right, goal)) {
      return Optional.empty();
    }
    NetlistProver.Outcome outcome =
        NetlistProver.decide(question.about(left.gates(), right.gates()), budget);
    if (outcome instanceof NetlistProver.Equal equal) {
      return Optional.of(
          goal.equal(
              equal.phase(), CircuitStep.joined(left.steps(), equal.steps(), right.steps())));
    }
    return InputSearch.of(question, InputSearch.Effort.THOROUGH, budget)
        .tryOnly(List.of(((NetlistProver.Suspect) outcome).input()))
        .map(Decision.Different::new);
  }

  /** Returns whether no H is left. */
  private static boolean lift(CircuitDerivation side, Goal goal) {
    Lifting.run(side, goal.loops().bridge());
    if (side.circuit().count(Gate.Kind.H) > 0 && goal.question().allowed().measured().isPresent()) {
      UnobservedGates.drop(side, goal.question().allowed().measuredSet());
    }
    return side.circuit().count(Gate.Kind.H) == 0;
  }
}
