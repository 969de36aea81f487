package org.dyadcert.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Scalar;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraTest {
  @Test
  void generatorsAreThePapersMatrices() {
    assertEquals(
        "1/2 1/2 1/2 1/2\n1/2 -1/2 1/2 -1/2\n1/2 1/2 -1/2 -1/2\n1/2 -1/2 -1/2 1/2\n",
        Matrix.of(4, Word.parse("K[1,2,3,4]")).toString());
    assertEquals(
        "1/sqrt(2) 1/sqrt(2)\n1/sqrt(2) -1/sqrt(2)\n", Matrix.of(2, Word.parse("IH")).toString());
  }

  @Test
  void theRightmostLetterActsFirst() {
    assertEquals("0 1\n-1 0\n", Matrix.of(2, Word.parse("X[1,2] (-1)[1]")).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X[1,2] X[1,2] | (0,0,0)",
        "(-1)[3] | (3,0,0)",
        "K[1,2,3,5] | (5,1,4)",
        "K[1,2,3,4] K[4,5,6,7] | (7,2,4)"
      })
  void levels(String word, String level) {
    assertEquals(level, Matrix.of(8, Word.parse(word)).level().toString());
  }

  @Test
  void theNormalFormIsEqualAndDependsOnTheMatrixAlone() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      int n = 1 + random.nextInt(9);
      Word word = Samples.word(random, n, random.nextInt(8), n % 2 == 0 ? random.nextInt(3) : 0);
      Word normal = ExactSynthesis.normalForm(n, word, Budget.untimed());
      assertEquals(Matrix.of(n, word), Matrix.of(n, normal));
      assertEquals(normal, ExactSynthesis.normalForm(n, normal, Budget.untimed()));
    }
  }

  @Test
  void entriesOutgrowAnyMachineWord() {
    Word word = Samples.word(new Random(4), 6, 800);
    Matrix matrix = Matrix.of(6, word);
    assertTrue(matrix.level().k() > 64);
    assertEquals(Matrix.identity(6), matrix.after(word.inverse()));
  }

  @Test
  void theLoweringAgreesWithTheGatesMeaning() {
    Random random = new Random(5);
    for (int round = 0; round < 40; round++) {
      Circuit circuit = Samples.circuit(random, 1 + random.nextInt(4), 20);
      Scalar[][] expected = Dense.of(circuit);
      Matrix lowered = Matrix.of(expected.length, Lowering.lower(circuit));
      for (int input = 0; input < expected.length; input++) {

        for (int output = 0; output < expected.length; output++) {
          assertEquals(expected[input][output], lowered.entry(output + 1, input + 1));
        }
      }
    }
  }
}
