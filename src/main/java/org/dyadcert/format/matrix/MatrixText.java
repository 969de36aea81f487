package org.dyadcert.format.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/**
 * Finds the rows and the common factor in text or CSV. Whatever has been understood is blanked out,
 * so that the rest keeps its place.
 *
 * <p>A factor that is lost shows, because the columns are then not orthonormal. A lost minus sign
 * would not, so a title that might hold one is refused.
 */
final class MatrixText {
  private static final String LABEL_WORDS =
      "(?:(?:common|global|overall|scale|scaling) )?"
          + "(?:(?:pre)?factor|scale|scalar|coefficient|multiplier|multipl(?:y|ied) by|times|sign)";
  private static final String NUMBER_START = "(?:[-+]? *+(?:[.(√\\d]|(?:[a-z]++\\.)?sqrt))";
  private static final String LINE_START = "(?im)^[ \\t\"]*+";
  private static final String LINE_END = "[ \\t\",;]*+$";

  private static final Pattern COMMENT = Pattern.compile("(?im)#.*+|^sep=.[ \\t,;]*+$");
  private static final Pattern SIZE_OR_EXPONENT =
      Pattern.compile(LINE_START + "([nk]) *+= *+(\\d++)" + LINE_END);
  private static final Pattern LABEL =
      Pattern.compile(
          LINE_START
              + LABEL_WORDS
              + "[ \\t\"=:,;]++"
              + "("
              + NUMBER_START
              + "[^\\n\\[]{0,999}?)[ *×·]*+(?:"
              + LINE_END
              + "|(?=\\[))");

  /** As in {@code M = 1/2 *} on a line of its own. */
  private static final Pattern STARRED =
      Pattern.compile(
          LINE_START
              + "(?:[a-z]\\w*+ *+= *+)?("
              + NUMBER_START
              + "[^\\n\\[]{0,999}?)[ \\t\",;]*+[*×·]"
              + LINE_END);

  /** As in {@code M = -1/2 * np.array(} before the first bracket. */
  private static final Pattern OPENING =
      Pattern.compile(
          LINE_START
              + "(?:[a-z]\\w*+ *+= *+)?(-|"
              + NUMBER_START
              + "[^\\n\\[]{0,999}?)?[ *×·]*+(?:[a-z][\\w.]*+\\( *+)?(?=\\[)");

  /** As in {@code ) / 2;} after the last bracket. */
  private static final Pattern CLOSING =
      Pattern.compile("\\s*+\\)?\\s*+(?:([*×·/]) *+([^\\n;]++))?");

  private static final Pattern NO_TITLE =
      Pattern.compile(
          String.join(
              "|",
              "(?i)(?<![\\w-])\\p{Pd}[.(√\\p{Nd}]", // a negative number
              "[=:*] *+\\p{Pd}|\\b(?:minus|negated?)\\b",
              "sqrt|√|(?<![\\d/])1/\\d++(?!/)",
              "^" + LABEL_WORDS + "(?:[ \"]*+[,;\\t]| *+$| ++[^\\p{L} ])", // a label, but no number
              "\\b(?:" + LABEL_WORDS + "|phase)[ \"]*+[=:]"));

  private final Source source;
  private final StringBuilder text;
  private final List<List<Token>> rows = new ArrayList<>();
  private MatrixEntry factor = MatrixEntry.ONE;
  private boolean factorSeen;

  private MatrixText(Source source) {
    this.source = source;
    this.text = new StringBuilder(source.text());
  }

  static WrittenMatrix read(Source source) {
    MatrixText file = new MatrixText(source);
    List<Token> sizes = new ArrayList<>();
    file.takeEach(COMMENT, found -> {});
    file.takeEach(
        SIZE_OR_EXPONENT,
        found -> {
          if (found.group(1).equalsIgnoreCase("n")) {
            sizes.add(file.token(found, 2));
          } else {
            file.exponent(file.token(found, 2));
          }
        });
    file.takeEach(LABEL, found -> file.factor(file.token(found, 1)));
    file.takeEach(STARRED, found -> file.factor(file.token(found, 1)));
    file.aroundBrackets();
    file.splitRows();
    file.loneNumber();
    for (Token size : sizes) {
      if (size.natural() != file.rows.size()) {
        throw size.error("this is not the number of rows, which is " + file.rows.size());
      }
    }
    return new WrittenMatrix(file.rows, file.factor);
  }

  private void takeEach(Pattern pattern, Consumer<Matcher> use) {
    Matcher found = pattern.matcher(text);
    while (found.find()) {
      use.accept(found);
      blank(found);
    }
  }

  private void blank(Matcher found) {
    for (int at = found.start(); at < found.end(); at++) {
      text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
    }
  }

