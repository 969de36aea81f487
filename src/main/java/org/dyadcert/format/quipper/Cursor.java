package org.dyadcert.format.quipper;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Token;

/** Reads one line of Quipper's text from left to right. White space between its parts is free. */
final class Cursor {
  private final Token line;
  private final String text;
  private int at;

  Cursor(Token line) {
    this.line = line;
    this.text = line.text();
  }

  boolean accept(String symbol) {
    skipBlanks();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected('"' + symbol + '"');
    }
  }

  /** Letters and digits. */
  Token word() {
    skipBlanks();
    int start = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw unexpected("a name or a number");
    }
    return line.part(start, at);
  }

  int number() {
    Token digits = word();
    if (digits.natural() == Integer.MAX_VALUE) {
      throw digits.error("this number is too large");
    }
    return digits.natural();
  }

  /** Numbers between commas, up to and including the closing bracket. */
  List<Integer> numbers(String closer) {
    List<Integer> numbers = new ArrayList<>();
    while (!accept(closer)) {
      if (!numbers.isEmpty()) {
        expect(",");
      }
      numbers.add(number());
    }
    return numbers;
  }

  /** What stands between double quotes. */
  Token string() {
    expect("\"");
    int start = at;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= text.length()) {
      throw line.part(start - 1, text.length()).error("this string has no end");
    }
    return line.part(start, at++);
  }

  Token decimal() {
    skipBlanks();
    int start = at;
    while (at < text.length() && "0123456789.eE+-".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (at == start) {
      throw unexpected("a number");
    }
    return line.part(start, at);
  }

  boolean atEnd() {
    skipBlanks();
    return at == text.length() || text.charAt(at) == '#';
  }

  void expectEnd() {
    if (!atEnd()) {
      throw unexpected("the end of the line");
    }
  }

  BadInputException unexpected(String expected) {
    return line.part(at, text.length()).error("expected " + expected);
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}
