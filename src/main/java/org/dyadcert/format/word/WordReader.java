package org.dyadcert.format.word;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/** Reads a .word file: an optional "n = 8", then letters. */
public final class WordReader {
  private static final String LETTERS =
      "expected a letter: (-1)[a], Z[a], X[a,b], K[a,b,c,d] or IH";

  private final Source source;
  private final String text;
  private int at;

  private WordReader(Source source) {
    this.source = source;
    this.text = source.text();
  }

  public static WordFile read(Source source) {
    return new WordReader(source).file();
  }

  private WordFile file() {
    if (atEnd()) {
      throw source.error(0, 0, "the file has only comments; the empty word is written as n = 4");
    }
    int n = 0;
    int start = at;
    if (accept("n") || accept("N")) {
      expect("=", start);
      n = number(start);
    }
    List<Generator> letters = new ArrayList<>();
    while (!atEnd()) {
      if (letters.size() == Limits.WORD_LENGTH) {
        throw source.error(
            at, at, "past the limit of " + Limits.WORD_LENGTH + " letters in a word");
      }
      letters.add(letter(n));
    }
    return new WordFile(source.name(), n, Word.of(letters));
  }

  private Generator letter(int n) {
    int start = at;
    Generator.Kind kind;
    if (accept("IH")) {
      if (n % 2 == 1) {
        throw source.error(start, at, "IH needs an even n, and n is " + n);
      }
      return Generator.IH;
    } else if (accept("X")) {
      kind = Generator.Kind.X;
    } else if (accept("K")) {
      kind = Generator.Kind.K;
    } else if (accept("Z") || (accept("(") && accept("-1") && accept(")"))) {
      kind = Generator.Kind.MINUS_ONE;
    } else {
      throw error(
          start, text.charAt(start) == 'n' ? "n is stated once, before the letters" : LETTERS);
    }
    int[] indices = new int[kind.arity()];
    for (int place = 0; place < indices.length; place++) {
      expect(place == 0 ? "[" : ",", start);
      indices[place] = number(start);
      if (place > 0 && indices[place] <= indices[place - 1]) {
        throw error(start, "the indices of a letter must increase");
      }
      if (n > 0 && indices[place] > n) {
        throw error(start, "the index " + indices[place] + " is past n = " + n);
      }
    }
    expect("]", start);
    return Generator.of(kind, indices);
  }

  private int number(int start) {
    atEnd();
    int from = at;
    while (at < text.length() && Token.isDigit(text.charAt(at))) {
      at++;
    }
    int value = from == at ? 0 : new Token(source, text.substring(from, at), from, 0).natural();
    if (value == 0) {
      throw error(start, "expected a whole number from 1");
    }
    if (value > Limits.DIMENSION) {
      throw error(start, "past the limit of " + Limits.DIMENSION + " on n");
    }
    return value;
  }

  private void expect(String symbol, int start) {
    if (!accept(symbol)) {
      throw error(
          start,
          atEnd()
              ? "the file is cut off"
              : "expected \"" + symbol + "\"; " + LETTERS.substring(9) + " has this form");
    }
  }

  private boolean accept(String symbol) {
    boolean found = !atEnd() && text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  /** Skips white space and comments. */
  private boolean atEnd() {
    boolean comment = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && c != '\n');
      if (!comment && !Character.isWhitespace(c)) {
        return false;
      }
    }
    return true;
  }

  private BadInputException error(int start, String cause) {
    int end = at;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return source.error(start, end, cause);
  }
}
