package org.dyadcert.pauli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class TableauTest {
  private static final int WIRES = 3;

  /** The operator i^k X^x Z^z, so the Z's act first. */
  private static List<Gate> gates(Pauli pauli) {
    List<Gate> gates = new ArrayList<>(Gate.phases(Angle.HALF_PI.times(pauli.quarterTurns())));
    pauli.zWires().stream().forEach(wire -> gates.add(Gate.z(wire)));
    pauli.xWires().stream().forEach(wire -> gates.add(Gate.x(wire)));
    return gates;
  }

  private static Pauli pauli(Random random, int wires) {
    Pauli pauli = Pauli.IDENTITY.turned(random.nextInt(4));
    for (int i = 0; i < 5; i++) {
      int wire = random.nextInt(wires);
      pauli = pauli.times(random.nextBoolean() ? Pauli.x(wire) : Pauli.z(wire));
    }
    return pauli;
  }

  private static List<Gate> clifford(Random random, int wires, int size) {
    return Samples.cliffordT(random, wires, size).gates().stream()
        .filter(Tableau::isClifford)
        .toList();
  }

  @Test
  void productsAndCommutationAreThoseOfTheMatrices() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Pauli one = pauli(random, WIRES);
      Pauli other = pauli(random, WIRES);
      List<Gate> product = Circuit.concat(gates(other), gates(one));
      assertTrue(ExactMatrix.equal(WIRES, gates(one.times(other)), product));
      assertEquals(
          ExactMatrix.equal(WIRES, product, Circuit.concat(gates(one), gates(other))),
          one.commutesWith(other));
    }
  }

  @Test
  void aPauliBeforeTheGatesIsItsImageAfterThem() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      List<Gate> gates = clifford(random, WIRES, 20);
      Pauli after = pauli(random, WIRES);
      Pauli before = Tableau.of(WIRES, gates).atInput(after);
      assertTrue(
          ExactMatrix.equal(
              WIRES, Circuit.concat(gates(before), gates), Circuit.concat(gates, gates(after))));
    }
  }

  @Test
  void theTwoDirectionsAreInverseAcrossManyWords() {
    Random random = new Random(3);
    Tableau tableau = Tableau.of(200, clifford(random, 200, 3000));
    for (int round = 0; round < 50; round++) {
      Pauli pauli = pauli(random, 200);
      assertEquals(pauli, tableau.atOutput(tableau.atInput(pauli)));
    }
  }

  @Test
  void prependingARotationIsPuttingItsGateFirst() {
    Random random = new Random(4);
    for (int turns = 1; turns < 4; turns++) {
      List<Gate> gates = clifford(random, WIRES, 20);
      Tableau prepended = Tableau.of(WIRES, gates);
      prepended.prepend(Pauli.z(1), Angle.HALF_PI.times(turns));
      Tableau whole =
          Tableau.of(WIRES, Circuit.concat(Gate.phases(Angle.HALF_PI.times(turns), 1), gates));
      for (int wire = 0; wire < WIRES; wire++) {
        assertEquals(
            List.of(whole.x(wire), whole.z(wire)), List.of(prepended.x(wire), prepended.z(wire)));
      }
    }
  }

  @Test
  void aTIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new Tableau(1).append(Gate.phase(Angle.QUARTER_PI, 0)));
  }
}
