package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QasmReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      h q[0]; CX q[2], q[0]; // ccx q[0],q[1],q[2];             | h[0] x[2,0]
      id q[0]; cz q[1],q[0]; ccz q[0],q[1],r[0]; z r[1];        | z[0,1] z[0,1,3] z[4]
      mcx q[2] q[0]~ r[0] q[1]; c4x r[1],r[0],q[0],q[1],q[2];   | x[0,2,3,1] x[0,1,3,4,2]
      swap q[2],q[0]; cswap r[0],q[0],q[1];                     | x[0,2] x[2,0] x[0,2] x[1,0] x[0,3,1] x[1,0]
      x r; cx q[0],r; barrier q,r; qreg s[2]; cx r,s;           | x[3] x[4] x[0,3] x[0,4] x[3,5] x[4,6]
      gate f a,b { cx b,a; h b; } gate g a,b { f b,a; } g q[0],q[1]; | x[0,1] h[0]
      gate ccx a,b,c { z a; } ccx q[0],q[1],q[2];               | z[0]
      gate unused a { t a; rz(0.3) a; } x q[0];                 | x[0]
      creg c[3]; measure q -> c; x r[0]; barrier q;             | x[3]
      negctrl(2) @ ctrl @ x r[0],q[1],q[0],q[2];                | x[1] x[3] x[0,1,3,2] x[1] x[3]
      gate f a,b { h a; cx a,b; } inv @ f q[0],q[1]; pow(-2) @ inv @ z q[2]; pow(0) @ h q[0]; | x[0,1] h[0] z[2] z[2]
      gate f a,b { x a; cz a,b; } ctrl @ f q[2],q[0],q[1];      | x[2,0] z[0,1,2]
      gate f a { h a; z a; h a; } ctrl @ f q[2],q[0];           | x[2,0]
      qubit a; /* h a; */ bit[2] c; x a; x q[-1]; h q[0:1]; z q[{2,0}]; c = measure r; c[0] = measure a; | x[5] x[2] h[0] h[1] z[2] z[0]
      t q[0]; cp(-pi/2) q[2],q[1]; p(0.7853981633974483) r[0];  | p(1/4)[0] p(3/2)[1,2] p(1/4)[3]
      gphase(pi); ctrl @ gphase(-pi) q[1]; gphase(2*pi);        | z[] z[1]
      u2(0,pi) q[0]; u3(pi,0,pi) q[1]; cp(pi) q[0],q[1];        | h[0] x[1] z[0,1]
      gate f a,b { h b; cp(pi/2) a,b; cu1(0.5*pi) a,b; h b; } f q[1],q[0]; | x[1,0]
      gate r(t) a { p(t/2) a; } gate f a { r(pi) a; r(2*pi-pi) a; } f q[0]; | z[0]
      gate f a,b,c { h c; cx b,c; tdg c; cx a,c; t c; cx b,c; tdg c; cx a,c; t b; t c; h c; cx a,b; t a; tdg b; cx a,b; } f q[2],q[0],q[1]; | x[0,2,1]
      gate f a,b { x a; s b; s b; cz a,b; x a; t a; tdg a; } f q[0],q[1]; | z[0,1]
      gate f a,b { x a; csx a,b; csx a,b; x a; } f q[0],q[1];   | x[0] x[0,1] x[0]
      gate f a,b,c,d,e { ccx c,d,e; rccx a,b,d; ccx c,d,e; rccx a,b,d; } f q[0],q[1],q[2],r[0],r[1]; | x[0,1,2,4]
      gate f a,b,c,d,e { cx d,e; rc3x a,b,c,d; cx d,e; inv @ rc3x a,b,c,d; } f q[0],q[1],q[2],r[0],r[1]; | x[0,1,2,4]
      gate f a { y a; s a; s a; sx a; sxdg a; gphase(pi/2); } f q[0]; | x[0]
      """)
  void qasm(String body, String gates) {
    assertEquals(gates, Qasm.gates("qreg q[3]; qreg r[2];~" + body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      p(pi/3) q[0];                              | no dyadic multiple
      opaque x a; x q[0];                        | opaque
      ccx q[0],q[1],q[0];                        | :2:15: "q[0]": a repeated operand
      cx q,q[1];                                 | a repeated operand
      x q[3];                                    | :2:3: "q[3]": out of range
      x q[4294967296];                           | out of range
      cx q[0];                                   | expected 2 operand(s)
      cx q,r;                                    | one size
      x s[0];                                    | no such register
      creg c[1]; measure q[0] -> c[0];~cx q[0],q[1]; | :3:4: "q[0]": a gate after a measurement
      include "other.inc";                       | this include is missing
      x q[0]~x q[1];                             | :3:1: "x": expected "," or ";"
      cx q[0],                                   | cut off
      gate f a { x a;                            | cut off
      /* x q[0];                                 | cut off
      gate f a { f a; }                          | cannot call itself
      qreg q[1];                                 | declared twice
      qreg s[100000];                            | limit of 100000 qubits
      pow(1000000000) @ x q[0];                  | limit of 4000000 gates
      """)
  void qasmErrors(String body, String said) {
    Qasm.assertRefused(said, "qreg q[3]; qreg r[2];~" + body);
  }

  @Test
  void includesAreReadFromBesideTheFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("mine.inc"), "gate f a { z a; }");
    Path file =
        Files.writeString(folder.resolve("a.qasm"), "include \"mine.inc\"; qreg q[1]; f q[0];");
    assertEquals("z[0]", ((CircuitFile) Format.read(Source.read(file))).circuit().toString());
    Files.writeString(folder.resolve("mine.inc"), "include \"a.qasm\";");
    assertTrue(
        assertThrows(BadInputException.class, () -> Format.read(Source.read(file)))
            .getMessage()
            .contains("include itself"));
  }

  @Test
  void definitionsThatDoubleAreRefusedBeforeTheyExpand() {
    StringBuilder qasm = new StringBuilder("qreg q[1]; gate g0 a { x a; }");
    for (int i = 1; i <= 60; i++) {
      qasm.append("gate g%d a { g%d a; g%d a; }".formatted(i, i - 1, i - 1));
    }
    Qasm.assertRefused("limit of 4000000 gates", qasm + "g60 q[0];");
    Qasm.assertRefused(
        "limit of 4000000 gates", qasm.toString().replace("x a;", "t a;") + "g60 q[0];");
    assertEquals("", Qasm.gates(qasm.toString().replace("x a;", "") + "g60 q[0];"));
    Qasm.assertRefused(
        "on nesting", "qreg q[1]; p(" + "(".repeat(5000) + "pi" + ")".repeat(5000) + ") q[0];");
  }
}
