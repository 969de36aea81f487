package org.dyadcert.check;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** A list in an array with a gap at the last change, so that nearby changes are cheap. */
class Tape extends AbstractList<Term> {
  private Term[] cells = new Term[16];
  private int gapAt, gap = cells.length;

  /** Hears of each term that comes to an offset (1) or goes from it (-1). */
  void count(Term term, int at, int change) {}

  @Override
  public int size() {
    return cells.length - gap;
  }

  @Override
  public Term get(int at) {
    return cells[at < gapAt ? at : at + gap];
  }

  /** Replaces so many terms, from an offset on. */
  final void splice(int at, int removed, List<Term> added) {
    int source = at < gapAt ? at : gapAt + gap, destination = at < gapAt ? at + gap : gapAt;
    System.arraycopy(cells, source, cells, destination, Math.abs(at - gapAt));
    gapAt = at;
    for (int i = 0; i < removed; i++) {
      count(cells[at + gap++], at, -1);
    }
    for (Term term : added) {
      if (gap == 0) {
        gap = cells.length;
        cells = Arrays.copyOf(cells, 2 * gap);
        System.arraycopy(cells, gapAt, cells, gapAt + gap, gap - gapAt);
      }
      count(term, gapAt, 1);
      cells[gapAt++] = term;
      gap--;
    }
  }
}
