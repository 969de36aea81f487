package org.dyadcert.word.lemmas;

import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Rule;

/**
 * Takes signed permutations past K's, and merges two K's on the same four rows.
 *
 * <p>Every X passes a K, and so does an even number of signs on its indices. One sign may stay
 * behind: modulo signed permutations there are two different K's on four rows.
 */
public final class KRewriting {
  /** The relation that takes X[a,b], or (-1)[a] (-1)[b], past K[1,2,3,4]: by a, then by b. */
  private static final String[][] PAST_X = {{"4a", "8a", "8b"}, {"8c", "8d"}, {"4c"}};

  private static final String[][] PAST_SIGNS = {{"9a", "9b", "9c"}, {"9d", "9e"}, {"9f"}};

  private static final List<Relation> RENAMINGS =
      List.of(Relation.R3D, Relation.R3E, Relation.R3F, Relation.R3G);

  /** X K, where X exchanges an index of K with one that lies beyond another of its indices. */
  private static final Family<Word, Lemma> FAR_RENAMINGS =
      new Family<>() {
        @Override
        protected Lemma prove(Word word) {
          Generator swap = word.get(0);
          boolean upwards = word.get(1).touches(swap.index(0));
          int inside = swap.index(upwards ? 0 : 1);
          int outside = swap.index(upwards ? 1 : 0);
          int nearest = upwards ? outside - 1 : outside + 1;
          Generator within = SignedPermutations.transposition(inside, nearest);
          Generator near = SignedPermutations.transposition(nearest, outside);
          Derivation proof = new Derivation(5, word, Budget.untimed());
          SignedPermutations.rewrite(proof, 0, 1, Word.of(within, near, within));
          pushPastK(proof, 0);
          SignedPermutations.sort(proof, 1, proof.length());
          return proof.toLemma("rename");
        }
      };

  /** (4b), solved for K (-1)[1] K. */
  private static final class Triangle {
    static final Lemma LEMMA = prove();

    private static Lemma prove() {
      Generator sign = Generator.minusOne(1);
      Word start = Word.of(DerivedRelations.K, sign, DerivedRelations.K);
      Derivation proof = new Derivation(4, start, Budget.untimed());
      proof.insertPair(3, sign);
      proof.insertPair(0, sign);
      proof.unapply(Relation.R4B, 1, 1, 2, 3, 4);
      return proof.toLemma("4b solved");
    }
  }

  private KRewriting() {}

  /** The offset of the first K from an offset on, or the word's length. */
  public static int nextK(Derivation proof, int from) {
    int at = from;
    while (at < proof.length() && proof.letter(at).kind() != Generator.Kind.K) {
      at++;
    }
    return at;
  }

  /**
   * Takes the letters from an offset past the next K. Returns whether a sign stays behind, which is
   * then on the K's first index.
   */
  public static boolean pushPastK(Derivation proof, int from) {
    int k = nextK(proof, from);
    boolean held = false;
    while (k - (held ? 1 : 0) > from) {
      int at = k - (held ? 2 : 1);
      Generator letter = proof.letter(at);
      if (letter.isDisjointFrom(proof.letter(k))) {
        proof.move(at, k--);
      } else if (letter.kind() == Generator.Kind.X) {
        if (held && letter.isDisjointFrom(proof.letter(at + 1))) {
          proof.move(at, at + 1);
        } else if (held) {
          SignedPermutations.passRight(proof, at);
        }
        passX(proof, --k);
      } else if (held) {
        k = passSigns(proof, at, from);
        held = false;
      } else {
        held = true;
      }
    }
    if (held && proof.letter(from).index(0) != proof.letter(k).index(0)) {
      proof.insertPair(from, Generator.minusOne(proof.letter(k).index(0)));
      passSigns(proof, from + 1, from + 1);
    }
    return held;
  }

  private static void passX(Derivation proof, int at) {
    Generator swap = proof.letter(at);
    Generator k = proof.letter(at + 1);
    int a = k.placeOf(swap.index(0));
    int b = k.placeOf(swap.index(1));
    if (a >= 0 && b >= 0) {
      proof.apply(DerivedRelations.named(PAST_X[a][b - a - 1]), at, k.indices());
      return;
    }
    Word both = Word.of(swap, k);
    IndexMap map = IndexMap.of(both);
    Generator local = map.local(both).get(0);
    if (local.index(1) > local.index(0) + 1) {
      proof.apply(FAR_RENAMINGS.get(map.local(both)), at, map.with());
    } else if (a >= 0) {
      proof.apply(RENAMINGS.get(a), at, map.with());
    } else {
      proof.unapply(Mirror.of(RENAMINGS.get(b)), at, map.with());
    }
  }

  /** Takes two signs past the K that follows them, or all four. Returns the K's new offset. */
  private static int passSigns(Derivation proof, int at, int from) {
    Generator k = proof.letter(at + 2);
    Rule allFour = DerivedRelations.named("9g");
    if (at - 2 >= from && proof.slice(at - 2, at + 3).equals(allFour.left(k.indices()))) {
      proof.apply(allFour, at - 2, k.indices());
      return at - 2;
    }
    int a = k.placeOf(proof.letter(at).index(0));
    int b = k.placeOf(proof.letter(at + 1).index(0));
    if (a == b) {
      proof.cancelPair(at);
      return at;
    }
    if (a > b) {
      proof.move(at, at + 1);
    }
    String name = PAST_SIGNS[Math.min(a, b)][Math.abs(a - b) - 1];
    proof.apply(DerivedRelations.named(name), at, k.indices());
    return at;
  }

  /**
   * Merges the K at an offset with the next one, which acts on the same rows: none or one stays.
   */
  public static void merge(Derivation proof, int at) {
    if (pushPastK(proof, at + 1)) {
      proof.apply(Triangle.LEMMA, at, proof.letter(at).indices());
    } else {
      proof.cancelPair(at);
    }
  }

  /**
   * Makes the word start with the goal, up to the goal's last K, and returns that length. The two
   * must pass through the same states, modulo signed permutations.
   */
  public static int align(Derivation proof, Word goal) {
    int aligned = 0;
    for (int at = 0; at < goal.length(); at++) {
      if (goal.get(at).kind() != Generator.Kind.K) {
        continue;
      }
      int k = nextK(proof, aligned);
      if (!proof.slice(aligned, k + 1).equals(goal.slice(aligned, at + 1))) {
        Word wanted = goal.slice(aligned, at);
        Derivation rest =
            new Derivation(
                proof.n(), Word.concat(wanted.inverse(), proof.slice(aligned, k)), proof.budget());
        SignedPermutations.sort(rest, 0, rest.length());
        SignedPermutations.rewrite(proof, aligned, k, Word.concat(wanted, rest.word()));
        if (pushPastK(proof, at) || !proof.letter(at).equals(goal.get(at))) {
          throw new IllegalStateException(proof.word() + " does not follow " + goal);
        }
      }
      aligned = at + 1;
    }
    return aligned;
  }

  /** Turns the word into an equal one that it can be {@linkplain #align aligned} with. */
  public static void rewrite(Derivation proof, Word goal) {
    int aligned = align(proof, goal);
    SignedPermutations.rewrite(proof, aligned, proof.length(), goal.slice(aligned, goal.length()));
  }
}
