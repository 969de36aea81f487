package org.dyadcert.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/**
 * Rows of cells, as a spreadsheet or a person saves them: with tabs, commas or semicolons.
 *
 * <p>A person's quote may be a ditto mark or an inch, which a CSV parser pairs with the next one,
 * swallowing all the rows between. Here a quote is text, unless it plainly encloses one cell.
 */
public final class Table {
  private final Source source;
  private final String text;
  private final char delimiter;
  private final Predicate<List<String>> isRow;
  private int at;
  private int line = 1;

  private Table(Source source, char delimiter, Predicate<List<String>> isRow) {
    this.source = source;
    this.text = source.text();
    this.delimiter = delimiter;
    this.isRow = isRow;
  }

  /**
   * The rows that are not empty, without comment lines and without empty cells at their ends.
   *
   * @param isRow tells by a line's cells that it is a row, and so no part of a cell above it
   */
  public static List<List<Token>> read(
      Source source, char delimiter, Predicate<List<String>> isRow) {
    Table table = new Table(source, delimiter, isRow);
    List<List<Token>> rows = new ArrayList<>();
    while (table.at < table.text.length()) {
      List<Token> row = table.row();
      while (!row.isEmpty() && row.get(row.size() - 1).is("")) {
        row.remove(row.size() - 1);
      }
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private List<Token> row() {
    List<Token> row = new ArrayList<>();
    if (text.charAt(at) == '#') {
      at = endOfLine(at) + 1;
    } else {
      do {
        row.add(cell());
      } while (at++ < text.length() && text.charAt(at - 1) == delimiter);
    }
    line++;
    return row;
  }

  private Token cell() {
    int start = pastSpaces(at);
    int close = text.startsWith("\"", start) ? closingQuote(start) : -1;
    if (close < 0) {
      while (!endsCell(at)) {
        at++;
      }
      return new Token(source, text.substring(start, at).strip(), start, line);
    }
    String inside = text.substring(start + 1, close);
    Token cell = new Token(source, inside.replace("\"\"", "\"").strip(), start + 1, line);
    line += StringUtils.countMatches(inside, '\n');
    at = pastSpaces(close + 1);
    return cell;
  }

  /** The offset of the quote that closes this one, or -1 if this one is text. */
  private int closingQuote(int open) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0 || !endsCell(pastSpaces(close + 1))) {
      return -1;
    }
    String inside = StringUtils.strip(text.substring(open + 1, close), " ");
    boolean twoDittos = endsCell(pastSpaces(open + 1)) && inside.endsWith("" + delimiter);
    if (twoDittos || (delimiter == '\t' && inside.indexOf('\t') >= 0)) {
      return -1;
    }
    for (int next = endOfLine(open) + 1; next <= close; next = endOfLine(next) + 1) {
      String[] cells =
          StringUtils.splitPreserveAllTokens(text.substring(next, endOfLine(next)), delimiter);
      if (isRow.test(List.of(StringUtils.stripAll(cells, "\" ")))) {
        return -1;
      }
    }
    return close;
  }

  private boolean endsCell(int offset) {
    return offset == text.length()
        || text.charAt(offset) == delimiter
        || text.charAt(offset) == '\n';
  }

  private int pastSpaces(int from) {
    int end = from;
    while (text.startsWith(" ", end)) {
      end++;
    }
    return end;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
