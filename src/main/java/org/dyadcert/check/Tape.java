package org.dyadcert.check;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** A list kept as two stacks that meet at the last splice, so that nearby splices are cheap. */
final class Tape<T> extends AbstractList<T> {
  private final List<T> front;
  private final List<T> reversedBack = new ArrayList<>();

  Tape(List<T> items) {
    front = new ArrayList<>(items);
  }

  @Override
  public int size() {
    return front.size() + reversedBack.size();
  }

  @Override
  public T get(int at) {
    return at < front.size() ? front.get(at) : reversedBack.get(size() - 1 - at);
  }

  @Override
  public T set(int at, T item) {
    return at < front.size() ? front.set(at, item) : reversedBack.set(size() - 1 - at, item);
  }

  /** Replaces {@code count} items from an offset. */
  void splice(int at, int count, List<T> replacement) {
    int kept = Math.min(count, replacement.size());
    for (int i = 0; i < kept; i++) {
      set(at + i, replacement.get(i));
    }
    if (count != replacement.size()) {
      while (front.size() < at + count) {
        front.add(reversedBack.remove(reversedBack.size() - 1));
      }
      while (front.size() > at + count) {
        reversedBack.add(front.remove(front.size() - 1));
      }
      front.subList(at + kept, at + count).clear();
      front.addAll(replacement.subList(kept, replacement.size()));
    }
  }
}
