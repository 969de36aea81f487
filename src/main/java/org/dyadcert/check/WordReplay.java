package org.dyadcert.check;

import static java.lang.Long.MAX_VALUE;
import static java.lang.Long.MIN_VALUE;
import static org.dyadcert.check.Numbers.ascend;
import static org.dyadcert.check.Numbers.union;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_DISTINCT;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_INCREASING;
import static org.dyadcert.check.Rejection.Reason.LEMMA_NEEDS_ITS_OWN_N;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_LETTER;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;
import static org.dyadcert.check.Term.NO_TARGET;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rules for words: a relation, an earlier lemma, or a run of (2a) to (2f). */
final class WordReplay extends Replay {
  private static final Map<String, Integer> ARITY = Map.of("IH", 0, "(-1)", 1, "X", 2, "K", 4);

  private final int n = statement.size;
  private final boolean statesIh = statement.left.contains("IH") || statement.right.contains("IH");

  WordReplay(Fields claim, Map<String, Replay> lemmas) throws RejectedException {
    super(claim, new Tape(), lemmas);
    need(n >= 1, OUT_OF_RANGE, "an n of 1 or more", n);
    left.addAll(wellFormed(Term.parse(claim.left, MALFORMED_LETTER)));
    right.addAll(wellFormed(Term.parse(claim.right, MALFORMED_LETTER)));
    tape.splice(0, 0, left);
  }

  /** This takes one of (2a) to (2f). IH is spelled with no index, but acts on all of them. */
  @Override
  boolean pass(Term mover, Term other) {
    relationsUsed |= Axiom.COMMUTATION[mover.numbers.length + other.numbers.length];
    return mover.numbers.length > 0 && other.numbers.length > 0 && !mover.meets(other);
  }

  @Override
  void rewrite(Step step) throws RejectedException {
    need(step.has("by") && !step.has("on"), WRONG_KIND_OF_STEP, "a step on words", step.keys);
    Axiom relation = Axiom.BY_LABEL.get(step.by);
    if (relation != null) {
      applyRelation(relation, step, step.with);
    } else {
      applyLemma((WordReplay) cite(step.by, true, "a relation or an earlier word lemma"), step);
    }
  }

  private void applyRelation(Axiom row, Step step, int[] with) throws RejectedException {
    relationsUsed |= row.bit;
    int count = row == Axiom.R7d ? 1 : row.variables.size();
    need(with.length == count, WRONG_NUMBER_OF_INDICES, "%s", count, with.length);
    need(ascend(MIN_VALUE, union(with), MAX_VALUE), INDICES_NOT_DISTINCT, "no repeat", with);
    if (row == Axiom.R7d) { // If a + 2 wraps around, the letter is not well formed.
      row = with[0] % 2 == 0 ? Axiom.R7dEven : row;
      with = new int[] {with[0] - 1, with[0], with[0] + 1, with[0] + 2};
    }
    replace(step, wellFormed(under(row.left, with)), wellFormed(under(row.right, with)));
  }

  private void applyLemma(WordReplay lemma, Step step) throws RejectedException {
    // IH acts on all n indices at once. At the same n, the only increasing map is the identity.
    boolean anyN = !lemma.statesIh && (lemma.relationsUsed & Axiom.TABLE_TWO) == 0;
    need(anyN || lemma.n == n, LEMMA_NEEDS_ITS_OWN_N, "n = %s", lemma.n, n);
    int[] with = step.with;
    int count = step.has("with") ? with.length : lemma.n;
    need(count == lemma.n, WRONG_NUMBER_OF_INDICES, "%s", lemma.n, count);
    need(ascend(MIN_VALUE, with, MAX_VALUE), INDICES_NOT_INCREASING, "increasing indices", with);
    need(ascend(0, with, n + 1L), OUT_OF_RANGE, "indices within 1..%s", n, with);
    need(lemma.n <= n, OUT_OF_RANGE, "a lemma whose n is at most %s", n, lemma.n);
    // An increasing map into 1..n keeps every letter well formed.
    replace(step, under(lemma.left, with), under(lemma.right, with));
  }

  /** Puts the i-th image for each index i. With no images the side stays as it is. */
  private static List<Term> under(List<Term> side, int[] images) {
    List<Term> letters = new ArrayList<>(side.size());
    for (Term letter : side) {
      int[] indices = new int[letter.numbers.length];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = images.length == 0 ? letter.numbers[i] : images[letter.numbers[i] - 1];
      }
      letters.add(new Term(letter.name, NO_TARGET, indices));
    }
    return letters;
  }

  private List<Term> wellFormed(List<Term> word) throws RejectedException {
    for (Term letter : word) {
      int arity = letter.numbers.length;
      boolean known = ARITY.getOrDefault(letter.name, -1) == arity && (arity > 0 || n % 2 == 0);
      need(known, MALFORMED_LETTER, "(-1)[a], X[a,b], K[a,b,c,d], or IH at an even n", letter);
      need(ascend(0, letter.numbers, n + 1L), MALFORMED_LETTER, "a < b < ... in 1..%s", n, letter);
    }
    return word;
  }
}
