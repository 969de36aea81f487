package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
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
  /**
   * The questions that it takes, at each of its places in the list of stages. Its certificates need
   * version 2, so it leaves to the windows and the word prover whatever they may prove.
   */
  public enum Scope {
    /** See {@link NetlistMatching#looksCompiled}. */
    COMPILED,
    /** The claim needs version 2 anyway. */
    VERSION_2,
    /** A long miter, too wide for the word prover, in which windows find little. */
    UNRELATED,
    TOO_WIDE_FOR_WORDS,
    ANY
  }

  /** Spelled as rotations, a gate on more wires matches no compiler's chain of Toffolis. */
  private static final int TOFFOLI_WIDTH = 3;

  private final Scope scope;

  public NetlistMatching(Scope scope) {
    this.scope = scope;
  }

  /** Whether one side is a netlist, and the other has phase gates that are no use to merge. */
  static boolean looksCompiled(Question question) {
    boolean isLeftPlain = question.left().count(Gate.Kind.H) == 0;
    Circuit original = isLeftPlain ? question.left() : question.right();
    Circuit compiled = isLeftPlain ? question.right() : question.left();
    if (original.count(Gate.Kind.H) > 0 || compiled.count(Gate.Kind.P) == 0) {
      return false;
    }
    return compiled.count(Gate.Kind.H) > 0
        && (hasWideGate(original) || question.allowed().measured().isPresent());
  }

  static boolean hasWideGate(Circuit circuit) {
    for (Gate gate : circuit.gates()) {
      if (gate.width() > TOFFOLI_WIDTH) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean takes(Question question) {
    return switch (scope) {
      case COMPILED -> question.hasFixedOrder() && looksCompiled(question);
      case VERSION_2 -> question.hasFixedOrder() && !MiterAttempts.fits(question);
      case UNRELATED, TOO_WIDE_FOR_WORDS, ANY -> MiterAttempts.fits(question);
    };
  }

  @Override
  public boolean isQuick() {
    return scope == Scope.COMPILED;
  }

  private boolean isDue(Goal goal) {
    return switch (scope) {
      case COMPILED, VERSION_2, ANY -> true;
      case UNRELATED ->
          goal.miters().isLong()
              && !WordProof.isWithinReach(goal)
              && goal.miters().resistsWindows();
      case TOO_WIDE_FOR_WORDS -> !WordProof.isWithinReach(goal);
    };
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    if (!isDue(goal) || !goal.isNewTo(this)) {
      return Optional.empty();
    }
    Question question = goal.question();
    Budget budget = goal.budget().limitedTo(Budget.DEFAULT_STEPS);
    CircuitDerivation left = new CircuitDerivation(question.left(), budget);
    CircuitDerivation right = new CircuitDerivation(question.right(), budget);
    // The shorter side is the quicker to show that this is no netlist.
    boolean isLeftShorter = left.size() <= right.size();
    if (!lift(isLeftShorter ? left : right, goal) || !lift(isLeftShorter ? right : left, goal)) {
      return Optional.empty();
    }
    NetlistProver.Outcome outcome =
        NetlistProver.decide(
            question.about(left.gates(), right.gates()), goal.loops().bridge(), budget);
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
