package org.dyadcert.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class GateTest {
  private static final int WIRES = 3;

  private static List<Gate> gates() {
    return Samples.withPhases(new Random(0), WIRES, 45, 3, 2).gates();
  }

  @Test
  void aGateReadsBackFromItsSpelling() {
    for (Gate gate : gates()) {
      assertEquals(gate, Gate.parse(gate.toString()));
      assertEquals(gate.hashCode(), Gate.parse(gate.toString()).hashCode());
    }
    assertEquals("x[0,3,1]", Gate.x(3, 0, 1).toString());
  }

  @Test
  void theInverseUndoesAGateAndACircuit() {
    for (Gate gate : gates()) {
      assertTrue(ExactMatrix.equal(WIRES, List.of(gate, gate.inverse()), List.of()), "" + gate);
    }
    assertTrue(
        ExactMatrix.equal(WIRES, Circuit.concat(gates(), Circuit.inverse(gates())), List.of()));
  }

  @Test
  void gatesThatCommutePlainlyCommute() {
    for (Gate one : gates()) {
      for (Gate other : gates()) {
        assertTrue(
            !one.commutesPlainlyWith(other)
                || ExactMatrix.equal(WIRES, List.of(one, other), List.of(other, one)),
            one + " " + other);
      }
    }
  }

  @Test
  void wiresThatAgreeModulo64AreToldApart() {
    assertFalse(Gate.x(1, 2).sharesWireWith(Gate.x(65, 66)));
    assertTrue(Gate.x(1, 66).sharesWireWith(Gate.z(2, 66)));
    assertFalse(Gate.z(1).hasControl(65));
    assertNotEquals(Gate.z(1), Gate.z(65));
  }

  @Test
  void badWiresAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Gate.x(1, 1));
    assertThrows(IllegalArgumentException.class, () -> Gate.z(2, 2));
    assertThrows(IllegalArgumentException.class, () -> Gate.h(-1));
    assertThrows(IllegalArgumentException.class, () -> Circuit.parse(2, "h[2]"));
    assertThrows(IllegalArgumentException.class, () -> Gate.h(0).under(new int[][] {{1, 2}}));
  }
}
