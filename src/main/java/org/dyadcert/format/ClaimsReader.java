package org.dyadcert.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dyadcert.io.Source;
import org.dyadcert.io.Table;
import org.dyadcert.io.Token;

/** Reads a table of claims, with the columns left, right, and optionally expect and options. */
public final class ClaimsReader {
  /**
   * One claim. The texts are as they are written, and empty where absent.
   *
   * @param place the file and line
   */
  public record Row(String place, String left, String right, String expect, String options) {}

  private static final List<String> COLUMNS = List.of("left", "right", "expect", "options");

  private ClaimsReader() {}

  public static List<Row> read(Source source) {
    for (String line : source.text().split("\n", -1)) {
      for (char delimiter : "\t;,".toCharArray()) {
        List<String> cells =
            List.of(
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[\" ]", "")
                    .split(Pattern.quote("" + delimiter), -1));
        if (cells.contains("left") && cells.contains("right")) {
          return rows(source, Table.read(source, delimiter), delimiter);
        }
      }
    }
    throw source.error(
        0,
        0,
        "expected a header row with the columns left and right, between tabs, commas or semicolons");
  }

  private static List<Row> rows(Source source, List<List<Token>> table, char delimiter) {
    List<String> header = List.of();
    List<Row> rows = new ArrayList<>();
    for (List<Token> cells : table) {
      List<String> lower = cells.stream().map(Token::lowerCase).toList();
      if (lower.contains("left") && lower.contains("right")) {
        header = lower;
        for (Token cell : cells) {
          if (COLUMNS.contains(cell.lowerCase())
              && Collections.frequency(lower, cell.lowerCase()) > 1) {
            throw cell.error("this column is given twice");
          }
        }
      } else if (!header.isEmpty()) {
        List<String> texts = new ArrayList<>(cells.stream().map(Token::text).toList());
        if (texts.size() > header.size()
            && delimiter == ','
            && header.get(header.size() - 1).equals("options")) {
          // A list of ancillas that was typed without quotes.
          texts.set(
              header.size() - 1, String.join(",", texts.subList(header.size() - 1, texts.size())));
        }
        rows.add(
            new Row(
                source.name() + ":" + cells.get(0).line(),
                cell(header, texts, "left"),
                cell(header, texts, "right"),
                cell(header, texts, header.contains("expect") ? "expect" : "expected"),
                cell(header, texts, header.contains("options") ? "options" : "option")));
      }
    }
    if (rows.isEmpty()) {
      throw source.error("the file has no claims");
    }
    return rows;
  }

  private static String cell(List<String> header, List<String> texts, String column) {
    int place = header.indexOf(column);
    return place < 0 || place >= texts.size() ? "" : texts.get(place);
  }
}
