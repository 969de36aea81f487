package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectivesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "#pragma braket verbatim",
        "#pragma braket result probability q[0]",
        "pragma billing it's \"free",
        "@reversible",
        "@vendor.keep depth 3"
      })
  void oneThatCannotActIsDroppedWithANote(String line) {
    String text = Qasm.VERSION_3 + line + "~x q[0]; for int i in [0:0] {~" + line + "~h q[1]; }";
    assertEquals("x[0] h[1]", Qasm.gates(text));
    assertTrue(
        Qasm.notes(text).contains("dropped 2 pragma(s) or annotation(s), the first at line 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#pragma braket unitary([[0, 1], [1, 0]]) q[0]",
        "#pragma braket noise bit_flip(0.1) q[0]",
        "pragma vendor apply flip q",
        "pragma vendor flip $1",
        "pragma fast; x q[0];",
        "#pragma braket verbatim; x q[0];",
        "@ ctrl x q[0], q[1];",
        "@ctrl x q[0], q[1]",
        "@x q[0]",
        "@note x q[0];",
        "@"
      })
  void oneThatMightActIsRefused(String line) {
    Qasm.assertRefused(":2:1: ", Qasm.VERSION_3 + line + "~x q[0];");
  }

  @Test
  void aModifierMayEndOnTheNextLine() {
    assertEquals("x[0,1]", Qasm.gates(Qasm.VERSION_3 + "ctrl~@ x q[0], q[1];"));
  }
}
