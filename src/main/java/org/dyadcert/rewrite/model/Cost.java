package org.dyadcert.rewrite.model;

import java.util.List;

/** What a tactic lowers. */
public enum Cost {
  /** The number of reflections. */
  LENGTH,

  /** The Toffoli count, and then the number of reflections. */
  TOFFOLIS;

  private static final long PER_TOFFOLI = 1 << 24;

  /** A gate on k wires counts 2k - 5 Toffolis, from k = 3. */
  public static int toffolis(int width) {
    return Math.max(0, 2 * width - 5);
  }

  public long of(Reflection item) {
    return this == LENGTH ? 1 : PER_TOFFOLI * toffolis(item.width()) + 1;
  }

  public long of(List<Reflection> items) {
    long sum = 0;
    for (Reflection item : items) {
      sum += of(item);
    }
    return sum;
  }
}
