package org.dyadcert.word.paper;

import java.util.stream.IntStream;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/** Case 1 of Lemma A.20: G = X[x,x+1]. */
final class SwapCases {
  private SwapCases() {}

  static Completion of(Pivot s, Generator g) {
    return s.k == 0 ? unitColumn(s, g) : fourOddEntries(s, g);
  }

  /** Case 1.1: k = 0. */
  private static Completion unitColumn(Pivot s, Generator g) {
    int x = g.index(0);
    int a = s.odd(0);
    if (s.j <= x) {
      return Completion.retrograde("1.1.1");
    } else if (!g.touches(a)) {
      return Completion.renaming(
          "1.1.2.1", Word.of(x + 1 == s.j ? Generator.x(a, x) : g), "2b 3a 3b");
    }
    return Completion.renaming("1.1.2.2", x + 1 == s.j ? Word.EMPTY : Word.of(g), "1a 3a 3c");
  }

  /** Case 1.2: k &gt; 0. */
  private static Completion fourOddEntries(Pivot s, Generator g) {
    int x = g.index(0);
    int lower = s.firstFour().placeOf(x);
    int upper = s.firstFour().placeOf(x + 1);
    String renamings = "2b 3c 3d 3e 3f 3g";
    if (lower < 0 && upper < 0) {
      return x + 1 > s.j
          ? Completion.retrograde("1.2.1")
          : Completion.renaming("1.2.1", Word.of(g), "2b 2c");
    } else if (lower >= 0 && upper >= 0) {
      return bothAmongTheFour(s, lower);
    } else if (Math.max(lower, upper) < 3) {
      return Completion.renaming("1.2.2.1", Word.of(g), renamings);
    } else if (upper == 3) {
      return Completion.renaming("1.2.2.2", Word.of(g), renamings);
    } else if (!s.isOdd(x + 1)) {
      // The paper does not say that this can be retrograde too.
      return x + 1 > s.j
          ? Completion.retrograde("1.2.2.3")
          : Completion.renaming("1.2.2.3", Word.of(g), renamings);
    }
    return eightOddEntries(s, g);
  }

  /** Cases 1.2.2.3.1 and 1.2.2.3.2: down five edges, across by X[d,e], and up again. */
  private static Completion eightOddEntries(Pivot s, Generator g) {
    boolean first = s.norm(IntStream.range(0, 8).map(s::odd).toArray()) == 0;
    int partner = s.odd(first ? 4 : 7);
    Word bottom =
        Word.concat(
            descent(s, s.odd(3), partner).inverse(), Word.of(g), descent(s, s.odd(4), partner));
    return new Completion(
        first ? "1.2.2.3.1" : "1.2.2.3.2",
        bottom,
        Completion.Argument.OCTAGON,
        "1b 2b 2d 2e " + (first ? "6a" : "A.16"));
  }

  /** From t to t4, or from q to q4, where the entry at e is the one that s has at an index. */
  private static Word descent(Pivot s, int atE, int partner) {
    int a = s.odd(0);
    Generator efgh = Generator.k(s.odd(4), s.odd(5), s.odd(6), s.odd(7));
    Word path =
        Word.of(
            efgh,
            s.firstFour(),
            Generator.minusOne(a),
            Generator.minusOne(partner),
            Generator.x(a, partner),
            efgh);
    for (int place = 4; place < 8; place++) {
      path = Word.concat(path, Pivot.signs(s.tau(place == 4 ? atE : s.odd(place)), s.odd(place)));
    }
    return path;
  }

  /** Case 1.2.3: {x, x+1} is {a, b}, {b, c} or {c, d}. */
  private static Completion bothAmongTheFour(Pivot s, int place) {
    int b = s.odd(1);
    int d = s.odd(3);
    Word bottom =
        Word.concat(
            Pivot.signs(place == 0, d, b), Word.of(Generator.x(b, place == 1 ? s.odd(2) : d)));
    return Completion.renaming("1.2.3", bottom, "2b 2d 3c 4a 8c 4c");
  }
}
