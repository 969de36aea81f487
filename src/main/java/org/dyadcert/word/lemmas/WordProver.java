package org.dyadcert.word.lemmas;

import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Lemma;

/** A complete strategy for words without IH. */
public interface WordProver {
  /** Proves two words equal. They must be, and they have no IH. */
  Lemma prove(int n, Word left, Word right);

  /** Makes provers that spend from a given budget. */
  interface Factory {
    WordProver under(Budget budget);
  }
}
