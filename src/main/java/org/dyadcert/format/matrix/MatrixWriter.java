package org.dyadcert.format.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.number.Scalar;

/**
 * Writes a matrix with exact entries, in a form that {@link MatrixReader} takes if they are real.
 */
public final class MatrixWriter {
  private MatrixWriter() {}

  public static String write(Matrix matrix, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (int row = 1; row <= matrix.n(); row++) {
      List<String> entries = new ArrayList<>();
      for (int column = 1; column <= matrix.n(); column++) {
        Scalar entry = matrix.entry(row, column);
        entries.add(entry.signum() == 0 ? "0" : entry.toString());
      }
      rows.add(entries);
    }
    return write(rows, name);
  }

  /** JSON or CSV if the file name ends so, and otherwise aligned text. */
  public static String write(List<List<String>> rows, String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    int width = 0;
    for (List<String> entries : rows) {
      for (String entry : entries) {
        width = Math.max(width, entry.length());
      }
    }
    StringJoiner text =
        plain.endsWith(".json")
            ? new StringJoiner(
                "\"],\n[\"", "{\"n\": " + rows.size() + ", \"matrix\": [\n[\"", "\"]]}\n")
            : new StringJoiner("\n", "", "\n");
    int padded = plain.endsWith(".json") || plain.endsWith(".csv") || width > 24 ? 0 : width;
    for (List<String> row : rows) {
      List<String> entries = new ArrayList<>(row);
      entries.replaceAll(entry -> StringUtils.leftPad(entry, padded));
      text.add(
          String.join(
              plain.endsWith(".json") ? "\", \"" : plain.endsWith(".csv") ? "," : " ", entries));
    }
    return text.toString();
  }
}
