package org.dyadcert.format.gates;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadcert.testing.Qasm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateRecogniserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h b; cp(pi/2) a,b; cu1(pi/2) a,b; h b;   | x[0,1]
      x a; csx a,b; csx a,b; x a;              | x[0] x[0,1] x[0]
      t a; cx b,a; cx b,a; tdg a;              | ''
      s b; s b; gphase(pi/4);                  | z[1] p(1/4)[]
      t a; x a; t a; x a;                      | p(1/4)[]
      h b; cp(pi/2) a,b; h b;                  | h[1] p(1/2)[0,1] h[1]
      t a; t a;                                | p(1/4)[0] p(1/4)[0]
      s a; s a; z b;                           | p(1/2)[0] p(1/2)[0] z[1]
      s a; s a; cp(pi/2**30) a,b;              | p(1/2)[0] p(1/2)[0] p(1/1073741824)[0,1]
      """)
  void aDefinitionIsOneGateIfItsMatrixIsAndIsOtherwiseExpanded(String body, String gates) {
    assertEquals(
        gates, Qasm.gates(Qasm.VERSION_3 + "gate mcx a,b { " + body + " } mcx q[0],q[1];"));
  }

  @Test
  void aDefinitionTooWideToWorkOutIsExpanded() {
    for (int wires : new int[] {GateRecogniser.MAX_WIRES, GateRecogniser.MAX_WIRES + 1}) {
      String names =
          IntStream.range(0, wires).mapToObj(wire -> "$" + wire).collect(Collectors.joining(","));
      String text =
          "gate f " + names.replace('$', 'a') + " { cs a0,a1; cs a1,a0; } f " + names + ";";
      assertEquals(
          wires == GateRecogniser.MAX_WIRES ? "z[0,1]" : "p(1/2)[0,1] p(1/2)[0,1]",
          Qasm.gates(text));
    }
  }

  @Test
  void aDefinitionKeepsItsMatrixUnderEveryModifier() {
    Random random = new Random(12);
    List<String> calls =
        List.of(
            "h a",
            "h b",
            "t a",
            "s b",
            "x a",
            "z b",
            "cx a,b",
            "cx b,a",
            "sx b",
            "cs a,b",
            "gphase(pi/2)",
            "rz(pi) a");
    for (int round = 0; round < 300; round++) {
      List<String> body =
          random.ints(1 + random.nextInt(3), 0, calls.size()).mapToObj(calls::get).toList();
      String once = String.join("; ", body) + "; ";
      String text =
          once.repeat(1 << random.nextInt(3)) + (random.nextBoolean() ? body.get(0) + ";" : "");
      String flat = text.replaceAll("\\ba\\b", "q[0]").replaceAll("\\bb\\b", "q[1]");
      Unitary matrix = Unitary.ofCall(3, flat + " barrier", 2);
      String definition = "gate f a,b { " + text + " } ";
      matrix.assertIsCall(3, definition + "f");
      matrix.then(matrix).under(0).assertIsCall(3, definition + "pow(-2) @ negctrl @ inv @ f");
    }
  }
}
