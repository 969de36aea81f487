package org.dyadcert.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.number.Scalar;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

/** Lowering and halving, by which a circuit is handed to a prover of simpler things. */
class EmbeddingsTest {
  @Test
  void aLoweringHasTheMatrixOfItsCircuit() {
    for (int seed = 0; seed < 20; seed++) {
      int wires = 1 + seed % 4;
      Circuit circuit = Samples.circuit(new Random(seed), wires, 12);
      Matrix matrix = Matrix.of(1 << wires, Lowering.lower(circuit));
      Scalar[][] dense = Dense.of(circuit);
      for (int input = 0; input < 1 << wires; input++) {
        for (int output = 0; output < 1 << wires; output++) {
          assertEquals(dense[input][output], matrix.entry(output + 1, input + 1), "" + circuit);
        }
      }
    }
  }

  @Test
  void aPhaseGateHasNoLowering() {
    assertThrows(
        IllegalArgumentException.class, () -> Lowering.lower(Circuit.parse(1, "p(1/2)[0]")));
  }

  /** Equal circuits have equal halvings, and different ones have different halvings. */
  @Test
  void halvingKeepsTheVerdict() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      int level = 1 + seed % 4;
      Circuit left = Samples.withPhases(random, 2, 6, level, 2);
      Circuit pair = Samples.withPhases(random, 2, 4, level, 2);
      List<Gate> tail = seed % 3 == 0 ? pair.gates() : pair.inverse().gates();
      Circuit right =
          new Circuit(2, Circuit.concat(Circuit.concat(pair.gates(), tail), left.gates()));
      assertTrue(Halving.of(right, level).level() < level);
      assertEquals(
          ExactMatrix.equal(2, left.gates(), right.gates()),
          ExactMatrix.equal(3, Halving.of(left, level).gates(), Halving.of(right, level).gates()),
          left + " against " + right);
    }
  }
}
