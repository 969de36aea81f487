package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_LETTER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** IH, (-1)[a], X[a,b] or K[a,b,c,d], told apart by their number of indices. Unused ones are 0. */
record Letter(int arity, int a, int b, int c, int d) {
  static final Letter IH = of();

  static Letter of(int... indices) {
    int[] four = Arrays.copyOf(indices, 4);
    return new Letter(indices.length, four[0], four[1], four[2], four[3]);
  }

  /** Reads a statement's word. Only the one exact spelling passes. */
  static List<Letter> parseWord(String text, int n) throws RejectedException {
    List<Letter> word = new ArrayList<>();
    for (String spelling : Spelling.split(text, " ")) {
      Letter letter = of(Spelling.numbers(spelling, List.of()));
      boolean exact = letter.toString().equals(spelling);
      need(exact, MALFORMED_LETTER, "(-1)[a], X[a,b], K[a,b,c,d] or IH", '"' + spelling + '"');
      word.add(letter.within(n));
    }
    return word;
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
    String expected = arity == 0 ? "an even n for IH, not %s" : "increasing indices within 1..%s";
    need(wellFormed, MALFORMED_LETTER, expected, n, this);
    return this;
  }

  /** Replaces each index i by {@code image[i - 1]}. */
  Letter under(int[] image) {
    return new Letter(arity, in(image, a), in(image, b), in(image, c), in(image, d));
  }

  private static int in(int[] image, int index) {
    return index == 0 ? 0 : image[index - 1];
  }

  /** IH has every index. */
  boolean sharesIndexWith(Letter other) {
    return arity == 0
        || other.arity == 0
        || other.has(a)
        || other.has(b)
        || other.has(c)
        || other.has(d);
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
