package org.dyadcert.word.fast;

import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * Merges reflections that can be brought together at no cost in length: past letters, past disjoint
 * reflections, and across squares. Without this a loop explodes from one column to the next.
 */
final class Shortener {
  /** How many squares a reflection may cross, each of which has two far corners. */
  private static final int MAX_SQUARES = 10;

  private static final int MAX_DISTANCE = 2000;

  private final HouseholderWord word;
  private final int start;
  private final int rest;

  /** Works on the items from a position, up to the last {@code rest}. */
  Shortener(HouseholderWord word, int start, int rest) {
    this.word = word;
    this.start = start;
    this.rest = rest;
  }

  /** Goes from the end to the start, so that each reflection looks ahead at a short path. */
  void run() {
    word.seek(word.position() + word.remaining() - rest);
    while (word.position() > start) {
      int position = word.position();
      long route = word.previous(0) instanceof HouseholderVector root ? route(root, 0, 0) : -1;
      if (route < 0) {
        word.retreat();
      } else {
        follow(route);
      }
      if (route >= 0 && word.position() < position - 1) {
        word.seek(position - 1);
      }
    }
  }

  /** A way to a reflection on the same rows, or -1. Bit i says to change rows at square i. */
  private long route(HouseholderVector from, int distance, int squares) {
    HouseholderVector root = from;
    int end = Math.min(word.remaining() - rest, MAX_DISTANCE);
    for (int at = distance; at < end; at++) {
      if (!(word.next(at) instanceof HouseholderVector other)) {
        root = root.under((Generator) word.next(at));
        continue;
      }
      int overlap = root.overlap(other);
      if (overlap == 4) {
        return 0;
      }
      if (overlap == 2 && squares < MAX_SQUARES) {
        long straight = route(root, at + 1, squares + 1);
        if (straight >= 0) {
          return straight << 1;
        }
        HouseholderVector crossing = root.product(other) == 0 ? Sweep.crossing(root, other) : root;
        long turned = route(crossing.under(other), at + 1, squares + 1);
        return turned < 0 ? -1 : turned << 1 | 1;
      }
      if (overlap > 0) {
        break;
      }
    }
    return -1;
  }

  private void follow(long route) {
    for (long turns = route; ; ) {
      HouseholderVector root = (HouseholderVector) word.previous(0);
      int free = 0;
      while (Sweep.isDisjoint(root, word.next(free))) {
        free++;
      }
      word.slideRight(free);
      if (!(word.next(0) instanceof HouseholderVector other)) {
        word.passRight();
      } else if (root.overlap(other) == 4) {
        word.merge();
        return;
      } else {
        if (turns % 2 == 0) {
          word.squareKeepingFirst();
        } else {
          if (root.product(other) == 0) {
            word.respell(Sweep.crossing(root, other));
          }
          word.squareKeepingSecond();
        }
        turns >>= 1;
      }
    }
  }
}
