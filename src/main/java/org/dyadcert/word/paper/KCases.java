package org.dyadcert.word.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;

/** Case 3 of Lemma A.20: G = K[1,2,3,4]. */
final class KCases {
  private static final List<String> PAIRS = List.of("12", "13", "14", "23", "24", "34");

  private KCases() {}

  static Completion of(Pivot s, Matrix next, Generator g) {
    if (s.k == 0) {
      return unitColumn(s, g);
    }
    // The state r can be the identity, but only in case 3.2.5.1, which does not look at it.
    Pivot r = next.pivotIndex() == 0 ? s : new Pivot(next);
    return switch ((int) IntStream.range(0, 4).filter(place -> s.odd(place) <= 4).count()) {
      case 0 -> noneShared(s, r, g);
      case 1 -> oneShared(s, r.tau(1));
      case 2 -> twoShared(s, r, g);
      case 3 -> threeShared(s, r.tau(1));
      default -> allShared(s, r, g);
    };
  }

  /** Case 3.1: k = 0. The last digit counts j from a, and stops at "j &gt; 4". */
  private static Completion unitColumn(Pivot s, Generator g) {
    int a = s.odd(0);
    boolean tau = s.tau(a);
    if (a > 4) {
      return new Completion(
          s.j == a ? "3.1.5.1" : "3.1.5.2",
          Word.of(g),
          Completion.Argument.DISJOINT,
          s.j == a ? "2e" : "2c 2e");
    }
    String number = "3.1." + a + "." + (Math.min(s.j, 5) - a + 1);
    return switch (number) {
      case "3.1.1.1", "3.1.1.2" -> Completion.merging(number, Word.EMPTY, "", "9d 1a 1c");
      case "3.1.1.3" -> Completion.merging(number, Word.EMPTY, "X[1,2]", "9d 1a 1c 3a 3b");
      case "3.1.1.4" -> Completion.merging(number, Pivot.signs(tau, 1, 2, 3), "", "9g 1c 3c 2b 2d");
      case "3.1.1.5" -> Completion.merging(number, Pivot.signs(tau, 2, 3, 4), "", "9g 1c 3c 2b 2d");
      case "3.1.2.1" -> Completion.merging(number, Word.EMPTY, "", "9d 1a");
      case "3.1.2.2", "3.1.3.1" -> Completion.merging(number, Word.EMPTY, "", "9d 1a 3c");
      case "3.1.2.3" ->
          Completion.merging(number, Pivot.signs(tau, 1, 2, 3), "X[1,2] X[2,3]", "9e 1a 3a 3b 3c");
      case "3.1.2.4" ->
          Completion.merging(number, Pivot.signs(tau, 2, 3, 4), "X[1,2] X[3,4]", "9e 1a 3a 3b 3c");
      case "3.1.3.2" ->
          signsFirst(number, "X[1,3] X[2,3]", Pivot.signs(tau, 1, 2, 3), "3a 3b 1c 9f 9a 2b 2d");
      case "3.1.3.3" ->
          signsFirst(number, "X[1,3] X[2,4]", Pivot.signs(tau, 1, 2, 4), "3a 3b 1c 9f 9a 2b 2d");
      case "3.1.4.1" -> signsFirst(number, "X[2,3]", Pivot.signs(true, 1, 2, 3), "9c 1a");
      // The paper omits the exponent tau on these signs.
      default ->
          signsFirst(number, "X[2,3] X[1,4]", Pivot.signs(tau, 1, 2, 3), "3a 3b 1c 9d 9c 2b 2d");
    };
  }

  private static Completion signsFirst(String number, String swaps, Word signs, String cited) {
    return new Completion(
        number, Word.concat(Word.parse(swaps), signs), Completion.Argument.MERGING, cited);
  }

  /** Case 3.2.1: none of a, b, c, d is at most 4. */
  private static Completion noneShared(Pivot s, Pivot r, Generator g) {
    if (s.norm(1, 2, 3, 4) % 8 == 0) {
      return new Completion("3.2.1.1", Word.of(g), Completion.Argument.DISJOINT, "2e 2f");
    }
    return Completion.merging(
        "3.2.1.2", Propositions.reduced(Word.concat(r.normal, Word.of(g))), "", "2c 2e A.13");
  }

  /** Case 3.2.2: only a is at most 4. */
  private static Completion oneShared(Pivot s, boolean tau) {
    String rest = " 1c 1b 2b 2c 2d 2e 3c 3d";
    return switch (s.odd(0)) {
      case 1 -> Completion.merging("3.2.2.1", Pivot.signs(tau, 2, 3, 4), "", "9g 1c 1b 2d 2e");
      case 2 -> signsFirst("3.2.2.2", "X[1,2] X[3,4]", Pivot.signs(tau, 1, 3, 4), "9b 9e" + rest);
      case 3 -> signsFirst("3.2.2.3", "X[1,3] X[2,4]", Pivot.signs(tau, 1, 2, 4), "9a 9f" + rest);
      default -> signsFirst("3.2.2.4", "X[1,4] X[2,3]", Pivot.signs(tau, 1, 2, 3), "9c 9d" + rest);
    };
  }

  /** Case 3.2.3: a and b are at most 4. The first subcase is that entry 1 of r is odd. */
  private static Completion twoShared(Pivot s, Pivot r, Generator g) {
    String number =
        "3.2.3." + (PAIRS.indexOf("" + s.odd(0) + s.odd(1)) + 1) + (r.isOdd(1) ? ".1" : ".2");
    return byConstruction(number, Word.concat(r.normal, Word.of(g), s.normal.inverse()), "A.15");
  }

  /** Case 3.2.4: a, b and c are at most 4. */
  private static Completion threeShared(Pivot s, boolean tau) {
    int d = s.odd(3);
    Word sign = Pivot.signs(tau, 1);
    return switch ("" + s.odd(0) + s.odd(1) + s.odd(2)) {
      case "123" ->
          Completion.merging(
              "3.2.4.1",
              Word.concat(sign, Pivot.signs(true, 4, d)),
              "X[4," + d + "] X[1,2] X[2,3] X[3,4]",
              "9c 9d 1a 1b 2b 2c 2d 2e 3a 3b 3c 3d 3e 3f 3g 8b 9f");
      case "124" ->
          Completion.merging(
              "3.2.4.2",
              Word.concat(sign, Pivot.signs(true, 3, d)),
              "X[3," + d + "] X[3,4] X[1,3] X[1,2]",
              "9a 9f 1c 1b 1a 2b 2d 2e 3c 3d 3a 3b 3e 4a 8c");
      case "134" ->
          Completion.merging("3.2.4.3", sign, "X[1,2] X[3,4]", "9b 9e 1b 2b 2d 2e 3c 3d 8c");
      default -> Completion.merging("3.2.4.4", sign, "", "9g 1b 2d");
    };
  }

  /** Case 3.2.5: a, b, c, d are 1, 2, 3, 4. */
  private static Completion allShared(Pivot s, Pivot r, Generator g) {
    Word back = Word.concat(Word.of(g), s.normal.inverse());
    return s.normal.count(Generator.Kind.MINUS_ONE) % 2 == 0
        ? byConstruction("3.2.5.1", back, "1c 1b A.13")
        : byConstruction("3.2.5.2", Word.concat(r.normal, back), "1c 1b A.14");
  }

  private static Completion byConstruction(String number, Word threeSides, String cited) {
    return new Completion(
        number, Propositions.reduced(threeSides), Completion.Argument.BY_CONSTRUCTION, cited);
  }
}
