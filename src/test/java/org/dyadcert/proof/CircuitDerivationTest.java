package org.dyadcert.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.testing.Rewrites;
import org.junit.jupiter.api.Test;

class CircuitDerivationTest {
  /** x[0,1] x[0,1] = nothing. */
  private static final CircuitLemma TWICE = twice();

  private static CircuitLemma twice() {
    CircuitDerivation proof = start(2, "x[0,1] x[0,1]");
    ReflectionSteps.cancelNested(proof, 0, 1);
    return proof.toLemma("twice");
  }

  private static CircuitDerivation start(int wires, String gates) {
    return new CircuitDerivation(Circuit.parse(wires, gates), Budget.untimed());
  }

  @Test
  void packedStepsReadBackAsTheyWereGiven() {
    int[][] wires = {{0, 127, 128, 1 << 14, Integer.MAX_VALUE - 1}, {}};
    List<CircuitStep> steps = new ArrayList<>();
    for (String gate : List.of("h[300]", "x[7,2]", "z[]", "p(2147483647/1073741824)[1,70000]")) {
      steps.add(new CircuitStep.Idle(Gate.parse(gate), 1 << 21, steps.size() % 2 == 0));
    }
    steps.add(new CircuitStep.Move(Integer.MAX_VALUE, 0));
    steps.add(new CircuitStep.Rewrite(TWICE, 200, wires, true));
    List<CircuitStep> packed = CircuitSteps.copyOf(steps);

    assertEquals(steps.subList(0, 5), packed.subList(0, 5));
    CircuitStep.Rewrite rewrite = (CircuitStep.Rewrite) packed.get(5);
    assertEquals(
        List.of(TWICE, 200, true), List.of(rewrite.lemma(), rewrite.at(), rewrite.reverse()));
    assertArrayEquals(wires, rewrite.wires());
    assertThrows(IndexOutOfBoundsException.class, () -> packed.get(6));
    assertThrows(UnsupportedOperationException.class, () -> packed.add(rewrite));
  }

  @Test
  void aLemmaDoesNotChangeWhenItsDerivationGoesOn() {
    CircuitDerivation proof = start(2, "");
    proof.unapply(TWICE, 0, new int[] {0}, new int[] {1});
    CircuitLemma lemma = proof.toLemma("pair");
    proof.apply(TWICE, 0, new int[] {0}, new int[] {1});

    assertEquals(List.of(), proof.steps());
    assertEquals(1, lemma.steps().size());
    Rewrites.replay(lemma);
  }

  @Test
  void aControlStandsForAnySetOfWires() {
    Circuit circuit = Circuit.parse(70, "x[1,65,2] x[1,65,2] x[3] x[3]");
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    for (int[] wrong : new int[][] {{1}, {1, 65, 3}, {65, 4}}) {
      assertThrows(IllegalStateException.class, () -> proof.apply(TWICE, 0, wrong, new int[] {2}));
    }
    proof.apply(TWICE, 0, new int[] {65, 1}, new int[] {2});
    proof.apply(TWICE, 0, new int[0], new int[] {3});
    assertEquals(List.of(), proof.gates());
    Rewrites.replay(circuit, proof, List.of());
  }

  @Test
  void aMovePassesOnlyGatesOnOtherWires() {
    CircuitDerivation proof = start(70, "h[1] x[65,2] z[1]");
    proof.move(0, 1);
    assertThrows(IllegalStateException.class, () -> proof.move(1, 2));
    proof.move(1, 0);
    assertEquals(List.of(), proof.steps());
  }

  /** A scratch wire would make it a certificate of version 2. */
  @Test
  void aStepThatIsUndoneNeedsNoScratchWire() {
    CircuitDerivation proof = start(2, "");
    proof.unapply(TWICE, 0, new int[] {0}, new int[] {2});
    proof.unapply(TWICE, 0, new int[] {3}, new int[] {5});
    assertEquals(4, CircuitStep.scratch(proof.steps(), 2));
    proof.apply(TWICE, 0, new int[] {3}, new int[] {5});
    assertEquals(1, CircuitStep.scratch(proof.steps(), 2));
    proof.apply(TWICE, 0, new int[] {0}, new int[] {2});
    assertEquals(0, proof.toLemma("").scratch());
  }
}
