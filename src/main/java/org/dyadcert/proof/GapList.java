package org.dyadcert.proof;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A list with a gap at the last edit, so that a run of nearby edits costs no copying. */
public final class GapList<T> extends AbstractList<T> implements RandomAccess {
  private Object[] items;
  private int gapStart;
  private int gapEnd;

  public GapList(List<T> initial) {
    items = Arrays.copyOf(initial.toArray(), initial.size() + 16, Object[].class);
    gapStart = initial.size();
    gapEnd = items.length;
  }

  @Override
  public int size() {
    return items.length - (gapEnd - gapStart);
  }

  @Override
  @SuppressWarnings("unchecked") // Only T's are ever stored.
  public T get(int at) {
    return (T) items[slot(at)];
  }

  private int slot(int at) {
    return Objects.checkIndex(at, size()) < gapStart ? at : at + gapEnd - gapStart;
  }

  /** Replaces {@code found}, which must stand at the offset, by {@code replacement}. */
  public void replace(int at, List<T> found, List<T> replacement, String rule) {
    boolean matches = at >= 0 && at + found.size() <= size();
    for (int i = 0; matches && i < found.size(); i++) {
      matches = found.get(i).equals(get(at + i));
    }
    if (!matches) {
      List<T> actual =
          at < 0 || at > size() ? List.of() : subList(at, Math.min(size(), at + found.size()));
      throw new IllegalStateException(rule + " at " + at + " needs " + found + ", not " + actual);
    }
    if (found.size() == replacement.size()) {
      for (int i = 0; i < found.size(); i++) {
        items[slot(at + i)] = replacement.get(i);
      }
      return;
    }
    moveGap(at);
    gapEnd += found.size();
    widenGap(replacement.size());
    for (int i = 0; i < replacement.size(); i++) {
      items[gapStart++] = replacement.get(i);
    }
  }

  /** Takes the item at {@code from} to {@code to}. */
  public void move(int from, int to) {
    T item = get(from);
    int direction = Integer.signum(to - from);
    for (int at = from; at != to; at += direction) {
      items[slot(at)] = items[slot(at + direction)];
    }
    items[slot(to)] = item;
  }

  private void moveGap(int at) {
    int gap = gapEnd - gapStart;
    if (at < gapStart) {
      System.arraycopy(items, at, items, at + gap, gapStart - at);
    } else {
      System.arraycopy(items, gapEnd, items, gapStart, at - gapStart);
    }
    gapStart = at;
    gapEnd = at + gap;
  }

  private void widenGap(int needed) {
    if (gapEnd - gapStart < needed) {
      int extra = needed + items.length;
      int tail = items.length - gapEnd;
      items = Arrays.copyOf(items, items.length + extra);
      System.arraycopy(items, gapEnd, items, gapEnd + extra, tail);
      gapEnd += extra;
    }
  }
}
