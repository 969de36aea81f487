package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static int powerOfX(String header, String expression) {
    return Qasm.read(header + "pow(" + expression + ") @ x q[0];").circuit().size();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2^1; 3
      2**3; 8
      2**3**0; 2
      1+2^2*3; 5
      -2**2+9; 5
      6/2*3; 9
      10-4-3; 3
      17%5; 2
      1<<2+1; 8
      12>>2|4; 7
      7&5^1; 4
      0x1_0 + 0b11 + 0o7; 26
      1_0; 10
      1.0/2*4; 2
      float(1)/2*4; 2
      """)
  void version3(String expression, int value) {
    assertEquals(value, powerOfX(Qasm.VERSION_3, expression));
  }

  @ParameterizedTest
  @CsvSource({"2^3, 8", "1+2^2*3, 13", "1/2*4, 2", "2^-1*6, 3"})
  void version2(String expression, int value) {
    assertEquals(value, powerOfX(Qasm.VERSION_2, expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p(1/2*pi) q[0];                        | :2:4: "/": OpenQASM 3 drops the remainder
      pow(1/2) @ x q[0];                     | drops the remainder
      const int n = 4; p(pi*(1/n)) q[0];     | drops the remainder
      const float f = 1/2;                   | drops the remainder
      p(pi/2^2) q[0];                        | XOR of two integers
      x q[(0-3)/2];                          | negative integers
      x q[1.5];                              | expected a whole number
      x q[1%0];                              | expected a whole number
      input angle a; rz(2*a) q[0];           | :2:21: "a": this is symbolic
      rz(theta) q[0];                        | a symbolic value must be bound
      """)
  void whatToolsReadDifferentlyIsRefused(String body, String said) {
    Qasm.assertRefused(said, Qasm.VERSION_3 + body);
  }

  @Test
  void aParameterIsNoIntegerAndAnIndexDropsItsRemainder() {
    assertEquals(
        "p(1/2)[2]", Qasm.gates(Qasm.VERSION_3 + "gate f(k) a { p(k/2*pi) a; } f(1) q[5/2];"));
  }

  @Test
  void aLongSumNeedsNoDeepStack() {
    assertEquals(1, powerOfX(Qasm.VERSION_3, "1" + "+1-1".repeat(20_000)));
    Qasm.assertRefused("on nesting", Qasm.VERSION_3 + "p(" + "-".repeat(5000) + "pi) q[0];");
  }
}
