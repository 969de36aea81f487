package org.dyadcert.word.fast;

import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.IndexMap;
import org.dyadcert.word.lemmas.SignedPermutations;
import org.dyadcert.word.lemmas.WordProver;

/**
 * The default prover for words. Two equal words make a loop, which a {@link Contraction} turns into
 * a word without K, and that sorts to nothing. It is complete, and it never uses (6a).
 */
public final class FastStrategy implements WordProver {
  private final Budget budget;

  public FastStrategy(Budget budget) {
    this.budget = budget;
  }

  @Override
  public Lemma prove(int n, Word left, Word right) {
    int shorter = Math.min(left.length(), right.length());
    int head = 0;
    while (head < shorter && left.get(head).equals(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && left.get(left.length() - 1 - tail).equals(right.get(right.length() - 1 - tail))) {
      tail++;
    }
    Word from = left.slice(head, left.length() - tail);
    Word to = right.slice(head, right.length() - tail);
    Derivation proof = new Derivation(n, left, budget);
    IndexMap map = IndexMap.of(from, to);
    if (from.count(Generator.Kind.K) + to.count(Generator.Kind.K) == 0) {
      SignedPermutations.rewrite(proof, head, head + from.length(), to);
    } else if (map.size() < n) {
      proof.apply(prove(map.size(), map.local(from), map.local(to)), head, map.with());
    } else {
      proof.insertWithInverse(head + from.length(), to.inverse());
      HouseholderWord loop = HouseholderWord.of(proof, head, head + from.length() + to.length());
      new Contraction(loop, 0, 0, Contraction.CHORD_SPAN).run();
      loop.sortLetters(loop.position());
    }
    return proof.toLemma("words", right);
  }
}
