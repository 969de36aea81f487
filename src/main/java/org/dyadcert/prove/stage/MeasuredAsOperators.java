package org.dyadcert.prove.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.measured.Uncomputation;
import org.dyadcert.measured.UnobservedGates;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;

/** Proves a claim about measured wires from a stronger one, about operators up to a phase. */
public final class MeasuredAsOperators implements Stage {
  /** What is done to each side first. */
  public enum Way {
    UNCHANGED,
    TRIMMED,
    UNCOMPUTED
  }

  private final Way way;
  private final boolean isQuick;

  /** A quick one gives the stronger claim to the quick stages alone. */
  public MeasuredAsOperators(Way way, boolean isQuick) {
    this.way = way;
    this.isQuick = isQuick;
  }

  @Override
  public boolean takes(Question question) {
    return question.allowed().measured().isPresent() && question.hasFixedOrder();
  }

  @Override
  public boolean isQuick() {
    return isQuick && way == Way.UNCHANGED;
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    Question question = goal.question();
    Relaxation stronger = question.allowed().unmeasured().withPhases(Relaxation.Phases.ANY);
    if (way == Way.UNCHANGED) {
      return prove(goal, question.allowing(stronger)).map(Decision.Equal::new);
    }
    Budget budget = goal.budget().limitedTo(Budget.DEFAULT_STEPS);
    CircuitDerivation left = new CircuitDerivation(question.left(), budget);
    CircuitDerivation right = new CircuitDerivation(question.right(), budget);
    BitSet observed = question.allowed().measuredSet();
    boolean isTrimmed = UnobservedGates.drop(left, observed);
    isTrimmed |= UnobservedGates.drop(right, observed);
    int wires = question.wires();
    List<Integer> clean = new ArrayList<>(question.ancillas());
    if (way == Way.UNCOMPUTED) {
      List<Integer> measured = question.allowed().measured().orElseThrow();
      Uncomputation.append(left, measured);
      Uncomputation.append(right, measured);
      for (int copies = 0; copies < measured.size(); copies++) {
        clean.add(wires++);
      }
    } else if (!isTrimmed) {
      return Optional.empty();
    }
    Question reduced =
        new Question(
            new Circuit(wires, left.gates()),
            new Circuit(wires, right.gates()),
            stronger.withAncillas(clean));
    return prove(goal, reduced).map(proof -> joined(goal, left, proof, right));
  }

  /** Evidence against the stronger claim says nothing of the measured one. */
  private Optional<Proof.OfCircuits> prove(Goal goal, Question stronger) {
    Goal reduced = goal.about(stronger);
    Decision decision = isQuick ? reduced.decideQuickly().orElse(null) : reduced.decide();
    return decision instanceof Decision.Equal equal ? Optional.of(equal.proof()) : Optional.empty();
  }

  private static Decision joined(
      Goal goal, CircuitDerivation left, Proof.OfCircuits middle, CircuitDerivation right) {
    for (Gate phase : middle.relaxation().suffix()) {
      left.insertIdle(left.size(), phase);
    }
    return goal.equal(Angle.ZERO, CircuitStep.joined(left.steps(), middle.steps(), right.steps()));
  }
}
