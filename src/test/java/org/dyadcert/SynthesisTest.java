package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void theTraceHasEachSyllableWithItsLevel() throws Exception {
    assertEquals(List.of("level (2,0,0): X[1,2] (-1)[1]"), synthesize("m", "0 1~-1 0").trace());
  }
}
