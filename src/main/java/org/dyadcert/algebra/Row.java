package org.dyadcert.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse row over Z[1/2]: its non-zero integers over one power of 2, in lowest terms. */
final class Row {
  private final int[] columns;
  private final BigInteger[] numerators;
  private final int exponent;

  private Row(int[] columns, BigInteger[] numerators, int exponent) {
    this.columns = columns;
    this.numerators = numerators;
    this.exponent = exponent;
  }

  static Row unit(int column) {
    return new Row(new int[] {column}, new BigInteger[] {BigInteger.ONE}, 0);
  }

  static Row ofDense(BigInteger[] numerators, int exponent) {
    int[] columns = new int[numerators.length];
    Arrays.setAll(columns, i -> i + 1);
    return reduced(columns, numerators.clone(), columns.length, exponent);
  }

  /** Drops the zeros among the first {@code size} entries and cancels twos, in place. */
  private static Row reduced(int[] columns, BigInteger[] numerators, int size, int exponent) {
    int kept = 0;
    int twos = exponent;
    for (int i = 0; i < size; i++) {
      if (numerators[i].signum() != 0) {
        twos = Math.min(twos, numerators[i].getLowestSetBit());
        columns[kept] = columns[i];
        numerators[kept++] = numerators[i];
      }
    }
    for (int i = 0; i < kept; i++) {
      numerators[i] = numerators[i].shiftRight(twos);
    }
    return new Row(Arrays.copyOf(columns, kept), Arrays.copyOf(numerators, kept), exponent - twos);
  }

  Row negate() {
    BigInteger[] negated = new BigInteger[numerators.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = numerators[i].negate();
    }
    return new Row(columns, negated, exponent);
  }

  /** The row {@code (this + sign * other) / 2^halvings}. */
  Row plus(int sign, Row other, int halvings) {
    int common = Math.max(exponent, other.exponent);
    int[] merged = new int[columns.length + other.columns.length];
    BigInteger[] sums = new BigInteger[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < columns.length || j < other.columns.length; size++) {
      int column = Math.min(columnAt(i), other.columnAt(j));
      BigInteger sum = BigInteger.ZERO;
      if (columnAt(i) == column) {
        sum = numerators[i++].shiftLeft(common - exponent);
      }
      if (other.columnAt(j) == column) {
        BigInteger term = other.numerators[j++].shiftLeft(common - other.exponent);
        sum = sign > 0 ? sum.add(term) : sum.subtract(term);
      }
      merged[size] = column;
      sums[size] = sum;
    }
    return reduced(merged, sums, size, common + halvings);
  }

  private int columnAt(int place) {
    return place < columns.length ? columns[place] : Integer.MAX_VALUE;
  }

  BigInteger numerator(int column) {
    int place = Arrays.binarySearch(columns, column);
    return place < 0 ? BigInteger.ZERO : numerators[place];
  }

  int exponent() {
    return exponent;
  }

  boolean isUnit(int column) {
    return exponent == 0
        && columns.length == 1
        && columns[0] == column
        && numerators[0].equals(BigInteger.ONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that
        && exponent == that.exponent
        && Arrays.equals(columns, that.columns)
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(columns) + Arrays.hashCode(numerators)) + exponent;
  }
}
