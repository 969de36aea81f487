package org.dyadcert.word.paper;

import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/** Case 2 of Lemma A.20: G = (-1)[1]. */
final class SignCases {
  private SignCases() {}

  static Completion of(Pivot s, Generator g) {
    int a = s.odd(0);
    if (s.k > 0) {
      return a == 1
          ? Completion.renaming("2.2.1", Word.EMPTY, "1b 2d")
          : Completion.renaming("2.2.2", Word.of(g), "1b 2d 2e");
    } else if (a == 1) {
      return s.j == 1
          ? Completion.renaming("2.1.1.1", Word.EMPTY, "")
          : Completion.renaming("2.1.1.2", Word.EMPTY, "1b");
    }
    return s.j == a
        ? Completion.renaming("2.1.2.1", Word.of(g), "2d")
        : Completion.renaming("2.1.2.2", Word.of(g), "2b 2d");
  }
}
