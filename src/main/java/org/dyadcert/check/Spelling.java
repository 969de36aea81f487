package org.dyadcert.check;

import java.util.List;

/**
 * Takes letters and gates apart. It is lenient, and need not be trusted: a caller accepts what it
 * builds only if that is spelled as the text was.
 */
final class Spelling {
  private Spelling() {}

  static String[] split(String text, String separator) {
    return text.isEmpty() ? new String[0] : text.split(separator, -1);
  }

  /** The text between the first {@code open} and the next {@code close}, or "". */
  static String between(String text, char open, char close) {
    int start = text.indexOf(open) + 1;
    return text.substring(start, Math.max(start, text.indexOf(close, start)));
  }

  /** The numbers in square brackets. The i-th of the variables stands for i, and junk for 0. */
  static int[] numbers(String spelling, List<String> variables) {
    String[] names = split(between(spelling, '[', ']'), ",");
    int[] numbers = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      numbers[i] = variables.isEmpty() ? number(names[i]) : variables.indexOf(names[i]) + 1;
    }
    return numbers;
  }

  static int number(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
