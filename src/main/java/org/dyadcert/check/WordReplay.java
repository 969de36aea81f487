package org.dyadcert.check;

import static org.dyadcert.check.Letter.parseWord;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_INCREASING;
import static org.dyadcert.check.Rejection.Reason.LEMMA_NEEDS_ITS_OWN_N;
import static org.dyadcert.check.Rejection.Reason.MOVE_BLOCKED;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dyadcert.check.Relations.Relation;
import org.jspecify.annotations.Nullable;

/** The rules for words: a relation, an earlier lemma, or a run of (2a) to (2f). */
final class WordReplay extends Replay<Letter> {
  final int n;
  private final boolean statesIh = left.contains(Letter.IH) || right.contains(Letter.IH);

  WordReplay(Fields claim, Map<String, Replay<?>> lemmas) throws RejectedException {
    super(parseWord(claim.left, claim.size), parseWord(claim.right, claim.size), lemmas);
    n = claim.size;
    need(n >= 1, OUT_OF_RANGE, "an n of 1 or more", n);
  }

  @Override
  void pass(Letter mover, Letter other) throws RejectedException {
    need(
        !mover.sharesIndexWith(other),
        MOVE_BLOCKED,
        "%s to pass by one of (2a) to (2f)",
        mover,
        other);
    relationsUsed |= Relations.COMMUTATION[mover.arity() + other.arity()];
  }

  @Override
  void rewrite(Fields step) throws RejectedException {
    need(
        step.has("by") && !step.has("on"),
        WRONG_KIND_OF_STEP,
        "a step on words",
        "one on circuits");
    Relation relation = Relations.BY_NAME.get(step.by);
    if (relation != null) {
      applyRelation(relation, step, step.with);
    } else if (lemmas.get(step.by) instanceof WordReplay lemma) {
      applyLemma(lemma, step, step.has("with") ? step.with : null);
    } else {
      throw new RejectedException(UNKNOWN_RULE, "a relation or an earlier word lemma", step.by);
    }
  }

  private void applyRelation(Relation row, Fields step, int[] with) throws RejectedException {
    relationsUsed |= row.bit();
    boolean tableOne = (row.bit() & Relations.TABLE_TWO) == 0;
    int count = tableOne ? row.indices() : step.by.equals("7d") ? 1 : 0;
    need(with.length == count, WRONG_NUMBER_OF_INDICES, "%s", count, with.length);
    distinct(with);
    if (!tableOne && count == 1) {
      int a = with[0]; // If a + 2 wraps around, the letter is not well formed.
      row = a % 2 == 0 ? Relations.EVEN_7D : row;
      with = new int[] {a - 1, a, a + 1, a + 2};
    }
    int[] image = count == 0 ? null : with;
    replace(step.at, under(row.left(), image), under(row.right(), image), step.reverse);
  }

  private void applyLemma(WordReplay lemma, Fields step, int @Nullable [] with)
      throws RejectedException {
    relationsUsed |= lemma.relationsUsed;
    // IH acts on all n indices at once. At the same n, the only increasing map is the identity.
    boolean anyN = !lemma.statesIh && (lemma.relationsUsed & Relations.TABLE_TWO) == 0;
    need(anyN || lemma.n == n, LEMMA_NEEDS_ITS_OWN_N, "n = %s", lemma.n, n);
    int count = with == null ? lemma.n : with.length;
    need(count == lemma.n, WRONG_NUMBER_OF_INDICES, "%s", lemma.n, count);
    for (int i = 1; with != null && i < count; i++) {
      need(with[i - 1] < with[i], INDICES_NOT_INCREASING, "increasing indices", with);
    }
    int first = with == null ? 1 : with[0], last = with == null ? count : with[count - 1];
    need(
        1 <= first && last <= n, OUT_OF_RANGE, "indices within 1..%s", n, first < 1 ? first : last);
    replace(step.at, under(lemma.left, with), under(lemma.right, with), step.reverse);
  }

  private List<Letter> under(List<Letter> side, int @Nullable [] image) throws RejectedException {
    List<Letter> letters = new ArrayList<>(side.size());
    for (Letter letter : side) {
      letters.add((image == null ? letter : letter.under(image)).within(n));
    }
    return letters;
  }
}
