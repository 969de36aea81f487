package org.dyadcert.io;

import java.util.Locale;

/** A piece of a file, which knows where it stands. */
public record Token(Source source, String text, int offset, int line) {
  public boolean is(String expected) {
    return text.equals(expected);
  }

  public String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  public BadInputException error(String cause) {
    return source.error(offset, offset + text.length(), cause);
  }

  /** A part of this token, between two offsets within it. */
  public Token part(int from, int to) {
    return new Token(source, text.substring(from, to), offset + from, line);
  }

  /** This token as a whole number. One too large for the result counts as the largest. */
  public int natural() {
    long value = 0;
    for (int i = 0; i < text.length() || i == 0; i++) {
      if (text.isEmpty() || !isDigit(text.charAt(i))) {
        throw error("expected a whole number");
      }
      value = Math.min(10 * value + text.charAt(i) - '0', Integer.MAX_VALUE);
    }
    return (int) value;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
