package org.dyadcert.format.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.number.Scalar;

/** Reads a matrix from text, CSV or JSON, and refuses one that lies outside the group. */
public final class MatrixReader {
  private final Source source;
  private final List<List<Token>> rows;
  private final MatrixEntry factor;

  /** A matrix has few distinct entries. */
  private final Map<String, Scalar> known = new HashMap<>();

  private MatrixReader(Source source, WrittenMatrix written) {
    this.source = source;
    this.rows = written.rows();
    this.factor = written.factor();
  }

  /** Returns the transpose, which is the inverse. */
  public static Matrix readInverse(Source source, Budget budget) {
    return new MatrixReader(source, WrittenMatrix.of(source)).inverse(budget);
  }

  private static String place(int row, int column) {
    return "the entry in row " + (row + 1) + ", column " + (column + 1);
  }

  private Scalar entry(int row, int column) {
    Token cell = rows.get(row).get(column);
    return known.computeIfAbsent(
        cell.text(),
        text ->
            EntryParser.parse(cell, place(row, column))
                .times(factor)
                .toScalar()
                .orElseThrow(
                    () ->
                        cell.error(
                            place(row, column)
                                + " is not dyadic: its denominator is no power of 2; a rounded decimal must be written exactly")));
  }

  private Matrix inverse(Budget budget) {
    int n = rows.size();
    if (n == 0) {
      throw source.error(0, 0, "the file has no matrix");
    } else if (n > Limits.MATRIX_DIMENSION) {
      throw source.error("past the limit of " + Limits.MATRIX_DIMENSION + " rows in a matrix");
    }
    Scalar[][] columns = new Scalar[n][n];
    int exponent = -1;
    for (int row = 0; row < n; row++) {
      budget.checkTime();
      if (rows.get(row).size() != n) {
        int at = rows.get(row).isEmpty() ? 0 : rows.get(row).get(0).offset();
        throw source.error(
            at,
            at,
            "row "
                + (row + 1)
                + " has "
                + rows.get(row).size()
                + " entries, but a square matrix of "
                + n
                + " rows needs "
                + n);
      }
      for (int column = 0; column < n; column++) {
        Scalar entry = entry(row, column);
        if (entry.signum() != 0 && exponent >= 0 && (entry.rootTwoExponent() - exponent) % 2 != 0) {
          throw rows.get(row)
              .get(column)
              .error(
                  place(row, column)
                      + " is not dyadic once the others are: all entries or none must have the factor 1/sqrt(2)");
        }
        exponent = entry.signum() == 0 ? exponent : Math.max(exponent, entry.rootTwoExponent());
        columns[column][row] = entry;
      }
    }
    BigInteger[][] numerators = new BigInteger[n][n];
    int common = Math.max(0, exponent);
    for (int column = 0; column < n; column++) {
      Scalar[] entries = columns[column];
      Arrays.setAll(
          numerators[column],
          row -> entries[row].numerator().shiftLeft((common - entries[row].rootTwoExponent()) / 2));
      requireOrthonormal(numerators, column, common, budget);
    }
    return Matrix.ofEntries(numerators, common);
  }

  private void requireOrthonormal(BigInteger[][] columns, int last, int exponent, Budget budget) {
    int[] support =
        IntStream.range(0, columns.length)
            .filter(row -> columns[last][row].signum() != 0)
            .toArray();
    for (int other = last; other >= 0; other--) {
      budget.checkTime();
      BigInteger sum = BigInteger.ZERO;
      for (int row : support) {
        sum = sum.add(columns[last][row].multiply(columns[other][row]));
      }
      Scalar product = Scalar.of(sum, 2 * exponent);
      if (!product.equals(other == last ? Scalar.ONE : Scalar.ZERO)) {
        throw rows.get(0)
            .get(last)
            .error(
                "columns "
                    + (other + 1)
                    + " and "
                    + (last + 1)
                    + " are not orthonormal: their product is "
                    + StringUtils.abbreviate(product.toString(), 60)
                    + (other == last ? ", not 1" : ", not 0"));
      }
    }
  }
}
