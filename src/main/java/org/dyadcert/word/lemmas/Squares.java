package org.dyadcert.word.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Relation;

/**
 * Relation (5a) in any position: two K's that share two rows are two sides of a square, and may be
 * replaced by the other two sides.
 */
public final class Squares {
  private static final int[] INDICES = {1, 2, 3, 4, 5, 6};
  private static final Word NEAR_SIDES = Relation.R5A.left(INDICES);
  private static final Word FAR_SIDES = Relation.R5A.right(INDICES);

  private Squares() {}

  /**
   * Rewrites the first two K's of a word on six indices, so that the first leads to the corner, up
   * to a signed permutation. Returns the offset of that K, which is K[3,4,5,6].
   */
  public static int turn(Derivation proof, Word corner) {
    int first = KRewriting.nextK(proof, 0);
    Word oneSide = proof.slice(0, first + 1);
    Word twoSides = proof.slice(0, KRewriting.nextK(proof, first + 1) + 1);
    for (Word position : positions()) {
      if (sameFrame(oneSide, position, NEAR_SIDES.slice(0, 1))
          && sameFrame(corner, position, FAR_SIDES.slice(0, 1))
          && sameFrame(twoSides, position, NEAR_SIDES)) {
        KRewriting.align(proof, Word.concat(position, NEAR_SIDES));
        proof.apply(Relation.R5A, position.length(), INDICES);
        return position.length();
      }
    }
    throw new IllegalStateException(twoSides + " and " + corner + " lie on no square");
  }

  private static boolean sameFrame(Word word, Word position, Word sides) {
    return Matrix.of(6, Word.concat(word.inverse(), position, sides)).isSignedPermutation();
  }

  /** The signed permutations that put (5a) in its different positions. */
  private static List<Word> positions() {
    List<Word> positions = new ArrayList<>();
    List<Word> signs = new ArrayList<>(List.of(Word.EMPTY));
    for (int row = 1; row <= 5; row += 2) {
      for (Word fewer : List.copyOf(signs)) {
        signs.add(Word.concat(fewer, Word.of(Generator.minusOne(row))));
      }
    }
    for (int low = 1; low <= 6; low++) {
      for (int high = low + 1; high <= 6; high++) {
        // The rows for 5 and 6, then which two of the other four stand for 3 and 4.
        Word outer = Word.concat(exchange(high, 6), exchange(low, 5));
        for (int c = 1; c <= 4; c++) {
          for (int d = c + 1; d <= 4; d++) {
            for (Word sign : signs) {
              positions.add(Word.concat(outer, exchange(d, 4), exchange(c, 3), sign));
            }
          }
        }
      }
    }
    return positions;
  }

  private static Word exchange(int a, int b) {
    return a == b ? Word.EMPTY : Word.of(Generator.x(a, b));
  }
}
