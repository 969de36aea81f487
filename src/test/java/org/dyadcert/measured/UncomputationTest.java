package org.dyadcert.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class UncomputationTest {
  private static final List<Integer> MEASURED = List.of(1);

  private static CircuitDerivation uncomputed(Circuit circuit) {
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    Uncomputation.append(proof, MEASURED);
    return proof;
  }

  @Test
  void theStepsHoldInAMeasuredClaim() {
    Circuit circuit = Samples.cliffordT(new Random(1), 3, 12);
    CircuitDerivation proof = uncomputed(circuit);
    Relaxation claim = Relaxation.NONE.withMeasured(MEASURED).withAncillas(List.of(3));
    Circuit end = new Circuit(4, proof.gates());
    Replays.check(new Proof.OfCircuits(circuit.paddedTo(4), end, claim, proof.steps()));
  }

  @Test
  void circuitsMeasureAlikeJustIfTheyBecomeEqual() {
    Random random = new Random(2);
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 60; round++) {
      Circuit left = Samples.cliffordT(random, 2, 6);
      List<Gate> longer = Circuit.concat(left.gates(), Samples.cliffordT(random, 2, 3).gates());
      Circuit right = new Circuit(2, longer);
      boolean alike =
          ExactMatrix.holds(new Question(left, right, Relaxation.NONE.withMeasured(MEASURED)));
      assertEquals(
          alike, ExactMatrix.equal(3, uncomputed(left).gates(), uncomputed(right).gates()));
      answers.add(alike);
    }
    assertEquals(Set.of(true, false), answers);
  }
}
