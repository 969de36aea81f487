package org.dyadcert.word.fast;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;
import org.jspecify.annotations.Nullable;

/** One column of the state, followed exactly along a word of reflections, with its level. */
final class TrackedColumn {
  /** Entries are at most 1 in size, so a sum of four fits in a long at this scale. */
  private static final int NARROW_SCALE = 60;

  private final long[] narrow;

  /** Takes over from the longs when a denominator outgrows them. */
  private BigInteger @Nullable [] wide;

  private int scale = NARROW_SCALE;

  /** For each row, the exponent of its entry's denominator. */
  private final int[] exponents;

  private int[] rowsWithExponent = new int[NARROW_SCALE + 1];
  private int exponent;

  /** The unit vector of a row, among the rows 1 to n. */
  TrackedColumn(int n, int row) {
    narrow = new long[n + 1];
    exponents = new int[n + 1];
    narrow[row] = 1L << NARROW_SCALE;
    rowsWithExponent[0] = n;
  }

  /** The level (k, m) as one number, which is 0 for a unit vector. */
  long level() {
    return exponent == 0 ? 0 : (long) exponent << 32 | rowsWithExponent[exponent];
  }

  int exponent() {
    return exponent;
  }

  int oddCount() {
    return rowsWithExponent[exponent];
  }

  /** Whether the row's entry is odd once the denominator is cleared. */
  boolean isOdd(int row) {
    return exponents[row] == exponent;
  }

  /** The level that a reflection would lead to. */
  long levelAfter(HouseholderVector root) {
    apply(root);
    long level = level();
    apply(root);
    return level;
  }

  /** Applies an item. Applying it again takes it back. */
  void apply(Object item) {
    if (item instanceof HouseholderVector root) {
      reflect(root);
      return;
    }
    Generator letter = (Generator) item;
    int a = letter.index(0);
    if (letter.arity() == 2) {
      ArrayUtils.swap(narrow, a, letter.index(1));
      ArrayUtils.swap(exponents, a, letter.index(1));
      if (wide != null) {
        ArrayUtils.swap(wide, a, letter.index(1));
      }
    } else if (wide == null) {
      narrow[a] = -narrow[a];
    } else {
      wide[a] = wide[a].negate();
    }
  }

  private void reflect(HouseholderVector root) {
    if (wide != null) {
      reflectWide(root, wide);
      return;
    }
    long sum = 0;
    for (int place = 0; place < 4; place++) {
      sum += root.sign(place) * narrow[root.row(place)];
    }
    if ((sum & 1) != 0) {
      wide = new BigInteger[narrow.length];
      for (int row = 0; row < narrow.length; row++) {
        wide[row] = BigInteger.valueOf(narrow[row]);
      }
      reflectWide(root, wide);
      return;
    }
    for (int place = 0; place < 4 && sum != 0; place++) {
      int row = root.row(place);
      narrow[row] -= root.sign(place) * (sum >> 1);
      setExponent(row, Math.max(0, scale - Long.numberOfTrailingZeros(narrow[row])));
    }
  }

  private void reflectWide(HouseholderVector root, BigInteger[] entries) {
    BigInteger sum = BigInteger.ZERO;
    for (int place = 0; place < 4; place++) {
      BigInteger entry = entries[root.row(place)];
      sum = root.sign(place) > 0 ? sum.add(entry) : sum.subtract(entry);
    }
    if (sum.testBit(0)) {
      for (int row = 0; row < entries.length; row++) {
        entries[row] = entries[row].shiftLeft(NARROW_SCALE);
      }
      sum = sum.shiftLeft(NARROW_SCALE);
      scale += NARROW_SCALE;
      rowsWithExponent = Arrays.copyOf(rowsWithExponent, scale + 1);
    }
    BigInteger half = sum.shiftRight(1);
    for (int place = 0; place < 4; place++) {
      int row = root.row(place);
      entries[row] = root.sign(place) > 0 ? entries[row].subtract(half) : entries[row].add(half);
      setExponent(row, entries[row].signum() == 0 ? 0 : scale - entries[row].getLowestSetBit());
    }
  }

  private void setExponent(int row, int value) {
    rowsWithExponent[exponents[row]]--;
    rowsWithExponent[value]++;
    exponents[row] = value;
    exponent = Math.max(exponent, value);
    while (rowsWithExponent[exponent] == 0) {
      exponent--;
    }
  }
}
