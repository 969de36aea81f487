package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_DISTINCT;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_INCREASING;
import static org.dyadcert.check.Rejection.Reason.LEMMA_NEEDS_ITS_OWN_N;
import static org.dyadcert.check.Rejection.Reason.MOVE_BLOCKED;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dyadcert.check.Relations.Relation;
import org.jspecify.annotations.Nullable;

/** The rules for words: a relation, an earlier lemma, or a run of (2a) to (2f). */
final class WordReplay extends Replay<Letter> {
  final int n;
  private final boolean statesIh;
  private final Map<String, Replay<?>> lemmas;

  WordReplay(int n, String left, String right, Map<String, Replay<?>> lemmas)
      throws RejectedException {
    super(Letter.parseWord(left, n), Letter.parseWord(right, n));
    if (n < 1) {
      throw new RejectedException(OUT_OF_RANGE, "an n of 1 or more", n);
    }
    this.n = n;
    this.statesIh = this.left.contains(Letter.IH) || this.right.contains(Letter.IH);
    this.lemmas = lemmas;
  }

  @Override
  void pass(Letter mover, Letter other) throws RejectedException {
    if (mover.arity() == 0 || other.arity() == 0 || mover.sharesIndexWith(other)) {
      throw new RejectedException(MOVE_BLOCKED, mover + " to pass by one of (2a) to (2f)", other);
    }
    relationsUsed |= Relations.COMMUTATION[mover.arity() + other.arity()];
  }

  @Override
  void rewrite(Step any) throws RejectedException {
    if (!(any instanceof Step.Rewrite step)) {
      throw new RejectedException(WRONG_KIND_OF_STEP, "a step on words", "a step on circuits");
    }
    Relation relation = Relations.BY_NAME.get(step.by());
    if (relation != null) {
      applyRelation(relation, step, step.with() == null ? new int[0] : step.with());
    } else if (lemmas.get(step.by()) instanceof WordReplay lemma) {
      applyLemma(lemma, step, step.with());
    } else {
      throw new RejectedException(UNKNOWN_RULE, "a relation or an earlier word lemma", step.by());
    }
  }

  private void applyRelation(Relation relation, Step.Rewrite step, int[] with)
      throws RejectedException {
    relationsUsed |= relation.bit();
    if ((relation.bit() & Relations.TABLE_TWO) == 0) {
      requireCount(relation.indices(), with);
      requireDistinct(with);
      substitute(relation.left(), relation.right(), with, step);
    } else if (relation.name().equals("7d")) {
      requireCount(1, with);
      int a = with[0]; // If a + 2 wraps around, the letter is not well formed.
      Relation row = a % 2 == 0 ? Relations.EVEN_7D : relation;
      substitute(row.left(), row.right(), new int[] {a - 1, a, a + 1, a + 2}, step);
    } else {
      requireCount(0, with);
      substitute(relation.left(), relation.right(), null, step);
    }
  }

  private void applyLemma(WordReplay lemma, Step.Rewrite step, int @Nullable [] with)
      throws RejectedException {
    relationsUsed |= lemma.relationsUsed;
    // IH acts on all n indices at once. At the same n, the only increasing map is the identity.
    if (lemma.n != n && (lemma.statesIh || (lemma.relationsUsed & Relations.TABLE_TWO) != 0)) {
      throw new RejectedException(LEMMA_NEEDS_ITS_OWN_N, "n = " + lemma.n, "n = " + n);
    }
    if (with != null) {
      requireCount(lemma.n, with);
      for (int i = 1; i < with.length; i++) {
        if (with[i - 1] >= with[i]) {
          throw new RejectedException(
              INDICES_NOT_INCREASING, "increasing indices", Arrays.toString(with));
        }
      }
    }
    int first = with == null ? 1 : with[0];
    int last = with == null ? lemma.n : with[lemma.n - 1];
    if (first < 1 || last > n) {
      throw new RejectedException(OUT_OF_RANGE, "indices within 1.." + n, first + " to " + last);
    }
    substitute(lemma.left, lemma.right, with, step);
  }

  private void substitute(
      List<Letter> one, List<Letter> other, int @Nullable [] image, Step.Rewrite step)
      throws RejectedException {
    List<Letter> old = under(step.reverse() ? other : one, image);
    replace(step.at(), old, under(step.reverse() ? one : other, image));
  }

  private List<Letter> under(List<Letter> side, int @Nullable [] image) throws RejectedException {
    List<Letter> letters = new ArrayList<>(side.size());
    for (Letter letter : side) {
      letters.add((image == null ? letter : letter.under(image)).within(n));
    }
    return letters;
  }

  private static void requireCount(int count, int[] with) throws RejectedException {
    if (with.length != count) {
      throw new RejectedException(WRONG_NUMBER_OF_INDICES, count, with.length);
    }
  }

  private static void requireDistinct(int[] with) throws RejectedException {
    for (int i = 0; i < with.length; i++) {
      for (int j = 0; j < i; j++) {
        if (with[i] == with[j]) {
          throw new RejectedException(
              INDICES_NOT_DISTINCT, "distinct indices", Arrays.toString(with));
        }
      }
    }
  }
}
