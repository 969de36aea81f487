package org.dyadcert.format.gates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleReaderTest {
  private static String file(String angle) {
    return Qasm.VERSION_2 + "p(" + angle + ") q[0];";
  }

  @ParameterizedTest
  @CsvSource({
    "0.25*pi, 1/4",
    "pi*-0.125, 15/8",
    "1.75*pi, 7/4",
    "2.5e-1*pi, 1/4",
    "pi/3*0.75, 1/4",
    "pi*pi/(8*pi), 1/8",
    "1+pi/2-1, 1/2",
    "1000001*pi/4, 1/4",
    "pi/2^30, 1/1073741824",
    "0.0+pi/2, 1/2"
  })
  void aMultipleOfPiIsExact(String written, String angle) {
    assertEquals("p(" + angle + ")[0]", Qasm.gates(file(written)));
    assertEquals("", Qasm.notes(file(written)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.7853981633974483, 1/4", "-1.5707963267948966, 3/2", "0.785398163397, 1/4",
        "4.71238898038, 3/2",
    "2.35619449019, 3/4", "0.392699081698, 1/8", "0.392699081699, 1/8",
        "2.996056226339143e-06, 1/1048576",
    "3.141592653589793/8, 1/8", "pi/2+0.7853981633974483, 3/4"
  })
  void aDecimalThatAgreesToTwelveDigitsIsReadWithANote(String written, String angle) {
    assertEquals("p(" + angle + ")[0]", Qasm.gates(file(written)));
    assertTrue(Qasm.notes(file(written)).contains("agree with to 12 digits"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.785398, 1/4, pi/4",
    "-1.57, 3/2, -pi/2",
    "1.5707963268, 1/2, pi/2",
    "2.3562, 3/4, 3*pi/4",
    "pi*0.0002441406, 1/4096, pi/4096",
    "0.007812*pi, 1/128, pi/128",
    "1.4980281131695715e-06, 1/2097152, pi/2097152"
  })
  void aShortDecimalIsRoundedOnlyOnRequest(String written, String angle, String spelled) {
    Qasm.assertRefused(":2:3: \"" + written + "\": the angle", file(written));
    Qasm.assertRefused("--round-angles would read it as " + spelled, file(written));
    CircuitFile rounded = Qasm.read(file(written), true);
    assertEquals("p(" + angle + ")[0]", rounded.circuit().toString());
    assertTrue(rounded.notes().get(0).contains("rounded decimal angles"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3",
        "1",
        "0.5",
        "pi/3",
        "0.1*pi",
        "0.785397",
        "1e-17",
        "pi/4+1e-15",
        "0.6154797086703874",
        "pi*pi",
        "sin(pi/2)",
        "pi/0"
      })
  void anyOtherAngleIsRefusedWithoutTheHint(String written) {
    String message = Qasm.refusal(file(written));
    assertTrue(
        message.startsWith("a.qasm:2:3: \"" + written + '"') && !message.contains("--round-angles"),
        message);
    assertThrows(BadInputException.class, () -> Qasm.read(file(written), true));
  }

  @ParameterizedTest
  @CsvSource({
    "pi/2^31, limit of pi/2^30",
    "pi/2^900, limit of pi/2^30",
    "pi/2^2^2^2^2^2, 300 digits",
    "1e999999999*pi, 300 digits",
    "1e-999999999*pi, 300 digits",
    "9^9^9^9*pi, 300 digits"
  })
  void aHugeNumberIsRefusedUnevaluated(String written, String said) {
    Qasm.assertRefused(said, file(written));
  }

  @Test
  void aRefusalInsideADefinitionNamesTheCall() {
    Qasm.assertRefused(
        ":2:17: \"a/2\": the angle 0.15 is no dyadic multiple of pi, such as pi/8 (called from a.qasm:3)",
        Qasm.VERSION_2 + "gate f(a) w { p(a/2) w; }~f(0.3) q[0];");
  }
}