  private Token token(Matcher found, int group) {
    return new Token(source, found.group(group).strip(), found.start(group), 0);
  }

  private void exponent(Token written) {
    if (written.natural() > MatrixEntry.MAX_EXPONENT) {
      throw written.error("past the limit of " + MatrixEntry.MAX_EXPONENT + " on k");
    }
    factor(written, MatrixEntry.overRootTwo(written.natural()));
  }

  private void factor(Token written) {
    factor(
        written,
        written.is("-") ? MatrixEntry.ONE.negate() : EntryParser.parse(written, "the factor"));
  }

  private void factor(Token written, MatrixEntry value) {
    if (factorSeen) {
      throw written.error(WrittenMatrix.FACTOR_TWICE);
    }
    factorSeen = true;
    factor = value;
  }

  private void aroundBrackets() {
    int first = text.indexOf("[");
    int last = text.lastIndexOf("]");
    if (first < 0 || last < first) {
      return;
    }
    Matcher opening = OPENING.matcher(text).region(text.lastIndexOf("\n", first) + 1, first + 1);
    if (opening.lookingAt()) {
      if (opening.group(1) != null) {
        factor(token(opening, 1));
      }
      blank(opening);
    }
    Matcher closing = CLOSING.matcher(text).region(last + 1, text.length());
    if (closing.lookingAt()) {
      if (closing.group(1) != null) {
        // Behind a 1, "/ 2 * sqrt(2)" is read from left to right, as it is behind the matrix.
        String product = "1" + closing.group(1) + closing.group(2).strip();
        Token written = new Token(source, product, closing.start(1) - 1, 0);
        factor = factor.times(EntryParser.parse(written, "the factor"));
      }
      blank(closing);
    }
  }

  /**
   * Between brackets a semicolon ends a row. Without them it parts cells, and a comma is then a
   * decimal mark. Spaces beside an operator part nothing.
   */
  private void splitRows() {
    boolean bracketed = text.indexOf("[") >= 0;
    boolean nested = Pattern.compile("\\[\\s*+\\[").matcher(text).find();
    boolean decimalComma =
        !bracketed
            && (text.indexOf(";") >= 0
                || Pattern.compile("\\d\\t++-?0,\\d|0,\\d++\\t").matcher(text).find());
    String plain = "[^\\s\\[\\]\";" + (decimalComma ? "" : ",") + "]++";
    String cell = plain + "(?:(?:(?<=[*×·/^(]) ++| ++(?=[*×·/^)]))" + plain + ")*+";
    String rowEnd = "[\\]" + (nested ? "" : "\\n") + (bracketed ? ";" : "") + "]";
    Matcher found = Pattern.compile("\"([^\"\\n]*+)\"|(" + cell + ")|" + rowEnd).matcher(text);
    skipTitles(found);
    List<Token> row = new ArrayList<>();
    while (found.find()) {
      int group = found.start(1) >= 0 ? 1 : 2;
      if (found.start(group) < 0) {
        endRow(row);
      } else if (!found.group(group).isBlank()) {
        row.add(token(found, group));
      }
    }
    endRow(row);
  }

  private void endRow(List<Token> row) {
    if (!row.isEmpty()) {
      rows.add(List.copyOf(row));
      row.clear();
    }
  }

  /** A title is a line before the rows that starts with a letter, and with no entry. */
  private void skipTitles(Matcher cells) {
    Matcher title =
        Pattern.compile(
                "(?i)[\\s\",;]*+(?!(?:nan|inf|infinity)\\b|"
                    + NUMBER_START
                    + ")(\\p{L}[^\\n\\[]*+)")
            .matcher(text);
    int start = 0;
    for (; title.region(start, text.length()).lookingAt(); start = title.end()) {
      if (NO_TITLE.matcher(title.group(1)).find()) {
        throw token(title, 1)
            .error(
                "this may be a title or a factor; start a title with #, or write as in factor: -1/2");
      }
    }
    cells.region(start, text.length());
  }

  /** A number on a line of its own, before or after the rows, is their count or their factor. */
  private void loneNumber() {
    if (rows.size() > 2 && rows.get(1).size() == rows.size() - 1) {
      int lone = rows.get(0).size() == 1 ? 0 : rows.size() - 1;
      if (rows.get(lone).size() == 1 && (lone == 0 || !isWhole(rows.get(lone).get(0)))) {
        Token number = rows.remove(lone).get(0);
        if (!number.is("" + rows.size())) {
          factor(number);
        }
      }
    }
  }

  /** After the rows, a whole number is more likely a stray one than a factor. */
  private static boolean isWhole(Token number) {
    return number.text().matches("[-+]?\\d++");
  }
}
