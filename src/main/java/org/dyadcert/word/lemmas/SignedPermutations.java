package org.dyadcert.word.lemmas;

import static org.dyadcert.proof.Relation.R3A;
import static org.dyadcert.proof.Relation.R3B;
import static org.dyadcert.proof.Relation.R3C;

import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Rule;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.ShrinkingStretches.Stretch;

/**
 * Rewrites words without K, by relations (1a), (1b), (2) and (3a) to (3c) alone.
 *
 * <p>The sorted form of such a word has its signs first, by increasing index, and then at most one
 * X[a,j] for each j, by increasing j. A letter that is sorted in meets about log n letters that it
 * shares an index with, and passes all others in one move each time.
 */
public final class SignedPermutations {
  /** Three spellings of each 3-cycle. The paper relates those of one, and these do the rest. */
  private static final class Cycles {
    static final Lemma FIRST_TO_THIRD = chain("X[1,2] X[1,3]", R3A, R3B, "3a, 3b");
    static final Lemma MIRRORED =
        chain("X[1,3] X[1,2]", Mirror.of(R3A), Mirror.of(R3B), "3a, 3b mirrored");

    private static Lemma chain(String start, Rule first, Rule second, String label) {
      Derivation proof = new Derivation(3, Word.parse(start), Budget.untimed());
      proof.apply(first, 0, 1, 2, 3);
      proof.apply(second, 0, 1, 2, 3);
      return proof.toLemma(label);
    }
  }

  /** A longer word has its {@link ShrinkingStretches} sorted first. */
  private static final int SHORT = 256;

  /** A third pass finds next to nothing. */
  private static final int PASSES = 2;

  private SignedPermutations() {}

  /** Sorts the letters from {@code from} up to {@code to}, and returns where they end now. */
  public static int sort(Derivation proof, int from, int to) {
    int end = to;
    for (int pass = 0; pass < PASSES && end - from > SHORT; pass++) {
      List<Stretch> stretches = ShrinkingStretches.of(proof.slice(from, end), proof.budget());
      if (stretches.isEmpty()) {
        break;
      }
      for (Stretch stretch : stretches) {
        int stop = from + stretch.to();
        end -= stop - sortLetterByLetter(proof, from + stretch.from(), stop);
      }
    }
    return sortLetterByLetter(proof, from, end);
  }

  private static int sortLetterByLetter(Derivation proof, int from, int to) {
    int end = from;
    for (int unsorted = to - from; unsorted > 0; unsorted--) {
      end += sortIn(proof, from, end) ? 1 : -1;
    }
    return end;
  }

  /** Turns the letters from {@code from} up to {@code to} into an equal word. */
  public static void rewrite(Derivation proof, int from, int to, Word goal) {
    int shorter = Math.min(to - from, goal.length());
    int head = 0;
    while (head < shorter && proof.letter(from + head).equals(goal.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && proof.letter(to - 1 - tail).equals(goal.get(goal.length() - 1 - tail))) {
      tail++;
    }
    Word middle = goal.slice(head, goal.length() - tail);
    int end = sort(proof, from + head, to - tail);
    Derivation back = new Derivation(proof.n(), middle, proof.budget());
    sort(back, 0, middle.length());
    proof.inline(back.toLemma("sort", proof.slice(from + head, end)), from + head, true);
  }

  /** Sorts the letter at {@code end} into the sorted ones before it. False if it cancels. */
  private static boolean sortIn(Derivation proof, int from, int end) {
    int at = end;
    while (true) {
      Generator mover = proof.letter(at);
      int stop = at;
      while (stop > from
          && !precedes(proof.letter(stop - 1), mover)
          && mover.isDisjointFrom(proof.letter(stop - 1))) {
        stop--;
      }
      proof.move(at, stop);
      if (stop == from || precedes(proof.letter(stop - 1), mover)) {
        return true;
      }
      at = stop - 1;
      Generator other = proof.letter(at);
      if (other.equals(mover)) {
        proof.cancelPair(at);
        return false;
      } else if (mover.arity() == 1 || other.extent() == mover.extent()) {
        passRight(proof, at);
      } else {
        exchange(proof, at, mover);
      }
    }
  }

  private static boolean precedes(Generator first, Generator second) {
    return first.arity() != second.arity()
        ? first.arity() < second.arity()
        : first.extent() < second.extent();
  }

  /** Takes the X at an offset past the next letter, with which it shares one index. */
  static void passRight(Derivation proof, int at) {
    Generator swap = proof.letter(at);
    Generator next = proof.letter(at + 1);
    if (next.arity() == 2) {
      exchange(proof, at, conjugate(next, swap));
    } else if (next.index(0) == swap.index(1)) {
      proof.apply(R3C, at, swap.indices());
    } else {
      proof.unapply(Mirror.of(R3C), at, swap.indices());
    }
  }

  /** Respells two X's that share one index, so that they start with the given letter. */
  private static void exchange(Derivation proof, int at, Generator newFirst) {
    Generator first = proof.letter(at);
    Generator second = proof.letter(at + 1);
    int low = Math.min(first.index(0), second.index(0));
    int high = Math.max(first.index(1), second.index(1));
    int middle = first.index(0) > low ? first.index(0) : first.index(1);
    if (middle == high) {
      middle = second.index(0) > low ? second.index(0) : second.index(1);
    }
    // (3a) and (3b) lead from X[1,2] X[1,3] to X[2,3] X[1,2] to X[1,3] X[2,3].
    int was = rank(first, low, high);
    boolean mirrored = rank(second, low, high) != (was + 2) % 3;
    int from = mirrored ? (was + 1) % 3 : was;
    int to = (rank(newFirst, low, high) + (mirrored ? 1 : 0)) % 3;
    Rule rule =
        switch (from + to) {
          case 1 -> mirrored ? Mirror.of(R3A) : R3A;
          case 3 -> mirrored ? Mirror.of(R3B) : R3B;
          default -> mirrored ? Cycles.MIRRORED : Cycles.FIRST_TO_THIRD;
        };
    proof.perform(new Step.Rewrite(rule, at, new int[] {low, middle, high}, from > to));
  }

  /** 0 for X[1,2], 1 for X[2,3] and 2 for X[1,3]. */
  private static int rank(Generator swap, int low, int high) {
    return swap.index(1) < high ? 0 : swap.index(0) > low ? 1 : 2;
  }

  /** The letter {@code swap letter swap}, for an X or a sign. */
  public static Generator conjugate(Generator letter, Generator swap) {
    int a = image(letter.index(0), swap);
    if (letter.arity() == 1) {
      return Generator.minusOne(a);
    }
    return transposition(a, image(letter.index(1), swap));
  }

  /** Where an X takes an index. */
  public static int image(int index, Generator swap) {
    return index == swap.index(0) ? swap.index(1) : index == swap.index(1) ? swap.index(0) : index;
  }

  /** The X on two indices, given in either order. */
  public static Generator transposition(int a, int b) {
    return Generator.x(Math.min(a, b), Math.max(a, b));
  }
}
