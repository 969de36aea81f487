package org.dyadcert.proof;

/** One step of a word proof. */
public sealed interface Step {
  /** The step that takes this one back. */
  Step inverse();

  /** This step on a word that has {@code offset} more letters in front. */
  Step shifted(int offset);

  /**
   * Replaces one side of a rule by the other.
   *
   * @param with the rule's indices; empty for a lemma used by the identity. Never changed.
   */
  @SuppressWarnings("ArrayRecordComponent") // Proofs have millions of steps, so no boxing.
  record Rewrite(Rule rule, int at, int[] with, boolean reverse) implements Step {
    @Override
    public Rewrite inverse() {
      return new Rewrite(rule, at, with, !reverse);
    }

    @Override
    public Rewrite shifted(int offset) {
      return new Rewrite(rule, at + offset, with, reverse);
    }
  }

  /** Carries one letter past letters that are disjoint from it. */
  record Move(int from, int to) implements Step {
    @Override
    public Move inverse() {
      return new Move(to, from);
    }

    @Override
    public Move shifted(int offset) {
      return new Move(from + offset, to + offset);
    }
  }
}
