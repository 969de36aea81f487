package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.MALFORMED_LETTER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** IH, (-1)[a], X[a,b] or K[a,b,c,d], told apart by their number of indices. Unused ones are 0. */
record Letter(int arity, int a, int b, int c, int d) {
  static final Letter IH = new Letter(0, 0, 0, 0, 0);

  /** Reads a statement's word. Only the one exact spelling passes. */
  static List<Letter> parseWord(String text, int n) throws RejectedException {
    List<Letter> word = new ArrayList<>();
    for (String spelling : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      Letter letter;
      try {
        letter = parse(spelling, Integer::parseInt);
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        letter = IH; // Fails the comparison below.
      }
      if (!letter.toString().equals(spelling)) {
        throw new RejectedException(
            MALFORMED_LETTER, "(-1)[a], X[a,b], K[a,b,c,d] or IH", '"' + spelling + '"');
      }
      word.add(letter.within(n));
    }
    return word;
  }

  static Letter parse(String spelling, ToIntFunction<String> indexNamed) {
    if (spelling.equals("IH")) {
      return IH;
    }
    String[] names =
        spelling.substring(spelling.indexOf('[') + 1, spelling.length() - 1).split(",", -1);
    int[] indices = new int[4];
    for (int i = 0; i < names.length; i++) {
      indices[i] = indexNamed.applyAsInt(names[i]);
    }
    return new Letter(names.length, indices[0], indices[1], indices[2], indices[3]);
  }

  /** Returns this letter, if it is well formed in dimension n. */
  Letter within(int n) throws RejectedException {
    boolean wellFormed =
        switch (arity) {
          case 0 -> n % 2 == 0;
          case 1 -> 1 <= a && a <= n;
          case 2 -> 1 <= a && a < b && b <= n;
          default -> 1 <= a && a < b && b < c && c < d && d <= n;
        };
    if (!wellFormed) {
      String expected = arity == 0 ? "an even n for IH, not " : "increasing indices within 1..";
      throw new RejectedException(MALFORMED_LETTER, expected + n, this);
    }
    return this;
  }

  /** Replaces each index i by {@code image[i - 1]}. */
  Letter under(int[] image) {
    return new Letter(arity, in(image, a), in(image, b), in(image, c), in(image, d));
  }

  private static int in(int[] image, int index) {
    return index == 0 ? 0 : image[index - 1];
  }

  boolean sharesIndexWith(Letter other) {
    return other.has(a) || other.has(b) || other.has(c) || other.has(d);
  }

  private boolean has(int index) {
    return index != 0 && (index == a || index == b || index == c || index == d);
  }

  // Written out because the generated methods add 30 ms to every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Letter that && a == that.a && b == that.b && c == that.c && d == that.d;
  }

  @Override
  public int hashCode() {
    return a + 31 * b;
  }

  @Override
  public String toString() {
    return switch (arity) {
      case 0 -> "IH";
      case 1 -> "(-1)[" + a + "]";
      case 2 -> "X[" + a + "," + b + "]";
      default -> "K[" + a + "," + b + "," + c + "," + d + "]";
    };
  }
}
