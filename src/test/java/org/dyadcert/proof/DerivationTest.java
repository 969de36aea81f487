package org.dyadcert.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivationTest {
  private static Derivation start(int n, String word) {
    return new Derivation(n, Word.parse(word), Budget.untimed());
  }

  /** The checker has its own copy of the tables. */
  @ParameterizedTest
  @EnumSource(Relation.class)
  void eachRelationReplaysBothWaysOnAnyIndices(Relation relation) {
    Random random = new Random(0);
    for (int i = 0; i < 6; i++) {
      int[] with = random.ints(1, 200).distinct().limit(relation.arity()).sorted().toArray();
      Derivation forwards = new Derivation(202, relation.left(with), Budget.untimed());
      forwards.apply(relation, 0, with);
      Derivation backwards = new Derivation(202, relation.right(with), Budget.untimed());
      backwards.unapply(relation, 0, with);
      for (Lemma lemma :
          List.of(
              forwards.toLemma("", relation.right(with)),
              backwards.toLemma("", relation.left(with)))) {
        assertEquals(List.of(relation.label()), Replays.check(lemma).relationsUsed());
      }
    }
  }

  @Test
  void aStepThatDoesNotMatchThrowsAndChangesNothing() {
    Derivation proof = start(4, "X[1,2] X[1,3]");
    assertEquals(
        "1a at 0 needs [X[1,2], X[1,2]], not [X[1,2], X[1,3]]",
        assertThrows(IllegalStateException.class, () -> proof.apply(Relation.R1A, 0, 1, 2))
            .getMessage());
    assertThrows(IllegalStateException.class, () -> proof.apply(Relation.R1A, 1, 1, 3));
    assertThrows(IllegalStateException.class, () -> proof.move(0, 1));
    assertEquals(Word.parse("X[1,2] X[1,3]"), proof.word());
    assertEquals(0, proof.stepCount());
  }

  @Test
  void aStepThatIsUndoneLeavesNoRelationAndNoLemma() {
    Derivation pair = start(2, "");
    pair.insertPair(0, Generator.x(1, 2));
    Lemma lemma = pair.toLemma("pair");
    Derivation proof = start(4, "");
    proof.apply(lemma, 0, 3, 4);
    proof.unapply(lemma, 0, 3, 4);

    Checker.Verified verified = Replays.check(proof.toLemma(""));
    assertEquals(List.of(), verified.relationsUsed());
    assertEquals(0, verified.lemmas() + verified.steps());
  }

  @Test
  void movesOfOneLetterAreOneStepThatReachesWhatItPassesInTheEnd() {
    Derivation proof = start(8, "(-1)[1] (-1)[2] X[3,4] K[5,6,7,8]");
    proof.move(0, 1);
    proof.move(1, 3);
    assertEquals(List.of("2b", "2d", "2e"), Replays.check(proof.toLemma("")).relationsUsed());
    proof.move(3, 1);
    assertEquals(List.of(new Step.Move(0, 1)), proof.toLemma("").steps());
    assertEquals(List.of("2d"), Replays.check(proof.toLemma("")).relationsUsed());
  }

  @Test
  void aVerbatimDerivationKeepsEveryStep() {
    Derivation proof = Derivation.verbatim(2, Word.parse("(-1)[1] (-1)[2]"), Budget.untimed());
    proof.move(0, 1);
    proof.move(1, 0);
    proof.insertPair(0, Generator.x(1, 2));
    proof.cancelPair(0);
    assertEquals(4, Replays.check(proof.toLemma("")).steps());
  }

  @Test
  void theStepLimitEndsADerivation() {
    Derivation proof = new Derivation(2, Word.EMPTY, Budget.untimed().limitedTo(1));
    proof.insertPair(0, Generator.x(1, 2));
    assertThrows(OverBudgetException.class, () -> proof.insertPair(0, Generator.x(1, 2)));
  }
}
