package org.dyadcert.rewrite.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class ReflectionTest {
  private static final int WIRES = 3;

  /** All 27 on three wires. */
  private static List<Reflection> all() {
    List<Reflection> all = new ArrayList<>();
    for (int code = 0; code < 27; code++) {
      int[] bases = {code % 3, code / 3 % 3, code / 9};
      all.add(
          Reflection.of(
              IntStream.range(0, WIRES).filter(wire -> bases[wire] == 1).toArray(),
              IntStream.range(0, WIRES).filter(wire -> bases[wire] == 2).toArray()));
    }
    return all;
  }

  private static boolean equal(List<Reflection> left, List<Reflection> right) {
    return ExactMatrix.equal(
        WIRES, ReflectionSteps.spelling(left), ReflectionSteps.spelling(right));
  }

  @Test
  void twoCommuteWithNoConflictAndLeaveTheirCommutatorWithOne() {
    for (Reflection one : all()) {
      for (Reflection other : all()) {
        assertEquals(one.conflicts(other), other.conflicts(one));
        if (one.conflicts(other) == 0) {
          assertTrue(equal(List.of(one, other), List.of(other, one)), one + " " + other);
        } else if (one.conflicts(other) == 1) {
          assertTrue(
              equal(List.of(one, other), List.of(other, one, one.commutator(other))),
              one + " " + other);
        }
      }
    }
  }

  @Test
  void flippingAWireIsConjugatingByH() {
    List<Gate> hadamard = List.of(Gate.h(1));
    for (Reflection item : all()) {
      assertEquals(item.length(), item.spelling().size());
      assertTrue(
          ExactMatrix.equal(
              WIRES,
              Circuit.concat(hadamard, item.spelling()),
              Circuit.concat(item.flipped(1).spelling(), hadamard)));
    }
  }

  @Test
  void aCircuitIsItsReflectionsAndThenItsHadamards() {
    for (int seed = 0; seed < 20; seed++) {
      Circuit circuit = Samples.circuit(new Random(seed), WIRES, 20);
      ReflectionCircuit pushed = ReflectionCircuit.of(circuit);
      List<Gate> gates = ReflectionSteps.spelling(pushed.items());
      gates.addAll(ReflectionCircuit.hadamardGates(pushed.hadamards()));
      assertTrue(ExactMatrix.equal(WIRES, circuit.gates(), gates));
    }
  }
}
