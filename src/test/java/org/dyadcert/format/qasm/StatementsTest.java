package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.testing.Qasm;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statements of version 3 that still make a circuit, and their neighbours that do not. */
class StatementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
      x q[0:2:4]; h q[3:]; z q[:1];                            ¦ x[0] x[2] x[4] h[3] h[4] z[0] z[1]
      x q[4:-3:0]; h q[:-4:]; z q[-2:-1];                      ¦ x[4] x[1] h[4] h[0] z[3] z[4]
      cx q[0], q[1],; p(pi,) q[{3,2,}];                        ¦ x[0,1] z[3] z[2]
      const int n = 2; qubit[n*n] r; x r[n+1];                 ¦ x[8]
      const float[64] a = pi/2; angle[3] b = a/2; p(a+b) q[0]; ¦ p(3/4)[0]
      const uint n = 2; gate f a { pow(n) @ t a; } f q[n];     ¦ p(1/4)[2] p(1/4)[2]
      input float unused; output bit[2] c; c = measure q[0:1]; x q[2]; ¦ x[2]
      bit[2] c = "00"; bit d = 1; bit[0] e; x q[0];            ¦ x[0]
      let a = q[3:4] ++ q[0]; let b = a[1:2]; x b; h a[0];     ¦ x[4] x[0] h[3]
      let a = q[2] || q[0]; let b = q[4]; cx b, a;             ¦ x[4,2] x[4,0]
      for uint i in [0:2] { cx q[i], q[i + 1]; }               ¦ x[0,1] x[1,2] x[2,3]
      for i in [4:-2:1] x q[i]; h q[0];                        ¦ x[4] x[2] h[0]
      for int i in {3, 1,} for int j in [1:i] cp(pi/2**j) q[0], q[i]; ¦ p(1/2)[0,3] p(1/4)[0,3] p(1/8)[0,3] p(1/2)[0,1]
      for float a in {pi/4, 0.5*pi} { let w = q[1]; p(a) w; }  ¦ p(1/4)[1] p(1/2)[1]
      for int i in [1:0] { x q[9]; } for i in [1:0] for j in {1} x q[{j}]; h q[0]; ¦ h[0]
      const int i = 4; for int i in [0:0] { x q[i]; } x q[i];  ¦ x[0] x[4]
      const int k = 1; p(pi/2**k) q[0]; for k in [2:3] p(pi/2**k) q[0]; ¦ p(1/2)[0] p(1/4)[0] p(1/8)[0]
      box[100ns] { x q[0]; { h q[1]; } }                       ¦ x[0] h[1]
      stretch g; duration d = 1.5us; delay[2*g] q; delay[160dt] q[0]; x q[0]; ¦ x[0]
      """)
  void areRead(String body, String gates) {
    assertEquals(gates, Qasm.gates(Qasm.VERSION_3 + body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x q[0:0:2];                                   | step of a range cannot be 0
      x q[3:1];                                     | selects nothing
      x q[0:5];                                     | out of range
      let a = q[0] ++ q[0]; cx a[0], a[1];          | a repeated operand
      for int i in [0:5] x q[i];                    | :2:22: "q[i]": out of range
      for int i in [0:1] { x q[i]; } x q[i];        | "i": expected a number
      for int i in [0:1] { qubit r; }               | inside a block or a loop
      for int i in [0:1] { x q[i]; break; }         | a program
      for int i in [0:1] { x q[i];                  | cut off
      for int i in [0:1]~@note~x q[0];              | without an annotation
      duration d x q[0];                            | expected ";"
      for uint[1] i in [0:2] x q[i];                | uint[1] cannot hold
      input int n; for int i in [0:n] x q[0];       | symbolic
      int n = 1; n = 2; x q[n];                     | a program
      int n = 1; n += 2; x q[n];                    | a program
      bit[2] c; c[0] = 1;                           | a program
      bit c; c = measure q[0]; if (c) x q[1];       | a program
      const angle a = -pi/2; p(a/2) q[0];           | an angle is from 0
      const angle[2] a = pi/4;                      | angle[2] cannot hold
      const int n = 1.5;                            | int cannot hold
      const int n = 1; const int n = 2;             | declared twice
      """)
  void areRefused(String body, String said) {
    Qasm.assertRefused(said, Qasm.VERSION_3 + body);
  }

  /** Were any of these expanded, it would stop at the index that is out of range. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      for int i in [0:999999999] x q[i];                               | limit of 4000000 gates
      for int i in [0:99999] for int j in [0:99999] x q[j];            | limit of 4000000 gates
      for int i in [0:99999] pow(1000) @ x q[i];                       | limit of 4000000 gates
      for int i in [0:99999999999999999999] x q[i];                    | on a loop's bounds
      for int i in [1:4000000] { id q[i]; /* a long comment, which every round would have to read once again */ } | written out
      """)
  void aLoopCountsBeforeItIsExpanded(String body, String said) {
    Qasm.assertRefused(said, Qasm.VERSION_3 + body);
  }

  @Test
  void blocksNestOnlySoDeep() {
    Qasm.assertRefused("on nesting", Qasm.VERSION_3 + "{".repeat(5000));
    Qasm.assertRefused("on nesting", Qasm.VERSION_3 + "for i in [0:0] ".repeat(300) + "x q[0];");
  }

  @Test
  void theGatesOfALoopKeepTheirLines() {
    CircuitFile file = Qasm.read(Qasm.VERSION_3 + "for int i in [0:1] {~x q[i];~h q[i];~}~z q[0];");
    assertArrayEquals(new int[] {3, 4, 3, 4, 6}, Arrays.copyOf(file.lines(), 5));
  }

  @Test
  void noDamageCrashesTheReader() {
    String text =
        """
        // o 0 2
        const int n = 3; qubit[n] q; bit[2] c = "00"; reset q[1];
        let r = q[0:1] ++ q[2];
        @note
        box[1ns] { rz(-0.7853981633974483) r[-1]; }
        for uint[4] i in [0:1:n-2] { cx q[i], q[(i + 1) % n]; }
        negctrl @ pow(0.5) @ x q[0], q[{1,2}];
        """;
    Random random = new Random(15);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      try {
        Qasm.read(Samples.mutated(text, random));
      } catch (BadInputException e) {
        assertTrue(String.valueOf(e.getMessage()).startsWith("a.qasm:"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 2000, "some mutants must pass, and some fail");
  }

  @Test
  void whatIsDroppedGetsANote() {
    String notes = Qasm.notes(Qasm.VERSION_3 + "bit[2] c = \"01\"; delay[1ns] q; barrier;");
    for (String said : List.of("start values of bits", "1 delay(s)", "1 barrier(s)")) {
      assertTrue(notes.contains(said), notes);
    }
  }
}
