package org.dyadcert.word.fast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * Removes every reflection from a loop: a stretch whose product is a signed permutation.
 *
 * <p>It takes the cheapest column of the loop's first state, and {@linkplain Sweep sweeps} until
 * that column is a unit vector all along. No reflection touches its row from then on, so with each
 * column the loop lives on fewer rows, and the whole ends. Descending by the lattice distance
 * instead would have no such argument: it stalls in states with no descent, while the loop grows.
 */
final class Contraction {
  /** The most reflections that one chord replaces. More cost twice the time to save a quarter. */
  static final int CHORD_SPAN = 32;

  private static final int SHORTEST_CHORD_SPAN = 8;
  private static final int COLUMNS_COMPARED = 32;

  /** Up to this n a loop hardly grows, so chords do not pay. */
  private static final int TAME_N = 8;

  private static final double GROWTH_BEFORE_CHORDS = 1.3;

  private final HouseholderWord word;
  private final int n;
  private final int start;
  private final int rest;
  private final int span;

  /**
   * The loop is the items from a position, up to the last {@code rest}. Chords replace up to {@code
   * span} reflections, and half as many within their own loops.
   */
  Contraction(HouseholderWord word, int start, int rest, int span) {
    this.span = span;
    this.word = word;
    this.n = word.proof().n();
    this.start = start;
    this.rest = rest;
  }

  /** Leaves the cursor after the letters that remain. */
  void run() {
    while (true) {
      word.proof().budget().checkTime();
      new Shortener(word, start, rest).run();
      int length = reflections();
      cutSubLoops(length);
      if (reflections() == 0) {
        break;
      }
      flatten(cheapestColumn(), length);
    }
    word.seek(word.position() + word.remaining() - rest);
  }

  /**
   * Sweeps until a column is a unit vector all along. The limit is that of {@link #cutSubLoops}.
   */
  private void flatten(int row, int limit) {
    int settled = reflections();
    for (long top = highestLevel(row); top > 0; top = highestLevel(row)) {
      word.proof().budget().checkTime();
      if (n > TAME_N
          && n <= TrackedLattice.MAX_N
          && reflections() > GROWTH_BEFORE_CHORDS * settled) {
        for (int size = SHORTEST_CHORD_SPAN; size <= span && 2 * size < reflections(); size *= 2) {
          new Chords(word, new TrackedColumn(n, row), top, rest).run(size);
        }
        settled = reflections();
      }
      new Sweep(word, new TrackedColumn(n, row), top).run(rest);
      cutSubLoops(limit);
    }
  }

  /** Rewinds, and counts the loop's reflections. */
  private int reflections() {
    word.seek(start);
    int count = 0;
    for (int i = 0; i < word.remaining() - rest; i++) {
      count += word.next(i) instanceof HouseholderVector ? 1 : 0;
    }
    return count;
  }

  /** Rewinds, and finds the highest level of a column along the loop. */
  private long highestLevel(int row) {
    word.seek(start);
    TrackedColumn column = new TrackedColumn(n, row);
    long highest = 0;
    for (int i = 0; i < word.remaining() - rest; i++) {
      column.apply(word.next(i));
      highest = Math.max(highest, column.level());
    }
    return highest;
  }

  /** The column with the least area under its levels, which is about what its sweeps cost. */
  private int cheapestColumn() {
    int cheapest = 0;
    long least = Long.MAX_VALUE;
    for (int row : touchedRows()) {
      TrackedColumn column = new TrackedColumn(n, row);
      long area = 0;
      for (int i = 0; i < word.remaining() - rest && area < least; i++) {
        column.apply(word.next(i));
        if (word.next(i) instanceof HouseholderVector && column.exponent() > 0) {
          area += 8L * column.exponent() + column.oddCount();
        }
      }
      if (area < least) {
        cheapest = row;
        least = area;
      }
    }
    return cheapest;
  }

  /** Some rows of the first state that a reflection touches: those that are touched last. */
  private List<Integer> touchedRows() {
    int[] origin = new int[n + 1];
    for (int row = 1; row <= n; row++) {
      origin[row] = row;
    }
    List<Integer> touched = new ArrayList<>();
    for (int i = 0; i < word.remaining() - rest; i++) {
      if (word.next(i) instanceof HouseholderVector root) {
        for (int place = 0; place < 4; place++) {
          if (origin[root.row(place)] > 0) {
            touched.add(origin[root.row(place)]);
            origin[root.row(place)] = 0;
          }
        }
      } else if (word.next(i) instanceof Generator letter && letter.arity() == 2) {
        ArrayUtils.swap(origin, letter.index(0), letter.index(1));
      }
    }
    return touched.subList(Math.max(0, touched.size() - COLUMNS_COMPARED), touched.size());
  }

  /**
   * Contracts the stretches that return to a state, each from its own first state. Only those with
   * fewer reflections than the limit are taken, so that the recursion ends.
   */
  private void cutSubLoops(int limit) {
    word.seek(start);
    Frame frame = new Frame(n);
    List<Visit> path = new ArrayList<>(List.of(new Visit(frame.fingerprint(), start)));
    Map<Long, Integer> depths = new HashMap<>(Map.of(frame.fingerprint(), 0));
    while (word.remaining() > rest) {
      Object item = word.next(0);
      if (item instanceof HouseholderVector) {
        tidyLetters();
      }
      frame.apply(item);
      word.advance();
      if (!(item instanceof HouseholderVector)) {
        continue;
      }
      Integer depth = depths.get(frame.fingerprint());
      if (depth != null && path.size() - depth < limit) {
        while (path.size() > depth + 1) {
          depths.remove(path.remove(path.size() - 1).fingerprint());
        }
        new Contraction(word, path.get(depth).position(), word.remaining(), span).run();
      } else {
        depths.put(frame.fingerprint(), path.size());
        path.add(new Visit(frame.fingerprint(), word.position()));
      }
    }
    tidyLetters();
  }

  private record Visit(long fingerprint, int position) {}

  /** Sorts the letters before the cursor, once they are many more than a sorted word has. */
  private void tidyLetters() {
    int count = 0;
    while (count < word.position() - start && word.previous(count) instanceof Generator) {
      count++;
    }
    if (count > n + 4) {
      word.sortLetters(count);
    }
  }
}
