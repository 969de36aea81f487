package org.dyadcert.word.fast;

import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * Takes the states at one column's highest level out of a loop.
 *
 * <p>The reflection that climbs to that level is, read backwards, a descent. It is dragged along
 * the stretch at the top, and leaves a lower path behind. Against the next reflection it commutes
 * (no row shared), merges (four), or forms a square (two). Where one or three rows are shared, a
 * detour first changes to a descent that meets both evenly.
 */
final class Sweep {
  private final HouseholderWord word;
  private final TrackedColumn column;
  private final long top;

  /** The column is that of the state at the cursor, which lies below the top. */
  Sweep(HouseholderWord word, TrackedColumn column, long top) {
    this.word = word;
    this.column = column;
    this.top = top;
  }

  /** Sweeps until only {@code rest} items are left after the cursor. */
  void run(int rest) {
    while (word.remaining() > rest) {
      column.apply(word.next(0));
      word.advance();
      while (column.level() == top) {
        drag((HouseholderVector) word.previous(0));
      }
    }
  }

  private void drag(HouseholderVector descent) {
    int free = 0;
    while (column.level() == top && isDisjoint(descent, word.next(free))) {
      column.apply(word.next(free++));
    }
    if (free > 0) {
      word.slideRight(free);
    } else if (word.next(0) instanceof HouseholderVector next) {
      meet(descent, next);
    } else {
      column.apply(word.next(0));
      word.passRight();
    }
  }

  private void meet(HouseholderVector descent, HouseholderVector next) {
    int overlap = descent.overlap(next);
    if (overlap % 2 == 1) {
      word.insertPair(Detours.choose(word, column, descent));
      return;
    }
    column.apply(next);
    if (overlap == 4) {
      word.merge();
    } else if (column.levelAfter(descent) < top) {
      word.squareKeepingFirst();
    } else {
      if (descent.product(next) == 0) {
        word.respell(crossing(descent, next));
      }
      word.squareKeepingSecond();
    }
  }

  /** The same descent, modulo signed permutations, but no longer orthogonal to the other root. */
  static HouseholderVector crossing(HouseholderVector descent, HouseholderVector other) {
    int shared = 0;
    int own = 0;
    for (int place = 0; place < 4; place++) {
      if (other.placeOf(descent.row(place)) >= 0) {
        shared = place;
      } else {
        own = place;
      }
    }
    return descent.flipped(1 << shared | 1 << own);
  }

  static boolean isDisjoint(HouseholderVector root, Object item) {
    return item instanceof HouseholderVector other
        ? root.overlap(other) == 0
        : !root.touches((Generator) item);
  }
}
