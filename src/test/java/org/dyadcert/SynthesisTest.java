package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesisTest {
  @TempDir Path folder;

  private Synthesis synthesize(String name, String text) throws Exception {
    return Dyadcert.synthesize(
        Files.writeString(folder.resolve(name), text.replace('~', '\n')), Options.defaults());
  }

  private static String eval(Operator operator, String name) throws Exception {
    return Dyadcert.eval(operator, name, Options.defaults()).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.txt", "m.csv", "m.json"})
  void synthThenEvalGivesAWordsMatrixBack(String name) throws Exception {
    Random random = new Random(18);
    for (int n = 1; n <= 10; n++) {
      Operator word = Samples.operator(n, Samples.word(random, n, 6, n % 2 == 0 ? n / 2 : 0));
      Operator found = synthesize(name, eval(word, name)).word();
      assertEquals(eval(word, name), eval(found, name));
      assertEquals(Dyadcert.normalize(word, Options.defaults()).toString(), found.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.qasm", "out.qc", "out.real"})
  void synthThenEvalGivesACircuitsMatrixBack(String name) throws Exception {
    Random random = new Random(19);
    for (int round = 0; round < 20; round++) {
      Circuit circuit = Samples.circuit(random, 1 + round % 4, 10);
      synthesize("m.txt", eval(Samples.operator(circuit), ""))
          .operatorFor(name)
          .writeTo(folder.resolve(name));
      assertArrayEquals(
          Dense.of(circuit), Dense.of(Samples.circuit(Operator.read(folder.resolve(name)))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1/sqrt(2)~1 1~1 -1                                      | IH
      factor = 1/sqrt(2)^3~2,2~2,-2                           | IH
      1/sqrt(2) * [1 1; 1 -1]                                 | IH
      {"factor": "1/sqrt(2)", "matrix": [[1, 1], [1, -1]]}    | IH
      [["1/sqrt(2)", "2/(2*sqrt(2))"],~["1/√2", "-1/sqrt(2)"]] | IH
      My matrix;~0;1,0~3/3;0~;                                | X[1,2]
      .5 0.5 1/2 5e-1~.5 -.5 .5 -.5~.5 .5 -.5 -.5~.5 -.5 -.5 .5 | K[1,2,3,4]
      """)
  void formsOfAMatrix(String text, String word) throws Exception {
    Operator found = synthesize("m", text).word();
    assertTrue(Dense.holds(new Claim.Words(found.width(), word, found.toString())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3/5 4/5~4/5 -3/5               | row 1, column 1 is not dyadic
      1 0~0 0.7071                   | :2:3: "0.7071": the entry in row 2, column 2 is not dyadic
      1 0~0 1/sqrt(2)                | row 2, column 2 is not dyadic
      1 1~0 0                        | columns 1 and 2 are not orthonormal
      1 0~0 2                        | columns 2 and 2 are not orthonormal
      1 0~0                          | row 2 has 1 entries
      1 0~0 1/0                      | divides by 0
      1 0~0 i                        | is no integer
      """)
  void aMatrixOutsideTheGroupIsRefusedWithTheReason(String text, String said) {
    String message = assertThrows(InputException.class, () -> synthesize("m", text)).getMessage();
    assertTrue(message.contains(said), message);
  }

  @Test
  void theTraceHasEachSyllableWithItsLevel() throws Exception {
    assertEquals(List.of("level (2,0,0): X[1,2] (-1)[1]"), synthesize("m", "0 1~-1 0").trace());
  }
}
