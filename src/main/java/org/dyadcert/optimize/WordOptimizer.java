package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.fast.FastStrategy;
import org.dyadcert.word.fast.WordShortening;
import org.dyadcert.word.lemmas.Hadamards;

/**
 * Lowers a word's number of K's and then its length: by local rewrites, and from its normal form.
 */
public final class WordOptimizer {
  private static final Comparator<Word> ORDER =
      Comparator.<Word>comparingInt(word -> word.count(Generator.Kind.K))
          .thenComparingInt(Word::length);

  private final int n;
  private final Word input;
  private Lemma best;
  private boolean timedOut;

  public WordOptimizer(int n, Word input) {
    this.n = n;
    this.input = input;
    this.best = new Derivation(n, input, Budget.untimed()).toLemma("optimized");
  }

  /** Searches until nothing improves, or the budget ends. */
  public void search(Budget budget) {
    try {
      shorten(new Derivation(n, input, budget), this::offer);
      Derivation fromNormal =
          new Derivation(n, ExactSynthesis.normalForm(n, input, budget), budget);
      List<Lemma> found = new ArrayList<>();
      shorten(fromNormal, found::add);
      Word goal = Collections.min(found.stream().map(Lemma::right).toList(), ORDER);
      if (ORDER.compare(goal, best.right()) < 0) {
        Derivation proof = new Derivation(n, input, budget);
        proof.apply(best, 0);
        proof.apply(
            new Hadamards(n, new FastStrategy(budget), budget).prove(best.right(), goal), 0);
        offer(proof.toLemma("optimized"));
      }
    } catch (OverBudgetException e) {
      timedOut = true;
    }
  }

  private static void shorten(Derivation proof, Consumer<Lemma> found) {
    WordShortening.cancelTwins(proof);
    found.accept(proof.toLemma("shortened"));
    Word before;
    do {
      before = proof.word();
      WordShortening.mergeReflections(proof);
      WordShortening.cancelTwins(proof);
      found.accept(proof.toLemma("shortened"));
    } while (ORDER.compare(proof.word(), before) < 0);
  }

  private void offer(Lemma found) {
    best = ORDER.compare(found.right(), best.right()) < 0 ? found : best;
  }

  public boolean timedOut() {
    return timedOut;
  }

  /** The proof that the input equals the best word. */
  public Lemma proof() {
    return best;
  }
}
