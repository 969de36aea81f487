package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** Splits the formats that have one statement a line: .qc, .tfc and .real. */
public final class Lines {
  private final Source source;
  private final String text;
  private final boolean semicolons;
  private int at;
  private int line = 1;

  /** With {@code semicolons}, a semicolon ends a statement as a line's end does. */
  public Lines(Source source, boolean semicolons) {
    this.source = source;
    this.text = source.text();
    this.semicolons = semicolons;
  }

  /** A reader of its own, from where this one stands. */
  Lines copy() {
    Lines copy = new Lines(source, semicolons);
    copy.at = at;
    copy.line = line;
    return copy;
  }

  /**
   * The tokens of the next statement, or none at the end. White space and commas separate them, a
   * bracket is one, and # starts a comment. Quotes hold a token together, and are part of it.
   */
  public List<Token> next() {
    List<Token> tokens = new ArrayList<>();
    while (at < text.length() && (!endsStatement(text.charAt(at)) || tokens.isEmpty())) {
      char c = text.charAt(at);
      if (c == '#') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (separates(c) || endsStatement(c)) {
        line += c == '\n' ? 1 : 0;
        at++;
      } else {
        int start = at;
        at = Math.max(start, closingQuote(c == '-' ? start + 1 : start)) + 1;
        while (!isBracket(c)
            && at < text.length()
            && continues(text.charAt(at))
            && !endsStatement(text.charAt(at))) {
          at++;
        }
        tokens.add(new Token(source, text.substring(start, at), start, line));
      }
    }
    return tokens;
  }

  /** The next statement, which must be there. */
  List<Token> next(String awaited) {
    List<Token> tokens = next();
    if (tokens.isEmpty()) {
      throw cutOff(awaited);
    }
    return tokens;
  }

  BadInputException cutOff(String expected) {
    return source.error(at, at, "the file is cut off: expected " + expected);
  }

  /** Where a quote that opens here closes, or -1. */
  private int closingQuote(int open) {
    if (open == text.length() || !isQuote(text.charAt(open))) {
      return -1;
    }
    char closer = closerOf(text.charAt(open));
    int end = open + 1;
    while (end < text.length() && text.charAt(end) != closer && text.charAt(end) != '\n') {
      end++;
    }
    return end < text.length() && text.charAt(end) == closer ? end : -1;
  }

  /** A name without the quotes around it. */
  static String unquoted(String name) {
    int last = name.length() - 1;
    return last > 0 && isQuote(name.charAt(0)) && name.indexOf(closerOf(name.charAt(0)), 1) == last
        ? name.substring(1, last)
        : name;
  }

  /**
   * The token that reads back as this name, with no mark of a negative control, if there is one.
   */
  static Optional<String> spelling(String name) {
    boolean bare =
        !name.isEmpty() && !name.endsWith("'") && !name.startsWith("-") && !isQuote(name.charAt(0));
    for (int i = 0; i < name.length(); i++) {
      bare &= continues(name.charAt(i)) && name.charAt(i) != ';';
    }
    if (bare) {
      return Optional.of(name);
    }
    char quote = name.contains("\"") ? '\'' : '"';
    return name.indexOf(quote) < 0 && !name.contains("\n")
        ? Optional.of(quote + name + quote)
        : Optional.empty();
  }

  /** The tokens, with those that no comma separates joined into one. */
  static List<Token> betweenCommas(List<Token> tokens) {
    List<Token> joined = new ArrayList<>();
    for (int from = 0, to = 1; from < tokens.size(); from = to++) {
      while (to < tokens.size() && !hasComma(tokens.get(to - 1), tokens.get(to))) {
        to++;
      }
      joined.add(joined(tokens.subList(from, to)));
    }
    return joined;
  }

  private static Token joined(List<Token> tokens) {
    StringJoiner text = new StringJoiner(" ");
    for (Token token : tokens) {
      text.add(token.text());
    }
    Token first = tokens.get(0);
    return new Token(first.source(), text.toString(), first.offset(), first.line());
  }

  private static boolean hasComma(Token before, Token after) {
    int end = before.offset() + before.text().length();
    return before.source().text().substring(end, after.offset()).contains(",");
  }

  private boolean endsStatement(char c) {
    return c == '\n' || (semicolons && c == ';');
  }

  private static boolean continues(char c) {
    return !separates(c) && !isBracket(c) && c != '#';
  }

  private static boolean separates(char c) {
    return c == ',' || Character.isWhitespace(c);
  }

  private static boolean isBracket(char c) {
    return c == '(' || c == ')';
  }

  /** The source has already made a closing curly apostrophe straight. */
  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || c == '\u201c' || c == '\u2018';
  }

  private static char closerOf(char quote) {
    return quote == '\u201c' ? '\u201d' : quote == '\u2018' ? '\'' : quote;
  }
}
