package org.dyadcert.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * An immutable orthogonal matrix over Z[1/2], or 1/sqrt(2) times a matrix over Z[1/2]. Rows and
 * columns count from 1. Rows are sparse and shared, so a large n costs little.
 */
public final class Matrix {
  /** A place where two matrices differ. */
  public record Difference(int row, int column, Scalar left, Scalar right) {}

  private final Row[] rows;
  private final boolean scaled;

  private Matrix(Row[] rows, boolean scaled) {
    this.rows = rows;
    this.scaled = scaled;
  }

  public static Matrix identity(int n) {
    Row[] rows = new Row[n];
    for (int i = 0; i < n; i++) {
      rows[i] = Row.unit(i + 1);
    }
    return new Matrix(rows, false);
  }

  public static Matrix of(int n, Word word) {
    return identity(n).after(word);
  }

  public static Matrix of(int n, Word word, Budget budget) {
    return identity(n).after(word, budget);
  }

  /** The matrix {@code numerators / sqrt(2)^rootTwoExponent}, which must be orthogonal. */
  public static Matrix ofEntries(BigInteger[][] numerators, int rootTwoExponent) {
    Row[] rows = new Row[numerators.length];
    Arrays.setAll(rows, i -> Row.ofDense(numerators[i], rootTwoExponent / 2));
    return new Matrix(rows, rootTwoExponent % 2 == 1);
  }

  /** The product {@code letter * this}: the state that the edge leads to. */
  public Matrix after(Generator letter) {
    Row[] product = rows.clone();
    return new Matrix(product, multiply(letter, product, scaled));
  }

  /** The product {@code word * this}. */
  public Matrix after(Word word) {
    return after(word, Budget.untimed());
  }

  private Matrix after(Word word, Budget budget) {
    Row[] product = rows.clone();
    boolean productScaled = scaled;
    for (int offset = word.length() - 1; offset >= 0; offset--) {
      budget.checkTime();
      productScaled = multiply(word.get(offset), product, productScaled);
    }
    return new Matrix(product, productScaled);
  }

  /** Multiplies in place, and returns whether the product carries the factor 1/sqrt(2). */
  private static boolean multiply(Generator letter, Row[] rows, boolean scaled) {
    switch (letter.kind()) {
      case MINUS_ONE -> rows[letter.index(0) - 1] = rows[letter.index(0) - 1].negate();
      case X -> {
        Row first = rows[letter.index(0) - 1];
        rows[letter.index(0) - 1] = rows[letter.index(1) - 1];
        rows[letter.index(1) - 1] = first;
      }
      case K -> {
        butterfly(rows, letter.index(0), letter.index(1), 0);
        butterfly(rows, letter.index(2), letter.index(3), 0);
        butterfly(rows, letter.index(0), letter.index(2), 1);
        butterfly(rows, letter.index(1), letter.index(3), 1);
      }
      case IH -> {
        if (rows.length % 2 != 0) {
          throw new IllegalArgumentException("IH needs an even n, not " + rows.length);
        }
        for (int a = 1; a < rows.length; a += 2) {
          butterfly(rows, a, a + 1, scaled ? 1 : 0);
        }
      }
    }
    return scaled != (letter.kind() == Generator.Kind.IH);
  }

  private static void butterfly(Row[] rows, int a, int b, int halvings) {
    Row first = rows[a - 1];
    rows[a - 1] = first.plus(1, rows[b - 1], halvings);
    rows[b - 1] = first.plus(-1, rows[b - 1], halvings);
  }

  public int n() {
    return rows.length;
  }

  /** Whether this lies outside O_n(Z[1/2]), as a word with an odd number of IH does. */
  public boolean isScaled() {
    return scaled;
  }

  /** Whether every row has a single entry, as the matrix of a word without K has. */
  public boolean isSignedPermutation() {
    for (Row row : rows) {
      if (row.exponent() > 0) {
        return false;
      }
    }
    return !scaled;
  }

  public Scalar entry(int row, int column) {
    Row entries = rows[row - 1];
    return Scalar.of(entries.numerator(column), 2 * entries.exponent() + (scaled ? 1 : 0));
  }

  /** The largest j with {@code M e_j != e_j}, or 0 for the identity (Definition 3.6). */
  public int pivotIndex() {
    if (scaled) {
      throw new IllegalStateException("only matrices over Z[1/2] have a level");
    }
    // In an orthogonal matrix, column j is e_j exactly when row j is.
    int j = rows.length;
    while (j > 0 && rows[j - 1].isUnit(j)) {
      j--;
    }
    return j;
  }

  /** Column j, without the factor 1/sqrt(2) of a scaled matrix. */
  public Column column(int j) {
    BigInteger[] numerators = new BigInteger[rows.length];
    int exponent = 0;
    for (int i = 0; i < rows.length; i++) {
      numerators[i] = rows[i].numerator(j);
      if (numerators[i].signum() != 0) {
        exponent = Math.max(exponent, rows[i].exponent() - numerators[i].getLowestSetBit());
      }
    }
    for (int i = 0; i < rows.length; i++) {
      numerators[i] = numerators[i].shiftLeft(exponent - rows[i].exponent());
    }
    return new Column(numerators, exponent);
  }

  public Level level() {
    int j = pivotIndex();
    if (j == 0) {
      return new Level(0, 0, 0);
    }
    Column pivot = column(j);
    return new Level(j, pivot.exponent(), pivot.exponent() == 0 ? 0 : pivot.oddIndices().length);
  }

  /** The first entry, row by row, in which this differs from a matrix of the same n. */
  public Optional<Difference> firstDifference(Matrix other) {
    for (int row = 1; row <= rows.length; row++) {
      if (scaled == other.scaled && rows[row - 1].equals(other.rows[row - 1])) {
        continue;
      }
      for (int column = 1; column <= rows.length; column++) {
        Scalar left = entry(row, column);
        Scalar right = other.entry(row, column);
        if (!left.equals(right)) {
          return Optional.of(new Difference(row, column, left, right));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that && scaled == that.scaled && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 2 * Arrays.hashCode(rows) + (scaled ? 1 : 0);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int row = 1; row <= rows.length; row++) {
      for (int column = 1; column <= rows.length; column++) {
        text.append(entry(row, column)).append(column < rows.length ? ' ' : '\n');
      }
    }
    return text.toString();
  }
}
