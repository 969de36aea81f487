package org.dyadcert.word.fast;

import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.HouseholderVector;
import org.dyadcert.word.lemmas.KRewriting;
import org.dyadcert.word.lemmas.SignedPermutations;
import org.dyadcert.word.lemmas.Squares;
import org.jspecify.annotations.Nullable;

/**
 * The local facts about reflections, on the four to six indices that they touch. R(v) is the
 * reflection in the root v. There are a few thousand in all, and none rests on (6a).
 */
final class HouseholderLemmas {
  /** g R(v) = R(gv) g, for an X or a sign g. The key is g and v. */
  static final Family<List<Object>, Lemma> PAST_LETTER =
      new Family<>() {
        @Override
        protected Lemma prove(List<Object> key) {
          Word letter = Word.of((Generator) key.get(0));
          HouseholderVector root = (HouseholderVector) key.get(1);
          Derivation proof = start(Word.concat(letter, root.spelling()));
          KRewriting.rewrite(proof, Word.concat(root.under(letter.get(0)).spelling(), letter));
          return proof.toLemma(letter + " " + root);
        }
      };

  /**
   * R(u) R(v) on the same rows: nothing if u is v, a signed permutation if they are orthogonal, and
   * otherwise a sign and R(u).
   */
  static final Family<List<HouseholderVector>, Lemma> MERGE =
      new Family<>() {
        @Override
        protected Lemma prove(List<HouseholderVector> key) {
          HouseholderVector u = key.get(0);
          HouseholderVector v = key.get(1);
          Derivation proof = start(Word.concat(u.spelling(), v.spelling()));
          KRewriting.merge(proof, KRewriting.nextK(proof, 0));
          if (Math.abs(u.product(v)) != 2) {
            SignedPermutations.sort(proof, 0, proof.length());
            return proof.toLemma(u + " " + v);
          }
          int place = 0;
          while (u.sign(place) * v.sign(place) * u.product(v) > 0) {
            place++;
          }
          Word sign = Word.of(Generator.minusOne(place + 1));
          KRewriting.rewrite(proof, Word.concat(sign, u.spelling()));
          return proof.toLemma(u + " " + v);
        }
      };

  /** R(u) R(v) = R(R(u)v) R(u), where u and v share two rows. */
  static final Family<List<HouseholderVector>, Lemma> SQUARE =
      new Family<>() {
        @Override
        protected Lemma prove(List<HouseholderVector> key) {
          HouseholderVector u = key.get(0);
          HouseholderVector v = key.get(1);
          Derivation proof = start(Word.concat(u.spelling(), v.spelling()));
          Generator letter = simplifyingLetter(u, v);
          if (letter == null) {
            Word corner = v.under(u).spelling();
            Squares.turn(proof, corner);
            KRewriting.rewrite(proof, Word.concat(corner, u.spelling()));
          } else {
            conjugate(new HouseholderWord(proof, 0, List.of(u, v)), letter);
          }
          return proof.toLemma(u + " " + v);
        }
      };

  private HouseholderLemmas() {}

  /** Proves a square from the one that a letter conjugates it to. */
  private static void conjugate(HouseholderWord word, Generator letter) {
    word.advance();
    word.advance();
    word.insertPair(letter);
    word.passLeft();
    word.passLeft();
    word.advance();
    word.advance();
    word.squareKeepingFirst();
    word.retreat();
    word.retreat();
    word.passRight();
    word.passRight();
    word.cancelLetters();
  }

  /** A letter that takes u and v nearer to the rows 1234 and 3456, with no sign but on row 4. */
  private static @Nullable Generator simplifyingLetter(HouseholderVector u, HouseholderVector v) {
    int[] group = new int[7];
    int[] sign = new int[7];
    int orientation = 0;
    for (int row = 1; row <= 6; row++) {
      group[row] = v.placeOf(row) < 0 ? 0 : u.placeOf(row) < 0 ? 2 : 1;
      if (group[row] == 1 && orientation == 0) {
        orientation = u.sign(u.placeOf(row)) * v.sign(v.placeOf(row));
      }
    }
    int negatives = 0;
    for (int row = 1; row <= 6; row++) {
      sign[row] = group[row] < 2 ? u.sign(u.placeOf(row)) : orientation * v.sign(v.placeOf(row));
      negatives += sign[row] < 0 ? 1 : 0;
    }
    for (int row = 1; row <= 6 && negatives > 0; row++) {
      if (sign[row] < 0 == negatives <= 3) {
        return Generator.minusOne(row);
      }
    }
    for (int row = 1; row <= 6; row++) {
      for (int other = 6; other > row && group[row] != (row - 1) / 2; other--) {
        if (group[other] == (row - 1) / 2) {
          return Generator.x(row, other);
        }
      }
    }
    return null;
  }

  private static Derivation start(Word word) {
    return new Derivation(word.extent(), word, Budget.untimed());
  }
}
