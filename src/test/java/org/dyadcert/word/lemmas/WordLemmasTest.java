package org.dyadcert.word.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each family alone. The checker judges the steps, and exact matrices the statements. */
class WordLemmasTest {
  private static Derivation start(int n, Word word) {
    return new Derivation(n, word, Budget.untimed());
  }

  private static void assertTrueAndProved(Lemma lemma) {
    Replays.check(lemma);
    assertEquals(Matrix.of(lemma.n(), lemma.left()), Matrix.of(lemma.n(), lemma.right()));
  }

  private static Word signedPermutation(Random random, int n, int letters) {
    return Word.of(
        Samples.word(random, n, letters).letters().stream()
            .filter(letter -> letter.kind() != Generator.Kind.K)
            .toList());
  }

  @Test
  void eachDerivedRelationTakesAWordPastK() {
    for (String name : DerivedRelations.NAMES) {
      Lemma lemma = (Lemma) DerivedRelations.named(name);
      assertEquals(DerivedRelations.K, lemma.left().get(lemma.left().length() - 1));
      assertEquals(DerivedRelations.K, lemma.right().get(0));
      assertTrueAndProved(lemma);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "R7.")
  void aMirrorReadsItsRelationBackwards(Relation relation) {
    int[] with = Mirror.identity(relation.arity());
    assertEquals(relation.left(with).inverse(), Mirror.of(relation).left());
    assertEquals(relation.right(with).inverse(), Mirror.of(relation).right());
    assertTrueAndProved(Mirror.of(relation));
  }

  @Test
  void equalSignedPermutationsSortToOneWord() {
    for (int seed = 0; seed < 20; seed++) {
      int n = 2 + seed;
      Word word = signedPermutation(new Random(seed), n, 60);
      Derivation proof = start(n, word);
      Derivation other =
          start(n, ExactSynthesis.normalPath(Matrix.of(n, word), Budget.untimed()).inverse());
      SignedPermutations.sort(proof, 0, proof.length());
      SignedPermutations.sort(other, 0, other.length());
      assertEquals(other.word(), proof.word());
      assertTrue(proof.length() < 2 * n);
      assertTrueAndProved(proof.toLemma(""));
    }
  }

  @Test
  void aSignedPermutationPassesAKButForOneSign() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Word k = Word.of(Samples.generator(random, 7, Generator.Kind.K));
      Derivation proof = start(7, Word.concat(signedPermutation(random, 7, 8), k));
      int held = KRewriting.pushPastK(proof, 0) ? 1 : 0;
      assertEquals(held, KRewriting.nextK(proof, 0));
      assertTrueAndProved(proof.toLemma(""));
    }
  }

  @Test
  void twoKsOnTheSameRowsMerge() {
    Word k = Word.of(DerivedRelations.K);
    for (int seed = 0; seed < 20; seed++) {
      Derivation proof = start(4, Word.concat(k, signedPermutation(new Random(seed), 4, 5), k));
      KRewriting.merge(proof, 0);
      assertTrue(proof.word().count(Generator.Kind.K) < 2);
      assertTrueAndProved(proof.toLemma(""));
    }
  }

  @Test
  void aSquareTurnsToItsOtherCornerInAnyPosition() {
    int[] with = Mirror.identity(6);
    for (int seed = 0; seed < 8; seed++) {
      Word position = signedPermutation(new Random(seed), 6, 6);
      Word corner = Word.concat(position, Relation.R5A.right(with).slice(0, 1));
      Derivation proof = start(6, Word.concat(position, Relation.R5A.left(with)));
      Word reached = proof.slice(0, Squares.turn(proof, corner) + 1);
      assertTrue(Matrix.of(6, Word.concat(corner.inverse(), reached)).isSignedPermutation());
      assertTrueAndProved(proof.toLemma(""));
    }
  }

  @Test
  void aReflectionConjugatesToTheReflectionInTheImage() {
    Random random = new Random(0);
    for (int signs = 0; signs < 16; signs++) {
      HouseholderVector vector = new HouseholderVector(1, 3, 4, 6, signs);
      Word letter = signedPermutation(random, 6, 0).slice(0, 1);
      HouseholderVector mirror = new HouseholderVector(2, 3, 5, 6, random.nextInt(16));
      assertEquals(vector.length(), vector.spelling().length());
      assertEquals(
          Matrix.of(6, Word.concat(letter, vector.spelling(), letter)),
          Matrix.of(6, vector.under(letter.get(0)).spelling()));
      assertEquals(
          Matrix.of(6, Word.concat(mirror.spelling(), vector.spelling(), mirror.spelling())),
          Matrix.of(6, vector.under(mirror).spelling()));
    }
  }

  @Test
  void wordsWithIhAreProvedEqualToTheirNormalForms() {
    for (int n = 2; n <= 8; n += 2) {
      Word word = Samples.word(new Random(n), n, 3, 4);
      Word normal = ExactSynthesis.normalPath(Matrix.of(n, word), Budget.untimed()).inverse();
      Lemma lemma =
          new Hadamards(n, new FastStrategy(Budget.untimed()), Budget.untimed())
              .prove(word, normal);
      assertEquals(List.of(word, normal), List.of(lemma.left(), lemma.right()));
      assertTrueAndProved(lemma);
    }
  }
}
