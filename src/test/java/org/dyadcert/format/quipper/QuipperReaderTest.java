package org.dyadcert.format.quipper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuipperReaderTest {
  private static final String WIRES = "0:Qbit, 1:Qbit, 2:Qbit";
  private static final String BOX = "~~Subroutine: \"f\"~Shape: \"s\"~Controllable: yes~";

  private static String around(String body) {
    return "Inputs: " + WIRES + "~" + body + "~Outputs: " + WIRES;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      QGate["not"](2) with controls=[+0, -1] with nocontrol | x[1] x[0,1,2] x[1]
      QGate["T"]*(0)~Comment["a # b"](0:"q")~QGate["S"](1)  | p(7/4)[0] p(1/2)[1]
      QGate["Z"](2) with controls=[0,+1]                    | z[0,1,2]
      QGate["Y"](0)                                         | z[0] x[0] p(1/2)[]
      QGate["V"](0)                                         | h[0] p(3/2)[0] h[0]
      QGate["iX"]*(1) with controls=[+0]                    | x[0,1] p(3/2)[0]
      QGate["omega"](1)                                     | p(1/4)[]
      QGate["multinot"](0,2) with controls=[+1]             | x[1,0] x[1,2]
      QGate["swap"](0,1)                                    | x[0,1] x[1,0] x[0,1]
      QGate["W"](0,1)~QGate["Z"](0)~QGate["W"](0,1)         | x[0,1] x[1,0] x[0,1] z[0,1]
      QRot["exp(-i%Z)",3.9269908169872414e-1](0)            | p(1/4)[0] p(15/8)[]
      QRot["exp(-i%Z)",2.356194490192345]*(0) with controls=[+1] | p(1/2)[0,1] p(3/4)[1]
      QRot["R(2pi/%)",16.0](0) with controls=[+1]           | p(1/8)[0,1]
      GPhase() with t=0.75 with controls=[+1] with anchors=[0] | p(3/4)[1]
      """)
  void gatesHaveTheirMatrices(String body, String gates) {
    List<Gate> read = Texts.circuit("no suffix", around(body)).circuit().gates();
    assertTrue(ExactMatrix.equal(3, Circuit.parse(3, gates).gates(), read), read.toString());
  }

  @Test
  void wiresGoByTheirNumbersAndTheirLivesAreMarks() {
    CircuitFile file =
        Texts.circuit(
            "a",
            "Inputs: 7:Qbit, 2:Qbit~QInit1(9)~QInit0(4) with nocontrol~QTerm0(4)~QInit1(4)~QTerm1(4)~QDiscard(2)~QMeas(7)~Outputs: 9:Qbit, 7:Cbit");
    assertEquals(List.of("2", "4", "7", "9"), file.layout().wireNames());
    assertEquals("-0-1 [2, 0] g1-- [3, 2]", Texts.marks(file));
    assertEquals("x[1]", file.circuit().toString());
    assertEquals(List.of(new Layout.Measurement(2, "c[0]", 8)), file.layout().measurements());
    assertTrue(file.notes().get(0).contains("is not checked"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Subroutine["f", shape "s"] (1) -> (1)                     | x[1,3] p(1/4)[3] p(1/2)[1] x[1,3]
      Subroutine["f", shape "s"]* (1) -> (1)                    | x[1,3] p(3/2)[1] p(7/4)[3] x[1,3]
      Subroutine["f", shape "s"] (1) -> (1) with controls=[+0]  | x[1,3] p(1/4)[0,3] p(1/2)[0,1] x[1,3]
      Subroutine(x2)["f", shape "s"] (2) -> (2)                 | x[2,3] p(1/4)[3] p(1/2)[2] x[2,3] x[2,3] p(1/4)[3] p(1/2)[2] x[2,3]
      """)
  void subroutinesAreInlinedWithTheirAncillas(String call, String gates) {
    String copy = "QGate[\"not\"](5) with controls=[+0] with nocontrol~";
    CircuitFile file =
        Texts.circuit(
            "a",
            around(call)
                + BOX
                + "Inputs: 0:Qbit~QInit0(5)~"
                + copy
                + "QGate[\"T\"](5)~QGate[\"S\"](0)~"
                + copy
                + "QTerm0(5)~Outputs: 0:Qbit");
    assertEquals(gates, file.circuit().toString());
    assertEquals("---0 [0, 1, 2] ---0 [0, 1, 2]", Texts.marks(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      QGate["E"](0)                       | :2:8: "E": outside the gate set
      QGate["H"](0,1)                     | expected 1 wire(s)
      QGate["not"](0) with controls=[+0]  | a repeated operand
      QGate["not"](5)                     | neither an input nor started
      QGate["not"](0) and more            | expected the end of the line
      QRot["exp(-i%Z)",0.3](0)            | no dyadic multiple of pi
      QInit0(1)                           | wire 1 is in use already
      QInit0(3)                           | wire 3 is still in use
      QTerm0(1)~QGate["H"](1)             | wire 1 has been ended
      QMeas(1)~QGate["H"](0) with controls=[+1] | has been measured
      QDiscard(1)~QInit0(1)               | has been discarded
      CInit0(4)                           | classical bits
      Subroutine["g", shape "s"] (0) -> (0) | no subroutine of this name
      """)
  void errors(String body, String said) {
    Texts.assertRefused(said, "a.quipper", around(body));
  }

  @Test
  void callsWithoutEndAndCutOffFilesAreRefused() {
    String call = "Subroutine%s[\"f\", shape \"s\"] (0) -> (0)";
    String box = BOX + "Inputs: 0:Qbit~%s~Outputs: 0:Qbit";
    Texts.assertRefused(
        "on nesting", "a", around(call.formatted("")) + box.formatted(call.formatted("")));
    Texts.assertRefused(
        "limit of 4000000", "a", around(call.formatted("(x2000000000)")) + box.formatted(""));
    Texts.assertRefused("cut off", "a", "Inputs: 0:Qbit~QGate[\"H\"](0)");
  }
}
