package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The tokens of OpenQASM 2 and 3, with one of lookahead. The token at the end is empty. */
final class QasmLexer {
  /** A place to come back to. */
  record Position(Token next, int at, int line, int previousEnd) {}

  private static final int ASCII = 128;

  /** Most tokens are one character. These are the very strings that the parser compares with. */
  private static final String[] SINGLES = new String[ASCII];

  static {
    for (char c = 0; c < ASCII; c++) {
      SINGLES[c] = String.valueOf(c).intern();
    }
  }

  private final Source source;
  private final String text;
  private int at;
  private int line = 1;
  private Token next;
  private int previousEnd;
  private final List<Token> layoutComments = new ArrayList<>();
  private int lastComment = -1;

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

  /** The comments so far that have a line to themselves, and hold "i" or "o" and then numbers. */
  List<Token> layoutComments() {
    return layoutComments;
  }

  Position position() {
    return new Position(next, at, line, previousEnd);
  }

  void rewind(Position position) {
    next = position.next;
    at = position.at;
    line = position.line;
    previousEnd = position.previousEnd;
  }

  /** Whether digits come next, and a "]" right after them. Most indices need no more parsing. */
  boolean atPlainIndex() {
    boolean plain = charAt(at) == ']';
    for (int offset = next.offset(); offset < at; offset++) {
      plain &= Token.isDigit(text.charAt(offset));
    }
    return plain;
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

  /** The name just taken, with any tail such as older Qiskit's in "circuit-12_dg". */
  Token gateName(Token name) {
    if (!next.is("-") || next.offset() != previousEnd) {
      return name;
    }
    while (next.offset() == previousEnd && (next.is("-") || continuesName(charAt(next.offset())))) {
      take();
    }
    return since(name);
  }

  /** One token for the text from a token up to the last one taken. */
  Token since(Token first) {
    return new Token(
        source, text.substring(first.offset(), previousEnd), first.offset(), first.line());
  }

  /** One token for the next token and the rest of its line, as for a pragma. */
  Token takeLine() {
    Token first = next;
    at = lineEnd();
    previousEnd = at;
    next = scan();
    return since(first);
  }

  /** Passes over a time in brackets, if one comes next. */
  void skipBrackets(String open, String close) {
    for (int depth = accept(open) ? 1 : 0; depth > 0; ) {
      if (next.is(";")) {
        throw unexpected('"' + close + '"');
      }
      Token token = take();
      depth += token.is(open) ? 1 : token.is(close) ? -1 : 0;
    }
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
      } while (continuesName(charAt(at)));
    } else if (Token.isDigit(c) || (c == '.' && Token.isDigit(charAt(at + 1)))) {
      scanNumber();
    } else if (c == '"' || c == '\'') {
      at = text.indexOf(c, start + 1) + 1;
      if (at == 0 || text.lastIndexOf('\n', at - 1) > start) {
        throw source.error(start, start + 1, "this string has no end");
      }
    } else if (at < text.length()) {
      at += isPair(c, charAt(at + 1)) ? 2 : 1;
    }
    boolean single = at == start + 1 && c < ASCII;
    return new Token(source, single ? SINGLES[c] : text.substring(start, at), start, line);
  }

  private static boolean isPair(char first, char second) {
    return (first == '-' && second == '>') || (first == second && "*+|<>".indexOf(first) >= 0);
  }

  private void scanNumber() {
    if (charAt(at) == '0' && "xXbBo".indexOf(charAt(at + 1)) >= 0) {
      while (continuesName(charAt(at))) {
        at++;
      }
      return;
    }
    while (Token.isDigit(charAt(at)) || charAt(at) == '.' || charAt(at) == '_') {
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
      char c = text.charAt(at);
      if (c == '/' && charAt(end) == '/') {
        end = lineEnd();
        keepIfLayout(end);
      } else if (c == '/' && charAt(end) == '*') {
        end = text.indexOf("*/", at + 2) + 2;
        if (end == 1) {
          throw source.error(at, at + 2, "the file is cut off: this comment has no end");
        }
      } else if ((c > ' ' && c < ASCII) || !Character.isWhitespace(c)) {
        return;
      }
      for (; at < end; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
  }

  private void keepIfLayout(int end) {
    if (at <= lastComment) {
      return; // A loop reads its comments again.
    }
    lastComment = at;
    String said = text.substring(at + 2, end).strip();
    boolean layout =
        said.length() > 2
            && (said.charAt(0) == 'i' || said.charAt(0) == 'o')
            && isSpace(said.charAt(1));
    for (int i = 2; layout && i < said.length(); i++) {
      layout = Token.isDigit(said.charAt(i)) || isSpace(said.charAt(i));
    }
    if (layout && text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank()) {
      layoutComments.add(new Token(source, text.substring(at, end), at, line));
    }
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : ' ';
  }

  static boolean continuesName(char c) {
    return startsName(c) || (c < ASCII ? Token.isDigit(c) : Character.isDigit(c));
  }

  private static boolean startsName(char c) {
    return c < ASCII
        ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$'
        : Character.isLetter(c);
  }
}
