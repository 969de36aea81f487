package org.dyadcert.format;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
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

  private static final Map<String, String> SYNONYMS =
      Map.of("expected", "expect", "option", "options");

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
          int left = cells.indexOf("left");
          int right = cells.indexOf("right");
          Predicate<List<String>> isClaim = row -> isClaim(source, row, left, right);
          return rows(source, Table.read(source, delimiter, isClaim), delimiter, isClaim);
        }
      }
    }
    throw source.error(
        0,
        0,
        "expected a header row with the columns left and right, between tabs, commas or semicolons");
  }

  /** Tells a claim from a title, and from a line of a note. */
  private static boolean isClaim(Source source, List<String> cells, int left, int right) {
    if (cells.size() <= Math.max(left, right)) {
      return false;
    }
    List<String> names = List.of(cells.get(left), cells.get(right));
    return names.stream().allMatch(name -> Format.ofName(name).isPresent())
        || names.stream().anyMatch(name -> exists(source, name));
  }

  private static boolean exists(Source source, String name) {
    try {
      return Files.isRegularFile(source.sibling(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static List<Row> rows(
      Source source, List<List<Token>> table, char delimiter, Predicate<List<String>> isClaim) {
    List<String> header = List.of();
    List<Row> rows = new ArrayList<>();
    for (List<Token> cells : table) {
      List<String> lower = cells.stream().map(Token::lowerCase).toList();
      List<String> texts = new ArrayList<>(cells.stream().map(Token::text).toList());
      if (lower.contains("left")
          && lower.contains("right")
          && (header.isEmpty() || !isClaim.test(texts))) {
        header = withSynonyms(lower);
        for (Token cell : cells) {
          if (COLUMNS.contains(cell.lowerCase())
              && Collections.frequency(lower, cell.lowerCase()) > 1) {
            throw cell.error("this column is given twice");
          }
        }
      } else if (header.isEmpty()) {
        if (cells.stream().filter(cell -> exists(source, cell.text())).count() > 1) {
          throw cells.get(0).error("this claim stands above the header row");
        }
      } else {
        if (texts.size() > header.size()
            && delimiter == ','
            && header.get(header.size() - 1).equals("options")) {
          // A list of ancillas that was typed without quotes.
          texts.set(
              header.size() - 1, String.join(",", texts.subList(header.size() - 1, texts.size())));
        } else {
          requireHeaded(header, cells);
        }
        rows.add(
            new Row(
                source.name() + ":" + cells.get(0).line(),
                cell(header, texts, "left"),
                cell(header, texts, "right"),
                cell(header, texts, "expect"),
                cell(header, texts, "options")));
      }
    }
    if (rows.isEmpty()) {
      throw source.error("the file has no claims");
    }
    return rows;
  }

  private static List<String> withSynonyms(List<String> headings) {
    List<String> header = new ArrayList<>(headings);
    SYNONYMS.forEach(
        (synonym, heading) -> {
          if (!header.contains(heading)) {
            Collections.replaceAll(header, synonym, heading);
          }
        });
    return header;
  }

  /** Other columns are notes, but flags or an expectation in one of them would be lost. */
  private static void requireHeaded(List<String> header, List<Token> cells) {
    for (int place = 0; place < cells.size(); place++) {
      Token cell = cells.get(place);
      boolean unheaded = place >= header.size() || header.get(place).isEmpty();
      if (!unheaded && COLUMNS.contains(header.get(place))) {
        continue;
      }
      if (cell.text().matches("'?--[a-z].*") && (unheaded || !header.contains("options"))) {
        throw cell.error("flags must stand under the heading options");
      } else if (cell.lowerCase().equals("different") && !header.contains("expect")) {
        throw cell.error("an expectation must stand under the heading expect");
      }
    }
  }

  private static String cell(List<String> header, List<String> texts, String column) {
    int place = header.indexOf(column);
    return place < 0 || place >= texts.size() ? "" : texts.get(place);
  }
}
