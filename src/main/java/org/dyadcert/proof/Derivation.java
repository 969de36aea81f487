package org.dyadcert.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;

/**
 * A word being rewritten, and the steps so far. A step that does not match throws at once, so that
 * a prover's bug shows where it is made. A step that undoes the one before it erases it.
 *
 * <pre>{@code
 * Derivation proof = new Derivation(4, Word.parse("X[2,4] K[1,2,3,4]"), budget);
 * proof.insertPair(0, Generator.k(1, 2, 3, 4));
 * proof.unapply(Relation.R4C, 1, 1, 2, 3, 4);
 * proof.cancelPair(2);
 * Lemma lemma = proof.toLemma("8d");
 * }</pre>
 */
public final class Derivation {
  private final int n;
  private final Word start;
  private final Budget budget;
  private final boolean tidies;
  private final GapList<Generator> letters;
  private final WordSteps steps = new WordSteps();

  /** For each step, the relations that it reaches, as bits. Erasing a step erases its share. */
  private int[] reached = new int[16];

  public Derivation(int n, Word start, Budget budget) {
    this(n, start, budget, true);
  }

  /** A derivation that keeps every step as it is given. */
  public static Derivation verbatim(int n, Word start, Budget budget) {
    return new Derivation(n, start, budget, false);
  }

  private Derivation(int n, Word start, Budget budget, boolean tidies) {
    this.tidies = tidies;
    this.n = n;
    this.start = start;
    this.budget = budget;
    this.letters = new GapList<>(start.letters());
  }

  public int n() {
    return n;
  }

  public Budget budget() {
    return budget;
  }

  public int length() {
    return letters.size();
  }

  public Generator letter(int at) {
    return letters.get(at);
  }

  public Word slice(int from, int to) {
    return Word.of(letters.subList(from, to));
  }

  public Word word() {
    return Word.of(letters);
  }

  public int stepCount() {
    return steps.size();
  }

  /** Replaces the rule's left side by its right. For a lemma, no indices mean the identity. */
  public void apply(Rule rule, int at, int... with) {
    rewrite(rule, at, with, false);
  }

  /** Replaces the rule's right side by its left. */
  public void unapply(Rule rule, int at, int... with) {
    rewrite(rule, at, with, true);
  }

  /** Inserts a letter twice. */
  public void insertPair(int at, Generator letter) {
    unapply(Relation.involution(letter), at, letter.indices());
  }

  /** Removes two equal neighbours. */
  public void cancelPair(int at) {
    apply(Relation.involution(letter(at)), at, letter(at).indices());
  }

  /** Inserts a word and, after it, its inverse. */
  public void insertWithInverse(int at, Word word) {
    for (int i = 0; i < word.length(); i++) {
      insertPair(at + i, word.get(i));
    }
  }

  /** Removes a word of the given length and the inverse that follows it. */
  public void cancelNested(int at, int length) {
    for (int i = length - 1; i >= 0; i--) {
      cancelPair(at + i);
    }
  }

  /** Carries a letter past disjoint letters. Equal offsets do nothing. */
  public void move(int from, int to) {
    if (from == to) {
      return;
    }
    budget.spendStep();
    int relations = commutations(from, to);
    letters.move(from, to);
    int origin = tidies ? steps.resumeMove(from) : from;
    if (origin != to) {
      int earlier = steps.size();
      steps.addMove(origin, to);
      if (origin == from) {
        record(relations);
      } else {
        record(
            origin < from == from < to ? reached[earlier] | relations : commutations(to, origin));
      }
    }
  }

  /** Copies a lemma's steps in, on its own indices, where citing it would not pay. */
  public void inline(Lemma lemma, int at, boolean reverse) {
    List<Step> copied = lemma.steps();
    for (int i = 0; i < copied.size(); i++) {
      Step step = reverse ? copied.get(copied.size() - 1 - i).inverse() : copied.get(i);
      perform(step.shifted(at));
    }
  }

  public void perform(Step step) {
    if (step instanceof Step.Rewrite rewrite) {
      rewrite(rewrite.rule(), rewrite.at(), rewrite.with(), rewrite.reverse());
    } else if (step instanceof Step.Move move) {
      move(move.from(), move.to());
    }
  }

  private void rewrite(Rule rule, int at, int[] with, boolean reverse) {
    budget.spendStep();
    if (rule instanceof Lemma lemma) {
      lemma.substitution(reverse).apply(letters, at, with);
    } else if (rule instanceof Relation relation && relation != Relation.R7D) {
      relation.substitution(reverse).apply(letters, at, with);
    } else {
      List<Generator> left = rule.left(with).letters();
      List<Generator> right = rule.right(with).letters();
      letters.replace(at, reverse ? right : left, reverse ? left : right, rule.label());
    }
    steps.addRewrite(rule, at, with, reverse);
    if (!tidies || !steps.eraseIfUndone()) {
      record(rule instanceof Lemma lemma ? lemma.relationBits() : ((Relation) rule).bit());
    }
  }

  private int commutations(int from, int to) {
    Generator mover = letter(from);
    int relations = 0;
    int direction = Integer.signum(to - from);
    for (int at = from; at != to; at += direction) {
      Generator passed = letter(at + direction);
      if (!mover.isDisjointFrom(passed)) {
        throw new IllegalStateException(mover + " at " + from + " cannot pass " + passed);
      }
      relations |= Relation.commutation(mover, passed).bit();
    }
    return relations;
  }

  /** Notes what the last step reaches. */
  private void record(int relations) {
    if (steps.size() > reached.length) {
      reached = Arrays.copyOf(reached, 2 * reached.length);
    }
    reached[steps.size() - 1] = relations;
  }

  /** The equation from the first word to the present one. */
  public Lemma toLemma(String label) {
    int relations = 0;
    for (int i = 0; i < steps.size(); i++) {
      relations |= reached[i];
    }
    return new Lemma(label, n, start, word(), new WordSteps(steps), relations, Map.of());
  }

  /** As {@link #toLemma(String)}, after making sure that the present word is the one meant. */
  public Lemma toLemma(String label, Word goal) {
    if (!letters.equals(goal.letters())) {
      throw new IllegalStateException(label + " ends at " + word() + ", not at " + goal);
    }
    return toLemma(label);
  }
}
