package org.dyadcert.proof;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A list with a gap at the last edit, so that a run of nearby edits costs no copying. */
public final class GapList<T> extends AbstractList<T> implements RandomAccess {
  private Object[] items;
  private int size;
  private int gapStart;

  public GapList(List<T> initial) {
    items = Arrays.copyOf(initial.toArray(), initial.size() + 16, Object[].class);
    size = initial.size();
    gapStart = size;
  }

  @Override
  public int size() {
    return size;
  }

  /** An offset that is out of range is so in the array too. */
  @Override
  @SuppressWarnings("unchecked") // Only T's are ever stored.
  public T get(int at) {
    return (T) items[slot(at)];
  }

  private int slot(int at) {
    return at < gapStart ? at : at + items.length - size;
  }

  /** Replaces {@code found}, which must stand at the offset, by {@code replacement}. */
  public void replace(int at, List<T> found, List<T> replacement, String rule) {
    boolean matches = at >= 0 && at + found.size() <= size;
    for (int i = 0; matches && i < found.size(); i++) {
      matches = found.get(i).equals(get(at + i));
    }
    if (!matches) {
      throw mismatch(at, found, rule);
    }
    replace(at, found.size(), replacement);
  }

  /** Replaces that many items, whatever they are. */
  public void replace(int at, int count, List<T> replacement) {
    Objects.checkFromIndexSize(at, count, size);
    splice(at, count, replacement.toArray());
  }

  IllegalStateException mismatch(int at, List<T> needed, String rule) {
    List<T> actual =
        at < 0 || at > size ? List.of() : subList(at, Math.min(size, at + needed.size()));
    return new IllegalStateException(rule + " at " + at + " needs " + needed + ", not " + actual);
  }

  /** The range must be valid, and the array must hold T's. */
  void splice(int at, int count, Object[] replacement) {
    if (count != replacement.length) {
      moveGap(at);
      size -= count;
      widenGap(replacement.length);
      size += replacement.length;
      gapStart += replacement.length;
    }
    for (int i = 0; i < replacement.length; i++) {
      items[slot(at + i)] = replacement[i];
    }
  }

  /** Takes the item at {@code from} to {@code to}. */
  public void move(int from, int to) {
    Object item = items[slot(from)];
    if (Math.abs(to - from) == 1) {
      items[slot(from)] = items[slot(to)];
    } else {
      if (from < gapStart != to < gapStart) {
        moveGap(to < from ? to : to + 1);
      }
      int source = slot(from);
      int goal = slot(to);
      if (source < goal) {
        System.arraycopy(items, source + 1, items, source, goal - source);
      } else {
        System.arraycopy(items, goal, items, goal + 1, source - goal);
      }
    }
    items[slot(to)] = item;
  }

  private void moveGap(int at) {
    int gap = items.length - size;
    if (at < gapStart) {
      System.arraycopy(items, at, items, at + gap, gapStart - at);
    } else if (at > gapStart) {
      System.arraycopy(items, gapStart + gap, items, gapStart, at - gapStart);
    }
    gapStart = at;
  }

  private void widenGap(int needed) {
    if (items.length - size < needed) {
      int tail = size - gapStart;
      Object[] wider = Arrays.copyOf(items, 2 * items.length + needed);
      System.arraycopy(items, items.length - tail, wider, wider.length - tail, tail);
      items = wider;
    }
  }
}
