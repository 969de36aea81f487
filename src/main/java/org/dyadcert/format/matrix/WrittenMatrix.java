package org.dyadcert.format.matrix;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dyadcert.io.JsonTree;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The cells of a matrix file, and the factor that they have in common. */
record WrittenMatrix(List<List<Token>> rows, MatrixEntry factor) {
  static final String FACTOR_TWICE = "the common factor is given twice";

  static WrittenMatrix of(Source source) {
    return source.text().stripLeading().startsWith("{")
        ? json(JsonTree.parse(source, ""))
        : MatrixText.read(source);
  }

  private static WrittenMatrix json(JsonTree top) {
    top.withKeys("n", "matrix", "rows", "entries", "factor", "scale", "k");
    String rowsKey = oneOf(top, "the rows are given twice", "matrix", "rows", "entries");
    List<List<Token>> rows = new ArrayList<>();
    for (JsonTree row : top.get(rowsKey).array()) {
      rows.add(row.array().stream().map(WrittenMatrix::cell).toList());
    }
    if (top.has("n")) {
      top.get("n").integer(rows.size(), rows.size());
    }
    String key = oneOf(top, FACTOR_TWICE, "factor", "scale", "k");
    if (!top.has(key)) {
      return new WrittenMatrix(rows, MatrixEntry.ONE);
    }
    return new WrittenMatrix(
        rows,
        key.equals("k")
            ? MatrixEntry.overRootTwo(top.get(key).integer(0, MatrixEntry.MAX_EXPONENT))
            : EntryParser.parse(cell(top.get(key)), "the factor"));
  }

  /** The one of these synonyms that is there, or else the first. */
  private static String oneOf(JsonTree top, String ifTwo, String... keys) {
    List<String> given = Stream.of(keys).filter(top::has).toList();
    if (given.size() > 1) {
      throw top.get(given.get(1)).error(ifTwo);
    }
    return given.isEmpty() ? keys[0] : given.get(0);
  }

  private static Token cell(JsonTree value) {
    int quote = value.type() == JsonToken.VALUE_STRING ? 1 : 0;
    return new Token(value.source(), value.text(), value.from() + quote, 0);
  }
}
