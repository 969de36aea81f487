package org.dyadcert.word.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Section 5 of the paper: takes IH to the right of a word, with one lemma IH G = G' IH for each
 * generator G (Lemma 5.5).
 *
 * <p>The paper goes through basic generators, which makes G' as long as n. Here G is conjugated by
 * one X at a time, and the strategy then shortens G' to at most five K's.
 */
public final class Hadamards {

  private final int n;
  private final WordProver strategy;
  private final Budget budget;

  private final Family<Generator, Lemma> passes =
      new Family<>() {
        @Override
        protected Lemma prove(Generator letter) {
          return provePass(letter);
        }
      };

  private final Family<List<Word>, Lemma> shortenings =
      new Family<>() {
        @Override
        protected Lemma prove(List<Word> sides) {
          int size = Math.max(sides.get(0).extent(), sides.get(1).extent());
          return strategy.prove(size, sides.get(0), sides.get(1));
        }
      };

  public Hadamards(int n, WordProver strategy, Budget budget) {
    this.n = n;
    this.strategy = strategy;
    this.budget = budget;
  }

  /** Proves two equal words equal, with or without IH (Theorem 5.7). */
  public Lemma prove(Word left, Word right) {
    if (left.count(Generator.Kind.IH) + right.count(Generator.Kind.IH) == 0) {
      return strategy.prove(n, left, right);
    }
    Derivation proof = new Derivation(n, left, budget);
    Derivation back = new Derivation(n, right, budget);
    Word plainLeft = gather(proof);
    Word plainRight = gather(back);
    if (!plainLeft.equals(plainRight)) {
      proof.inline(strategy.prove(n, plainLeft, plainRight), 0, false);
    }
    proof.inline(back.toLemma("right"), 0, true);
    return proof.toLemma("words", right);
  }

  /** Corollary 5.6: leaves at most one IH, at the end, and returns the letters before it. */
  private Word gather(Derivation proof) {
    int at = 0;
    while (at < proof.length()) {
      if (!proof.letter(at).equals(Generator.IH)) {
        at++;
      } else if (at + 1 == proof.length()) {
        break;
      } else if (proof.letter(at + 1).equals(Generator.IH)) {
        proof.cancelPair(at);
      } else {
        at = pass(proof, at);
      }
    }
    return proof.slice(0, at);
  }

  /** Takes the IH at an offset past one letter, and returns its new offset. */
  private int pass(Derivation proof, int at) {
    Lemma lemma = passes.get(proof.letter(at + 1));
    proof.apply(lemma, at);
    return at + lemma.right().length() - 1;
  }

  private Lemma provePass(Generator letter) {
    Derivation proof = new Derivation(n, Word.of(Generator.IH, letter), budget);
    Generator swap = simplifyingSwap(letter);
    if (swap == null) {
      proof.insertPair(2, Generator.IH);
      switch (letter.kind()) {
        case K -> proof.apply(Relation.R7B, 0);
        case X -> proof.apply(Relation.R7D, 0, letter.index(0));
        default -> proof.apply(Relation.R7C, 0);
      }
    } else {
      Word spelled = conjugated(letter, swap);
      shorten(proof, 1, 2, spelled);
      for (int at = 0; at < proof.length() - 1; ) {
        at = pass(proof, at);
      }
      Word image = shortImage(letter);
      if (image != null) {
        shorten(proof, 0, proof.length() - 1, image);
      }
    }
    return proof.toLemma("IH " + letter);
  }

  /** An X whose conjugate of the letter is nearer to Table 2; none if the letter is in it. */
  private static @Nullable Generator simplifyingSwap(Generator letter) {
    int a = letter.index(0);
    if (letter.kind() == Generator.Kind.MINUS_ONE) {
      return a == 1 ? null : Generator.x(a % 2 == 0 ? a - 1 : 1, a);
    }
    if (letter.kind() == Generator.Kind.X) {
      int b = letter.index(1);
      if (b == a + 1) {
        return null;
      }
      // Splitting at the roundest index between lets many X's share their halves.
      int bit = Integer.highestOneBit((a - 1) ^ (b - 2));
      return Generator.x(((b - 2) & -bit) + 1, b);
    }
    boolean onPairs = isPair(letter, 0) && isPair(letter, 2);
    for (int place = 0; place < 4; place++) {
      int index = letter.index(place);
      if (onPairs && index > place + 1) {
        return Generator.x(place + 1, index);
      }
      if (!onPairs && place % 2 == 0 && !isPair(letter, place)) {
        return index % 2 == 1
            ? Generator.x(index + 1, letter.index(place + 1))
            : Generator.x(index - 1, index);
      }
    }
    return null;
  }

  private static boolean isPair(Generator k, int place) {
    return k.index(place) % 2 == 1 && k.index(place + 1) == k.index(place) + 1;
  }

  /** The letter as {@code swap simpler swap}; a K on two pairs goes to K[1,2,3,4] at once. */
  private static Word conjugated(Generator letter, Generator swap) {
    if (letter.kind() != Generator.Kind.K) {
      return Word.of(swap, SignedPermutations.conjugate(letter, swap), swap);
    }
    if (!isPair(letter, 0) || !isPair(letter, 2)) {
      return Word.of(swap, letter.renamed(index -> SignedPermutations.image(index, swap)), swap);
    }
    List<Generator> swaps = new ArrayList<>();
    for (int place = swap.index(0) - 1; place < 4; place++) {
      swaps.add(Generator.x(place + 1, letter.index(place)));
    }
    return Word.concat(Word.of(swaps), Word.of(DerivedRelations.K), Word.of(swaps).inverse());
  }

  /** IH letter IH, where that has at most one K. */
  private static @Nullable Word shortImage(Generator letter) {
    int a = letter.index(0);
    if (letter.kind() == Generator.Kind.K) {
      return isPair(letter, 0) && isPair(letter, 2) ? Word.of(letter) : null;
    }
    if (letter.kind() == Generator.Kind.MINUS_ONE) {
      Generator swap = a % 2 == 0 ? Generator.x(a - 1, a) : Generator.x(a, a + 1);
      return a % 2 == 0 ? Word.of(swap) : Word.of(letter, swap, letter);
    }
    // X[a,b] reflects in e_a - e_b, so its image reflects in H e_a - H e_b.
    int b = letter.index(1);
    int low = (a - 1) | 1;
    int high = (b - 1) | 1;
    int negative = (a == low ? 0 : 0b0010) | 0b0100 | (b == high ? 0b1000 : 0);
    return new HouseholderVector(low, low + 1, high, high + 1, negative).spelling();
  }

  private void shorten(Derivation proof, int from, int to, Word goal) {
    Word now = proof.slice(from, to);
    if (!now.equals(goal)) {
      IndexMap map = IndexMap.of(now, goal);
      proof.apply(shortenings.get(List.of(map.local(now), map.local(goal))), from, map.with());
    }
  }
}
