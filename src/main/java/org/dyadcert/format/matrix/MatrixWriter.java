package org.dyadcert.format.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.number.Scalar;

/** Writes a matrix with exact entries, in a form that {@link MatrixReader} takes. */
public final class MatrixWriter {
  private MatrixWriter() {}

  /** JSON or CSV if the file name ends so, and otherwise aligned text. */
  public static String write(Matrix matrix, String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    List<List<String>> rows = new ArrayList<>();
    int width = 0;
    for (int row = 1; row <= matrix.n(); row++) {
      List<String> entries = new ArrayList<>();
      for (int column = 1; column <= matrix.n(); column++) {
        Scalar entry = matrix.entry(row, column);
        entries.add(entry.signum() == 0 ? "0" : entry.toString());
        width = Math.max(width, entries.get(column - 1).length());
      }
      rows.add(entries);
    }
    StringJoiner text =
        plain.endsWith(".json")
            ? new StringJoiner(
                "\"],\n[\"", "{\"n\": " + matrix.n() + ", \"matrix\": [\n[\"", "\"]]}\n")
            : new StringJoiner("\n", "", "\n");
    int padded = plain.endsWith(".json") || plain.endsWith(".csv") || width > 24 ? 0 : width;
    for (List<String> entries : rows) {
      entries.replaceAll(entry -> StringUtils.leftPad(entry, padded));
      text.add(
          String.join(
              plain.endsWith(".json") ? "\", \"" : plain.endsWith(".csv") ? "," : " ", entries));
    }
    return text.toString();
  }
}
