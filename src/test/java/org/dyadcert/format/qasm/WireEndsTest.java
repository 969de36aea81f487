package org.dyadcert.format.qasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireEndsTest {
  private static Marks marks(String text) {
    return Qasm.read(text).layout().marks();
  }

  @Test
  void layoutCommentsGiveTheOrderAndTheGarbage() {
    Marks marks = marks("// i 2 0 1 3 4~  //o\t4  0 ~" + Qasm.VERSION_2);
    assertEquals(List.of(2, 0, 1, 3, 4), marks.inputs().order());
    assertEquals(List.of(4, 0), marks.outputs().order());
    assertEquals("-ggg-", marks.outputs().states());
    assertEquals(2, marks.outputs().line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// i 2 think so",
        "// o",
        "// is 1 0",
        "x q[0]; // o 1",
        "/* // o 1 */",
        "// // o 1"
      })
  void anyOtherCommentIsNoMark(String line) {
    assertEquals(List.of(), marks(Qasm.VERSION_2 + line).kinds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"// i 0 0~", "// o 99999999999~", "// o 0~// o 1~"})
  void contradictoryCommentsStillLeaveACircuit(String comments) {
    assertTrue(marks(comments + Qasm.VERSION_2).contradiction().isPresent());
  }

  @Test
  void aResetBeforeAnyGateOnItsWireIsAConstant() {
    Marks marks =
        marks(
            Qasm.VERSION_3
                + "x q[0]; barrier q; id q[1];~reset q[1]; reset q[3:4]; reset q[1]; x q[1];");
    assertEquals("-0-00", marks.inputs().states());
    assertEquals(3, marks.inputs().line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cx q[1],q[0]; reset q[1];", "h q[4]; reset q;", "measure q[0]; reset q[0];"})
  void aLaterResetIsRefused(String body) {
    Qasm.assertRefused("a reset after", Qasm.VERSION_3 + body);
  }

  @Test
  void measurementsKeepTheirBitsAndLines() {
    assertEquals(
        List.of(
            new Layout.Measurement(4, "c[1]", 3),
            new Layout.Measurement(0, "c[0]", 3),
            new Layout.Measurement(2, "d", 4),
            new Layout.Measurement(1, "", 5)),
        Qasm.read(
                Qasm.VERSION_3
                    + "bit[2] c; let back = c[1:-1:0];~back = measure q[{4,0}];~bit d = measure q[2];~measure q[1];")
            .layout()
            .measurements());
  }
}
