package org.dyadcert.rewrite.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Rewrites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeLemmasTest {
  private static void assertTrueAndProved(CircuitLemma lemma) {
    Rewrites.replay(lemma);
    assertTrue(
        ExactMatrix.equal(lemma.wires(), lemma.left().gates(), lemma.right().gates()), "" + lemma);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "b", "c", "p", "q", "ab", "cc", "pa", "bq", "cp"})
  void twoReflectionsChangePlaces(String shape) {
    assertTrueAndProved(ShapeLemmas.EXCHANGE.get(shape));
  }

  @ParameterizedTest
  @ValueSource(strings = {"z", "x", "z.", ".z", "x.", ".x", ".x.", "..z"})
  void anHPassesAReflection(String shape) {
    assertTrueAndProved(ShapeLemmas.PAST_HADAMARD.get(shape));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void twinsCancel(int xCount) {
    assertEquals(0, ShapeLemmas.TWICE.get(xCount).right().size());
    assertTrueAndProved(ShapeLemmas.TWICE.get(xCount));
  }
}
