package org.dyadcert.word.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.DerivedRelations;

/** The paper's derived relations and propositions, by name. */
public final class DerivedLemmas {
  /**
   * The twelve words of Proposition A.15: the first two indices of the last K, then of the first.
   */
  private static final List<String> A15 =
      List.of(
          "1312", "2412", "1213", "3413", "1414", "2314", "1423", "2323", "1224", "3424", "1334",
          "2434");

  private static final Word K = Word.parse("K[1,2,3,4]");

  private DerivedLemmas() {}

  /** With {@code all}, every pattern of signs for A.13 to A.15; otherwise one of each. */
  public static Map<String, Lemma> list(boolean all) {
    Map<String, Lemma> lemmas = new LinkedHashMap<>();
    DerivedRelations.NAMES.forEach(name -> lemmas.put(name, (Lemma) DerivedRelations.named(name)));
    List<Word> even = new ArrayList<>();
    List<Word> odd = new ArrayList<>();
    for (int bits = 0; bits < 16; bits++) {
      (Integer.bitCount(bits) % 2 == 0 ? even : odd).add(signs(bits, 1, 2, 3, 4));
    }
    Collections.rotate(even, -1); // The instance with no sign is only (1c).
    add(lemmas, "A.13", even.stream().map(signs -> Word.concat(K, signs, K)), all);
    add(
        lemmas,
        "A.14",
        odd.stream()
            .flatMap(first -> odd.stream().map(second -> Word.concat(K, second, K, first, K))),
        all);
    for (int i = 0; i < A15.size(); i++) {
      add(
          lemmas,
          "A.15." + (i + 1),
          squares(A15.get(i).chars().map(digit -> digit - '0').toArray()),
          all);
    }
    lemmas.put("A.16", Propositions.A16);
    for (Generator letter : Word.parse("(-1)[3] X[1,4] K[1,3,4,6]")) {
      lemmas.put("A.19." + letter.arity(), BasicEdges.spelling(letter));
    }
    return lemmas;
  }

  /** The signs must be those of a state: only then is the word one K up to signed permutations. */
  private static Stream<Word> squares(int[] pairs) {
    Word last = Word.of(Generator.k(pairs[0], pairs[1], 5, 6));
    Word first = Word.of(Generator.k(pairs[2], pairs[3], 5, 6));
    return IntStream.range(0, 1 << 6)
        .mapToObj(
            bits ->
                Word.concat(
                    last,
                    signs((bits & 3) | (bits >> 2 & 12), pairs[0], pairs[1], 5, 6),
                    K,
                    signs(bits >> 2, pairs[2], pairs[3], 5, 6).inverse(),
                    first))
        .filter(DerivedLemmas::hasOneK);
  }

  /** Whether the matrix is a K between signed permutations: two of its columns are unit vectors. */
  static boolean hasOneK(Word word) {
    Matrix matrix = Matrix.of(6, word);
    return IntStream.rangeClosed(1, 6).filter(j -> matrix.column(j).exponent() == 0).count() == 2;
  }

  private static void add(Map<String, Lemma> lemmas, String name, Stream<Word> words, boolean all) {
    List<Word> variants = words.limit(all ? Long.MAX_VALUE : 1).toList();
    for (int i = 0; i < variants.size(); i++) {
      lemmas.put(i == 0 ? name : name + "-" + (i + 1), Propositions.reduction(variants.get(i)));
    }
  }

  private static Word signs(int bits, int... indices) {
    return Pivot.signs(
        true,
        IntStream.range(0, 4)
            .filter(place -> (bits >> place & 1) == 1)
            .map(place -> indices[place])
            .toArray());
  }
}
