package org.dyadcert.prove.stage;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.lifting.Lifting;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;

/**
 * For a compiled circuit whose original has H's around its wide gates, as Grover's search does. It
 * lifts the phase gates away, and hands the Toffolis and H's that are left to the other stages.
 */
public final class ToffoliRecovery implements Stage {
  @Override
  public boolean takes(Question question) {
    boolean isLeftCompiled = question.left().count(Gate.Kind.P) > 0;
    Circuit original = isLeftCompiled ? question.right() : question.left();
    return question.isPlain()
        && question.has(Gate.Kind.P)
        && original.count(Gate.Kind.P) == 0
        && NetlistMatching.hasWideGate(original);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    Question question = goal.question();
    Budget budget = goal.budget().limitedTo(Budget.DEFAULT_STEPS);
    CircuitDerivation left = new CircuitDerivation(question.left(), budget);
    CircuitDerivation right = new CircuitDerivation(question.right(), budget);
    Angle leftPhase = recover(left, goal);
    Angle rightPhase = recover(right, goal);
    Question recovered =
        question
            .about(withoutPhase(left, leftPhase), withoutPhase(right, rightPhase))
            .allowing(question.allowed().withPhases(Relaxation.Phases.EITHER_SIGN));
    if (recovered.has(Gate.Kind.P)
        || !(goal.about(recovered).decide() instanceof Decision.Equal equal)) {
      return Optional.empty();
    }
    Angle phase = equal.proof().relaxation().phase().plus(rightPhase).minus(leftPhase);
    if (!question.allowed().allowsPhase(phase)) {
      return Optional.empty();
    }
    // The claim's phase and LEFT's become the sign that the proof needs, and then RIGHT's phase.
    List<Gate> claimed = Circuit.concat(left.gates(), Gate.phases(phase));
    CircuitDerivation middle =
        new CircuitDerivation(new Circuit(question.wires(), claimed), budget);
    GateSteps.insertWithInverse(middle, middle.size(), Gate.phases(rightPhase.negate()));
    int first = recovered.left().size();
    while (middle.size() - first - Gate.phases(rightPhase).size() > 1) {
      GateSteps.merge(middle, first);
    }
    equal.proof().steps().forEach(middle::perform);
    return Optional.of(
        goal.equal(phase, CircuitStep.joined(left.steps(), middle.steps(), right.steps())));
  }

  /** Returns the global phase, whose gate it puts last, unless that is a mere sign. */
  private static Angle recover(CircuitDerivation side, Goal goal) {
    if (side.circuit().count(Gate.Kind.P) > 0) {
      Lifting.runAroundHadamards(side, goal.loops().bridge());
    }
    for (int at = side.size() - 1; at >= 0; at--) {
      if (side.gate(at).kind() == Gate.Kind.P && side.gate(at).width() == 0) {
        side.move(at, side.size() - 1);
        return side.gate(side.size() - 1).angle();
      }
    }
    return Angle.ZERO;
  }

  private static List<Gate> withoutPhase(CircuitDerivation side, Angle phase) {
    return side.gates().subList(0, side.size() - Gate.phases(phase).size());
  }
}
