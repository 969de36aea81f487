package org.dyadcert.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/** A column v as the paper writes it: the integer vector w = 2^k v, where k = lde(v). */
public final class Column {
  private final BigInteger[] numerators;
  private final int exponent;

  Column(BigInteger[] numerators, int exponent) {
    this.numerators = numerators;
    this.exponent = exponent;
  }

  /** The least denominator exponent k. */
  public int exponent() {
    return exponent;
  }

  /** The entry of w at a 1-based index. */
  public BigInteger numerator(int index) {
    return numerators[index - 1];
  }

  /** The entry of w modulo a power of two, never negative. */
  public int residue(int index, int powerOfTwo) {
    return numerators[index - 1].intValue() & (powerOfTwo - 1);
  }

  /** The increasing indices of the odd entries of w. */
  public int[] oddIndices() {
    int[] odd = new int[numerators.length];
    int count = 0;
    for (int index = 1; index <= numerators.length; index++) {
      if (residue(index, 2) == 1) {
        odd[count++] = index;
      }
    }
    return Arrays.copyOf(odd, count);
  }
}
