package org.dyadcert.word.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.testing.Replays;
import org.dyadcert.word.lemmas.ShrinkingStretches.Stretch;
import org.junit.jupiter.api.Test;

class ShrinkingStretchesTest {
  private static final int WIRES = 7;
  private static final int N = 1 << WIRES;

  private static Word lowered(String gates) {
    return Lowering.lower(Circuit.parse(WIRES, gates));
  }

  @Test
  void gatesUnderOneControlMakeAStretch() {
    Word word = lowered("x[0,1] x[0,2] x[0,3]");
    assertEquals(
        List.of(new Stretch(0, word.length())), ShrinkingStretches.of(word, Budget.untimed()));
  }

  @Test
  void lettersThatCannotCancelMakeNone() {
    assertEquals(List.of(), ShrinkingStretches.of(lowered("x[0,1] z[2] x[2,0]"), Budget.untimed()));
  }

  @Test
  void aLongWordStillSortsToTheOneSortedForm() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<String> gates = new ArrayList<>();
      for (int group = 0; group < 15; group++) {
        int control = random.nextInt(WIRES);
        for (int gate = 0; gate < 3; gate++) {
          gates.add("x[" + control + "," + (control + 1 + random.nextInt(WIRES - 1)) % WIRES + "]");
        }
        gates.add(random.nextBoolean() ? "z[" + control + "]" : "x[1,2," + (3 + seed % 4) + "]");
      }
      Word word = lowered(String.join(" ", gates));
      assertTrue(ShrinkingStretches.of(word, Budget.untimed()).size() > 1);

      Derivation proof = new Derivation(N, word, Budget.untimed());
      int end = SignedPermutations.sort(proof, 0, word.length());
      Word normal = ExactSynthesis.normalPath(Matrix.of(N, word), Budget.untimed()).inverse();
      Derivation other = new Derivation(N, normal, Budget.untimed());
      SignedPermutations.sort(other, 0, other.length());
      assertEquals(proof.length(), end);
      assertEquals(other.word(), proof.word());
      Replays.check(proof.toLemma(""));
    }
  }
}
