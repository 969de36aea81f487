package org.dyadcert.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows of cells, as a spreadsheet or a person saves them: with tabs, commas or semicolons. */
public final class Table {
  private Table() {}

  /** The rows that are not empty, without comment lines and without empty cells at their ends. */
  public static List<List<Token>> read(Source source, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .get();
    List<List<Token>> rows = new ArrayList<>();
    int at = 0;
    try (CSVParser parser = CSVParser.parse(source.text(), format)) {
      for (CSVRecord record : parser) {
        List<Token> row = new ArrayList<>();
        at = Math.max(at, (int) record.getCharacterPosition());
        while (source.text().startsWith("#", at) || source.text().startsWith("\n", at)) {
          at = source.text().indexOf('\n', at) + 1;
        }
        for (String cell : record) {
          String text = cell.strip();
          int found = text.contains("\"") ? at : Math.max(at, source.text().indexOf(text, at));
          row.add(new Token(source, text, found, (int) parser.getCurrentLineNumber()));
          at = text.contains("\"") ? at : found + text.length();
        }
        while (!row.isEmpty() && row.get(row.size() - 1).is("")) {
          row.remove(row.size() - 1);
        }
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      int quote = Math.max(at, source.text().lastIndexOf('"'));
      throw source.error(quote, quote + 1, "a quoted cell has no end");
    }
    return rows;
  }
}
