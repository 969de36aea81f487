package org.dyadcert.derived;

import org.dyadcert.algebra.Word;
import org.dyadcert.proof.Lemma;

/** A complete strategy for words without IH. */
public interface WordProver {
  /** Proves two words equal. They must be, and they have no IH. */
  Lemma prove(int n, Word left, Word right);
}
