package org.dyadcert.refute;

import java.util.BitSet;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.number.Angle;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;

/** The exact outputs of both circuits on one input. */
public record Observation(BitSet input, State left, State right) {
  public static Optional<Observation> of(Question question, BitSet input, Simulator simulator) {
    Optional<State> left = simulator.run(question.left().gates(), input);
    Optional<State> right = left.isEmpty() ? left : simulator.run(question.right().gates(), input);
    return right.isEmpty()
        ? Optional.empty()
        : Optional.of(new Observation(input, left.orElseThrow(), right.get()));
  }

  public boolean rulesOut(int sign) {
    return left.difference(right, sign > 0 ? Angle.ZERO : Angle.PI).isPresent();
  }

  /** An amplitude that shows the difference, for that sign if there is one. */
  public Evidence.Witness witness(int sign) {
    BitSet output = left.difference(right, sign > 0 ? Angle.ZERO : Angle.PI).orElse(left.first());
    return new Evidence.Witness(input, output, left.amplitude(output), right.amplitude(output));
  }
}
