package org.dyadcert.check;

import java.util.AbstractList;
import java.util.List;

/** A list in an array with a gap at the last splice, so that nearby splices are cheap. */
final class Tape<T> extends AbstractList<T> {
  private Object[] cells;
  private int gapAt;
  private int gap;

  Tape(List<T> items) {
    cells = items.toArray(new Object[0]);
  }

  @Override
  public int size() {
    return cells.length - gap;
  }

  @Override
  @SuppressWarnings("unchecked") // Only a T is ever stored.
  public T get(int at) {
    return (T) cells[cell(at)];
  }

  /** Replaces {@code count} items from an offset. */
  void splice(int at, int count, List<T> replacement) {
    int growth = replacement.size() - count;
    if (growth > gap) {
      Object[] larger = new Object[cells.length + cells.length / 2 + growth];
      shiftGap(size());
      System.arraycopy(cells, 0, larger, 0, size());
      gap = larger.length - size();
      cells = larger;
    }
    if (growth != 0) {
      shiftGap(at + count);
      gapAt += growth;
      gap -= growth;
    }
    for (int i = 0; i < replacement.size(); i++) {
      cells[cell(at + i)] = replacement.get(i);
    }
  }

  /** Takes the item at one offset to another. */
  void move(int from, int to) {
    T item = get(from);
    if (from < gapAt != to < gapAt) {
      shiftGap(to < gapAt ? to : to + 1); // Now the gap is not between the two.
    }
    int first = cell(Math.min(from, to));
    int shift = from < to ? 1 : 0;
    System.arraycopy(cells, first + shift, cells, first + 1 - shift, Math.abs(from - to));
    cells[cell(to)] = item;
  }

  private int cell(int at) {
    return at < gapAt ? at : at + gap;
  }

  private void shiftGap(int to) {
    if (to < gapAt) {
      System.arraycopy(cells, to, cells, to + gap, gapAt - to);
    } else {
      System.arraycopy(cells, gapAt + gap, cells, gapAt, to - gapAt);
    }
    gapAt = to;
  }
}
