package org.dyadcert.word.fast;

import java.util.Arrays;
import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;
import org.dyadcert.word.lemmas.SignedPermutations;

/**
 * Chooses the descent that a {@link Sweep} changes to. Every detour makes the loop two reflections
 * longer, so the choice is the descent that can be dragged furthest without another.
 */
final class Detours {
  private static final int MAX_ROWS = 12;
  private static final int LOOKAHEAD = 24;

  private Detours() {}

  /** A descent at the cursor that shares an even number of rows with both its neighbours. */
  static HouseholderVector choose(
      HouseholderWord word, TrackedColumn column, HouseholderVector descent) {
    int n = word.proof().n();
    int[] rows = candidateRows(n, column, descent, (HouseholderVector) word.next(0));
    int[] obstacles = obstacles(word, column, rows);
    int best = 0;
    int bestScore = -1;
    for (int set = 0b1111; set < 1 << rows.length; set = nextOfSameSize(set)) {
      if (Integer.bitCount(set & 0b1111) % 2 == 1) {
        continue;
      }
      int passed = 0;
      while (passed < obstacles.length && Integer.bitCount(set & obstacles[passed]) % 2 == 0) {
        passed++;
      }
      boolean merges = passed == obstacles.length && set == obstacles[passed - 1];
      int score = passed + (merges ? 1 : 0);
      if (score > bestScore) {
        best = set;
        bestScore = score;
      }
    }
    int[] chosen = new int[4];
    for (int i = 0; i < 4; i++, best &= best - 1) {
      chosen[i] = rows[Integer.numberOfTrailingZeros(best)];
    }
    HouseholderVector root = HouseholderVector.ofSignedRows(chosen);
    return column.levelAfter(root) < column.level() ? root : root.flipped(1);
  }

  /** Some odd rows: the descent's four, then the next reflection's, then others. */
  private static int[] candidateRows(
      int n, TrackedColumn column, HouseholderVector descent, HouseholderVector next) {
    int[] rows = new int[Math.min(MAX_ROWS, column.oddCount())];
    int count = 0;
    for (int place = 0; place < 4; place++) {
      rows[count++] = descent.row(place);
    }
    for (int place = 0; place < 4; place++) {
      if (column.isOdd(next.row(place)) && descent.placeOf(next.row(place)) < 0) {
        rows[count++] = next.row(place);
      }
    }
    for (int row = 1; row <= n && count < rows.length; row++) {
      if (column.isOdd(row) && descent.placeOf(row) < 0 && next.placeOf(row) < 0) {
        rows[count++] = row;
      }
    }
    return rows;
  }

  /** For each coming reflection on the stretch, which of the odd rows it touches, as bits. */
  private static int[] obstacles(HouseholderWord word, TrackedColumn column, int[] oddRows) {
    int[] rows = oddRows.clone();
    int[] obstacles = new int[LOOKAHEAD];
    int count = 0;
    int seen = 0;
    for (long top = column.level(); column.level() == top && count < LOOKAHEAD; seen++) {
      Object item = word.next(seen);
      if (item instanceof HouseholderVector root) {
        obstacles[count] = follow(root, column, rows);
        count += obstacles[count] == 0 ? 0 : 1;
      } else {
        column.apply(item);
        for (int i = 0; i < rows.length && ((Generator) item).arity() == 2; i++) {
          rows[i] = SignedPermutations.image(rows[i], (Generator) item);
        }
      }
    }
    while (seen > 0) {
      column.apply(word.next(--seen));
    }
    return Arrays.copyOf(obstacles, count);
  }

  /** Applies a reflection, which may hand two odd entries to its other two rows. */
  private static int follow(HouseholderVector root, TrackedColumn column, int[] rows) {
    long level = column.level();
    column.apply(root);
    int touched = 0;
    int place = 0;
    for (int i = 0; i < rows.length; i++) {
      if (root.placeOf(rows[i]) >= 0) {
        touched |= 1 << i;
        if (column.level() == level && !column.isOdd(rows[i])) {
          while (!column.isOdd(root.row(place))) {
            place++;
          }
          rows[i] = root.row(place++);
        }
      }
    }
    return touched;
  }

  private static int nextOfSameSize(int set) {
    int carried = set + (set & -set);
    return carried | (set ^ carried) >> (2 + Integer.numberOfTrailingZeros(set));
  }
}
