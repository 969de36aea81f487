package org.dyadcert.io;

import java.util.ArrayList;
import java.util.List;

/** Splits the formats that have one statement a line: .qc, .tfc and .real. */
public final class Lines {
  private final Source source;
  private int at;
  private int line = 1;

  public Lines(Source source) {
    this.source = source;
  }

  /**
   * The tokens of the next line that has any, or none at the end. White space and commas separate
   * them, a bracket is one, and # starts a comment.
   */
  public List<Token> next() {
    String text = source.text();
    List<Token> tokens = new ArrayList<>();
    while (at < text.length() && (text.charAt(at) != '\n' || tokens.isEmpty())) {
      char c = text.charAt(at);
      if (c == '#') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (separates(c)) {
        line += c == '\n' ? 1 : 0;
        at++;
      } else {
        int start = at++;
        while (!isBracket(c) && at < text.length() && continues(text.charAt(at))) {
          at++;
        }
        tokens.add(new Token(source, text.substring(start, at), start, line));
      }
    }
    return tokens;
  }

  public BadInputException cutOff(String expected) {
    return source.error(at, at, "the file is cut off: expected " + expected);
  }

  /** Whether these formats can hold the name as one token, with no mark of a negative control. */
  public static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!continues(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty() && !name.endsWith("'") && !name.startsWith("-");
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
}
