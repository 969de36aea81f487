package org.dyadcert.proof;

import org.dyadcert.algebra.Word;

/** What a step of a word proof may cite: a relation of the tables, or a lemma. */
public sealed interface Rule permits Relation, Lemma {
  /** The name in a certificate. Lemmas that share one get a suffix when they are written. */
  String label();

  /** The number of entries of a step's {@code with}. */
  int arity();

  /** The left side on the given indices. */
  Word left(int[] with);

  /** The right side on the given indices. */
  Word right(int[] with);
}
