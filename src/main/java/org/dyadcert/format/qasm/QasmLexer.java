package org.dyadcert.format.qasm;

import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The tokens of OpenQASM 2 and 3, with one of lookahead. The token at the end is empty. */
final class QasmLexer {
  private final Source source;
  private final String text;
  private int at;
  private int line = 1;
  private Token next;
  private int previousEnd;
  private boolean sawLayoutComment;

  QasmLexer(Source source) {
    this.source = source;
    this.text = source.text();
    this.next = scan();
  }

  Token peek() {
    return next;
  }

  boolean atEnd() {
    return next.text().isEmpty();
  }

  boolean sawLayoutComment() {
    return sawLayoutComment;
  }

  Token take() {
    if (atEnd()) {
      throw unexpected("the rest of the statement");
    }
    Token taken = next;
    previousEnd = at;
    next = scan();
    return taken;
  }

  boolean accept(String symbol) {
    boolean found = next.is(symbol);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected('"' + symbol + '"');
    }
  }

  boolean atName() {
    return !atEnd() && startsName(next.text().charAt(0));
  }

  Token name() {
    if (!atName()) {
      throw unexpected("a name");
    }
    return take();
  }

  /** One token for the text from a token up to the last one taken. */
  Token since(Token first) {
    return new Token(
        source, text.substring(first.offset(), previousEnd), first.offset(), first.line());
  }

  /** Drops the next token and the rest of its line, as for a pragma. */
  void skipLine() {
    at = lineEnd();
    next = scan();
  }

  BadInputException unexpected(String expected) {
    return next.error((atEnd() ? "the file is cut off: expected " : "expected ") + expected);
  }

  private Token scan() {
    skipBlanks();
    int start = at;
    char c = charAt(at);
    if (startsName(c)) {
      do {
        at++;
      } while (startsName(charAt(at)) || Character.isDigit(charAt(at)));
    } else if (Token.isDigit(c) || (c == '.' && Token.isDigit(charAt(at + 1)))) {
      scanNumber();
    } else if (c == '"' || c == '\'') {
      at = text.indexOf(c, start + 1) + 1;
      if (at == 0 || text.lastIndexOf('\n', at - 1) > start) {
        throw source.error(start, start + 1, "this string has no end");
      }
    } else if (at < text.length()) {
      at += text.startsWith("->", at) || text.startsWith("**", at) ? 2 : 1;
    }
    return new Token(source, text.substring(start, at), start, line);
  }

  private void scanNumber() {
    while (Token.isDigit(charAt(at)) || charAt(at) == '.') {
      at++;
    }
    int digits = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    if ((charAt(at) == 'e' || charAt(at) == 'E') && Token.isDigit(charAt(digits))) {
      at = digits;
      while (Token.isDigit(charAt(at))) {
        at++;
      }
    }
  }

  private void skipBlanks() {
    while (at < text.length()) {
      int end = at + 1;
      if (text.startsWith("//", at)) {
        end = lineEnd();
        boolean layout = text.startsWith("// i ", at) || text.startsWith("// o ", at);
        sawLayoutComment |= layout && Token.isDigit(charAt(at + 5));
      } else if (text.startsWith("/*", at)) {
        end = text.indexOf("*/", at + 2) + 2;
        if (end == 1) {
          throw source.error(at, at + 2, "the file is cut off: this comment has no end");
        }
      } else if (!Character.isWhitespace(text.charAt(at))) {
        return;
      }
      for (; at < end; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : ' ';
  }

  private static boolean startsName(char c) {
    return c == '_' || c == '$' || Character.isLetter(c);
  }
}
