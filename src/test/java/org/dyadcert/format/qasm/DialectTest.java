package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectTest {
  /** Its angle is pi/2 in version 2, and pi/16 in version 3. */
  private static final String PROBE = "gate probe a { p(pi*(2^3)/16) a; } ";

  private static int versionOf(String text) {
    return Qasm.gates(text).contains("p(1/2)") ? 2 : Qasm.gates(text).contains("p(1/16)") ? 3 : 0;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      qreg q[2]; PROBE probe q[0];                                    | 2
      include "qelib1.inc"; qreg qubit[2]; PROBE probe qubit[0];      | 2
      qreg q[2]; PROBE probe q[0]; ctrl @ x q[0],q[1];                | 3
      PROBE qubit q; probe q;                                         | 3
      PROBE probe $0;                                                 | 3
      include "stdgates.inc"; qreg q[2]; PROBE probe q[0];            | 3
      OPENQASM 2.0; include "stdgates.inc"; qreg q[2]; PROBE probe q[0]; | 2
      OPENQASM 3; include "qelib1.inc"; qreg q[2]; PROBE probe q[0];  | 3
      /* qubit */ #pragma it's mine~OPENQASM 2.0; qreg q[2]; PROBE probe q[0]; | 2
      """)
  void theHeaderDecidesOrElseTheSyntax(String text, int version) {
    assertEquals(version, versionOf(text.replace("PROBE", PROBE)));
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "3, 2"})
  void anIncludedFileDoesNotChangeTheVersion(int version, int included, @TempDir Path folder)
      throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.inc"), "OPENQASM " + included + ".0; bit c; " + PROBE);
    assertEquals(
        version,
        versionOf("OPENQASM " + version + ".0; include \"" + other + "\"; qreg q[1]; probe q[0];"));
  }

  @Test
  void aFileHasOneVersion() {
    Qasm.assertRefused("in the other version", "OPENQASM 2.0; qreg q[1]; OPENQASM 3.0;");
    Qasm.assertRefused("expected OpenQASM 2 or 3", "OPENQASM 4.0; qreg q[1];");
  }
}
