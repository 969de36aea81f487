package org.dyadcert.prove.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.CommonEnds;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.GlobalPhase;
import org.dyadcert.phase.HalvedLoop;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.rotation.RotationFolding;
import org.dyadcert.simulate.Simulator;

/**
 * The last resort for phase gates. It halves what merging leaves of the miter until no phase gate
 * is left, and gives that to the other stages. That is complete, but each level adds a wire, and
 * with T's each H becomes four: it is for a few gates on a few wires.
 */
public final class FullHalving implements Stage {
  private static final int MAX_GATES = 5_000;
  private static final int MAX_HALVED_WIRES = 10;
  private static final long SIMULATION_WORK = 10_000_000;

  @Override
  public boolean takes(Question question) {
    return question.isPlain() && question.has(Gate.Kind.P);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    Question question = goal.question();
    BitSet ancillas = question.allowed().ancillaSet();
    CommonEnds ends = CommonEnds.of(question.left(), question.right(), ancillas);
    List<Gate> back = Circuit.inverse(ends.between(question.right()));
    List<Gate> gates = Circuit.concat(ends.between(question.left()), back);
    if (gates.size() > MAX_GATES) {
      return Optional.empty();
    }
    CircuitDerivation miter =
        new CircuitDerivation(
            new Circuit(question.wires(), gates), goal.budget().limitedTo(Budget.DEFAULT_STEPS));
    RotationFolding.run(miter, ancillas, goal.budget());
    goal.budget().checkTime();
    Optional<Angle> found = phaseOf(miter.gates(), goal.budget());
    if (found.isEmpty() || !question.allowed().allowsPhase(found.get().negate())) {
      return Optional.empty();
    }
    List<Gate> phase = Gate.phases(found.get());
    GateSteps.insertWithInverse(miter, 0, phase);
    if (!HalvedLoop.erase(miter, phase.size(), ancillas, halved -> prove(goal, halved))) {
      return Optional.empty();
    }
    CircuitDerivation proof =
        new CircuitDerivation(question.left(), miter.budget().limitedTo(Budget.DEFAULT_STEPS));
    GateSteps.insertWithInverse(proof, proof.size() - ends.tail(), back);
    miter.steps().forEach(step -> proof.perform(step.shifted(ends.head())));
    return Optional.of(
        goal.equal(
            found.get().negate(),
            phase.isEmpty() ? proof.steps() : GlobalPhase.stepsThatClaim(proof, ends.head())));
  }

  /** The phase that the gates put on the input 0, if they do nothing else to it. */
  private static Optional<Angle> phaseOf(List<Gate> gates, Budget budget) {
    BitSet zero = new BitSet();
    return new Simulator(1 << MAX_HALVED_WIRES, SIMULATION_WORK, budget)
        .run(gates, zero)
        .filter(state -> state.support().equals(List.of(zero)))
        .flatMap(state -> Cyclotomic.ONE.angleTo(state.amplitude(zero)));
  }

  private static Optional<CircuitLemma> prove(Goal goal, Circuit loop) {
    int level = loop.level();
    Circuit nothing = new Circuit(loop.wires(), List.of());
    if (loop.wires() + level > MAX_HALVED_WIRES) {
      return Optional.empty();
    } else if (level > 0) {
      return prove(goal, Halving.of(loop, level))
          .map(halved -> CircuitLemma.byHalving("loop", loop, nothing, halved));
    }
    return goal.about(new Question(loop, nothing, Relaxation.NONE)).decide()
            instanceof Decision.Equal equal
        ? Optional.of(CircuitLemma.bySteps("loop halved", loop, nothing, equal.proof().steps()))
        : Optional.empty();
  }
}
