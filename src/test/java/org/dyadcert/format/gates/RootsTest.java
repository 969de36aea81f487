package org.dyadcert.format.gates;

import static java.lang.Math.PI;
import static org.dyadcert.format.gates.Unitary.diagonal;
import static org.dyadcert.format.gates.Unitary.pauli;
import static org.dyadcert.format.gates.Unitary.rotation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsTest {
  /** The power k of a gate with the eigenvalues 1 and -1 is (1 + G)/2 + exp(i k pi) (1 - G)/2. */
  @ParameterizedTest
  @CsvSource({
    "x,1",
    "y,1",
    "z,1",
    "h,1",
    "cx,2",
    "ch,2",
    "swap,2",
    "ccx,3",
    "cswap,3",
    "negctrl @ z,2",
    "inv @ x,1"
  })
  void powersOfAReflection(String gate, int wires) {
    Unitary one = pauli("I".repeat(wires));
    Unitary matrix = Unitary.ofCall(3, gate, wires);
    for (double k : new double[] {0.5, -0.25, 2.625}) {
      Unitary power =
          one.plus(matrix).plus(one.plus(matrix.turned(PI)).turned(k * PI)).scaled(0.5, 0);
      power.assertIsCall(3, "pow(" + k + ") @ " + gate);
      power.controlled().assertIsCall(3, "ctrl @ pow(" + k + ") @ " + gate);
    }
  }

  @Test
  void anglesAreTakenAboveMinusPiAndUpToPi() {
    diagonal(0, -PI / 4).assertIsCall(3, "pow(0.5) @ p(3*pi/2)");
    diagonal(0, PI / 2).assertIsCall(3, "pow(0.5) @ inv @ z");
    diagonal(0, -PI / 2).assertIsCall(3, "inv @ pow(0.5) @ z");
    diagonal(0, 0).assertIsCall(3, "pow(0.5) @ pow(2) @ z");
    diagonal(0, PI / 4).assertIsCall(3, "pow(1.0/3) @ p(3*pi/4)");
    rotation("Z", -PI / 2).assertIsCall(3, "pow(0.5) @ rz(3*pi)");
  }

  @ParameterizedTest
  @CsvSource({"rx,X", "ry,Y", "rz,Z", "rxx,XX", "ryy,YY", "rzx,ZX"})
  void aRootOfARotationTurnsByLess(String gate, String axis) {
    for (int quarters : new int[] {1, 2, 4, -4, 7}) {
      rotation(axis, quarters * PI / 16)
          .assertIsCall(3, "pow(0.25) @ " + gate + "(" + quarters + "*pi/4)");
    }
  }

  @Test
  void rootsOfExchanges() {
    rotation("XX", -PI / 4).then(rotation("YY", -PI / 4)).assertIsCall(3, "pow(0.5) @ iswap");
    assertEquals("h[0] p(1/2)[0] h[0]", Qasm.gates(Qasm.VERSION_3 + "pow(0.5) @ x q[0];"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pow(0.3) @ x q[0];                               | no dyadic multiple of pi
      pow(pi) @ x q[0];                                | expected a whole number or a fraction
      pow(2.0**-40) @ x q[0];                          | finer than the limit
      pow(0.5) @ dcx q[0],q[1];                        | no exact form
      gate f a { h a; t a; } pow(0.5) @ f q[0];        | no exact form
      pow(0.5) @ pow(1000000000) @ x q[0];             | past the limit
      """)
  void aPowerWithNoExactFormIsRefused(String body, String said) {
    Qasm.assertRefused(said, Qasm.VERSION_3 + body);
  }
}
