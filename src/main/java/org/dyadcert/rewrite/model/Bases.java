package org.dyadcert.rewrite.model;

import java.util.Arrays;

/**
 * The bases that a set of reflections has on each wire, to test for a conflict with any of them.
 */
public final class Bases {
  private long[] bits = new long[2];
  private long mask;

  /** A quick test that may err towards true. */
  public boolean touches(Reflection item) {
    return (mask & item.mask()) != 0;
  }

  public void add(Reflection item) {
    mask |= item.mask();
    for (int place = 0; place < item.width(); place++) {
      int bit = 2 * item.wire(place) + (item.isX(place) ? 1 : 0);
      if (bit >> 6 >= bits.length) {
        bits = Arrays.copyOf(bits, 2 * (bit >> 6));
      }
      bits[bit >> 6] |= 1L << bit;
    }
  }

  public boolean conflictsWith(Reflection item) {
    for (int place = 0; place < item.width(); place++) {
      if (has(2 * item.wire(place) + (item.isX(place) ? 0 : 1))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every reflection on these wires has a conflict. */
  public boolean blocks(int[] wires) {
    for (int wire : wires) {
      if (!has(2 * wire) || !has(2 * wire + 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int bit) {
    return bit >> 6 < bits.length && (bits[bit >> 6] & 1L << bit) != 0;
  }
}
