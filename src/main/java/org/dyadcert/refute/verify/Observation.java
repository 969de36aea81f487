package org.dyadcert.refute.verify;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;

/** The exact outputs of both circuits on one input. */
public record Observation(Input input, State left, State right) {
  public static Optional<Observation> of(Question question, Input input, Simulator simulator) {
    Optional<State> left = simulator.run(question.left().gates(), input);
    Optional<State> right = left.isEmpty() ? left : simulator.run(question.right().gates(), input);
    return right.isEmpty()
        ? Optional.empty()
        : Optional.of(new Observation(input, left.orElseThrow(), right.get()));
  }

  /**
   * The global phase that turns the left output into the right one, if any does. Only a dyadic
   * angle can: the factor and all its conjugates have modulus 1, and it has no denominator but a
   * power of 2, over which these fields have just one prime. So it is a root of unity.
   */
  public Optional<Angle> phase() {
    Optional<Angle> phase = left.leadingPhaseTo(right);
    return phase.isPresent() && left.difference(right, phase.get()).isEmpty()
        ? phase
        : Optional.empty();
  }

  /** Whether no phase and no order of the outputs that a question allows fits them all. */
  public static boolean ruleOut(Question question, List<Observation> seen, Budget budget) {
    if (question.allowed().anyPermutation()) {
      return PermutationSearch.find(question, seen, budget).isEmpty();
    } else if (question.allowed().measured().isPresent()) {
      throw new IllegalArgumentException("states that differ may still measure alike");
    }
    Optional<Angle> common = Optional.empty();
    for (Observation observation : seen) {
      Optional<Angle> phase = observation.phase();
      if (phase.isEmpty()
          || !question.allowed().allowsPhase(phase.get())
          || (common.isPresent() && !common.equals(phase))) {
        return true;
      }
      common = phase;
    }
    return false;
  }
}
