package org.dyadcert.format.matrix;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.io.JsonTree;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.number.Scalar;

/** Reads a matrix from text, CSV or JSON, and refuses one that lies outside the group. */
public final class MatrixReader {
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?im)^[ \\t\"]*+(?:(?:factor|scale)[ \\t\"]*+[=:,;\\t ][ \\t\"]*+)?(1 *+/ *+\\(?(?:sqrt\\(2\\)|sqrt2|√2)(?: *+(?:\\^|\\*\\*) *+\\(?\\d++\\)?)?\\)?)[ \\t\",;]*+(?:[*×]|$|(?=\\[))");

  private final Source source;
  private final List<List<Token>> rows = new ArrayList<>();
  private MatrixEntry factor = MatrixEntry.ONE;

  private MatrixReader(Source source) {
    this.source = source;
  }

  /** Returns the transpose, which is the inverse. */
  public static Matrix readInverse(Source source, Budget budget) {
    MatrixReader reader = new MatrixReader(source);
    if (source.text().stripLeading().startsWith("{")) {
      reader.json(JsonTree.parse(source, ""));
    } else {
      reader.text();
    }
    return reader.inverse(budget);
  }

  private void json(JsonTree top) {
    top.withKeys("n", "matrix", "rows", "entries", "factor", "scale", "k");
    for (String key : List.of("factor", "scale", "k")) {
      if (top.has(key) && !factor.equals(MatrixEntry.ONE)) {
        throw top.get(key).error("the common factor is given twice");
      } else if (top.has(key)) {
        factor =
            key.equals("k")
                ? new MatrixEntry(BigInteger.ONE, top.get(key).integer(0, MatrixEntry.MAX_EXPONENT))
                : MatrixEntry.parse(cell(top.get(key)), "the factor");
      }
    }
    for (JsonTree row :
        top.get(top.has("rows") ? "rows" : top.has("entries") ? "entries" : "matrix").array()) {
      rows.add(row.array().stream().map(this::cell).toList());
    }
    if (top.has("n")) {
      top.get("n").integer(rows.size(), rows.size());
    }
  }

  private Token cell(JsonTree value) {
    return new Token(
        source, value.text(), value.from() + (value.type() == JsonToken.VALUE_STRING ? 1 : 0), 0);
  }

  /** What is not an entry is blanked out, so that the entries keep their places. */
  private void text() {
    char[] blanked = source.text().toCharArray();
    Matcher comment =
        Pattern.compile("(?im)#.*+|^[ \\t]*+(?:n *+= *+\\d++|sep=.)[ \\t,;]*+$")
            .matcher(source.text());
    while (comment.find()) {
      Arrays.fill(blanked, comment.start(), comment.end(), ' ');
    }
    Matcher common = FACTOR.matcher(new String(blanked));
    if (common.find()) {
      factor =
          MatrixEntry.parse(new Token(source, common.group(1), common.start(1), 0), "the factor");
      Arrays.fill(blanked, common.start(), common.end(), ' ');
    }
    String text = new String(blanked);
    // Between brackets a semicolon ends a row. Without, it parts cells, and a comma is a decimal
    // mark.
    boolean bracketed = text.contains("[");
    boolean decimalComma =
        !bracketed
            && (text.contains(";")
                || Pattern.compile("\\d\\t++-?0,\\d|0,\\d++\\t").matcher(text).find());
    String between = decimalComma ? ";" : ",;";
    Matcher token =
        Pattern.compile(
                "\"([^\"\\n]*+)\"|[^\\s\\[\\]\""
                    + between
                    + "]++|[\\]\\n"
                    + (bracketed ? ";" : "")
                    + "]")
            .matcher(text);
    boolean nested = Pattern.compile("\\[\\s*+\\[").matcher(text).find();
    List<Token> row = new ArrayList<>();
    while (token.find()) {
      int group = token.group(1) == null ? 0 : 1;
      if (group == 0 && "]\n;".contains(token.group())) {
        if (!nested || !token.group().equals("\n")) {
          endRow(row);
        }
      } else if (!token.group(group).isBlank()) {
        row.add(new Token(source, token.group(group).strip(), token.start(group), 0));
      }
    }
    endRow(row);
  }

  private void endRow(List<Token> row) {
    boolean title =
        rows.isEmpty()
            && !row.isEmpty()
            && Character.isLetter(row.get(0).text().charAt(0))
            && row.stream()
                .noneMatch(cell -> cell.text().contains("sqrt") || cell.text().contains("/2"));
    if (!row.isEmpty() && !title) {
      rows.add(List.copyOf(row));
    }
    row.clear();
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
        String place = "the entry in row " + (row + 1) + ", column " + (column + 1);
        Scalar entry = MatrixEntry.parse(rows.get(row).get(column), place).times(factor);
        if (entry.signum() != 0 && exponent >= 0 && (entry.rootTwoExponent() - exponent) % 2 != 0) {
          throw rows.get(row)
              .get(column)
              .error(
                  place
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
