package org.dyadcert.format;

import java.util.Locale;

/** A piece of a file, which knows where it stands. */
record Token(Source source, String text, int offset, int line) {
  boolean is(String expected) {
    return text.equals(expected);
  }

  String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  BadInputException error(String cause) {
    return source.error(offset, offset + text.length(), cause);
  }

  /** A part of this token, between two offsets within it. */
  Token part(int from, int to) {
    return new Token(source, text.substring(from, to), offset + from, line);
  }

  /** This token as a whole number. One too large for the result counts as the largest. */
  int natural() {
    long value = 0;
    for (int i = 0; i < text.length() || i == 0; i++) {
      if (text.isEmpty() || !isDigit(text.charAt(i))) {
        throw error("expected a whole number");
      }
      value = Math.min(10 * value + text.charAt(i) - '0', Integer.MAX_VALUE);
    }
    return (int) value;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
