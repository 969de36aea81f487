package org.dyadcert.word.lemmas;

import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;

/** From L = R, the equation of their inverses: the same letters, read backwards. */
public final class Mirror {
  private static final Family<Relation, Lemma> MIRRORED =
      new Family<>() {
        @Override
        protected Lemma prove(Relation relation) {
          int[] with = identity(relation.arity());
          Word left = relation.left(with);
          Derivation proof = new Derivation(with.length, left.inverse(), Budget.untimed());
          proof.insertWithInverse(left.length(), relation.right(with));
          proof.unapply(relation, left.length(), with);
          proof.cancelNested(0, left.length());
          return proof.toLemma(relation.label() + " mirrored");
        }
      };

  private Mirror() {}

  /** The mirror image of a relation of Table 1. */
  public static Lemma of(Relation relation) {
    return MIRRORED.get(relation);
  }

  /** The indices 1 to n. */
  public static int[] identity(int n) {
    int[] indices = new int[n];
    for (int i = 0; i < n; i++) {
      indices[i] = i + 1;
    }
    return indices;
  }
}
