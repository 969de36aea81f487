package org.dyadcert.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.qasm.QasmReader;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;

/** Reads OpenQASM from the rows of a table, where a line break is written ~. */
public final class Qasm {
  public static final String VERSION_2 = "OPENQASM 2.0; include \"qelib1.inc\"; qreg q[5];~";
  public static final String VERSION_3 = "OPENQASM 3.0; include \"stdgates.inc\"; qubit[5] q;~";

  private Qasm() {}

  public static CircuitFile read(String text) {
    return read(text, false);
  }

  public static CircuitFile read(String text, boolean roundAngles) {
    return QasmReader.read(Source.of("a.qasm", text.replace('~', '\n')), roundAngles);
  }

  public static String gates(String text) {
    return read(text).circuit().toString();
  }

  public static String notes(String text) {
    return String.join("\n", read(text).notes());
  }

  public static String refusal(String text) {
    return String.valueOf(assertThrows(BadInputException.class, () -> read(text)).getMessage());
  }

  public static void assertRefused(String said, String text) {
    String message = refusal(text);
    assertTrue(message.startsWith("a.qasm:") && message.contains(said), message);
  }
}
