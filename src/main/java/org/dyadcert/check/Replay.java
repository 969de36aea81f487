package org.dyadcert.check;

import static org.dyadcert.check.Numbers.ascend;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.RejectedException.rejected;
import static org.dyadcert.check.Rejection.Reason.MISMATCH;
import static org.dyadcert.check.Rejection.Reason.MOVE_BLOCKED;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_END;
import static org.dyadcert.check.TooLargeException.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dyadcert.check.Rejection.Reason;

/**
 * One statement, and its left side as the steps so far have rewritten it. Once {@link #finish} has
 * passed, the statement is proved, and later steps may cite it as a lemma.
 */
abstract class Replay {
  static final int MAX_LENGTH = 16_000_000;

  final Fields statement;
  final List<Term> left = new ArrayList<>(), right = new ArrayList<>();
  final Tape tape;
  private final Map<String, Replay> lemmas;
  int relationsUsed, stepCount;

  Replay(Fields statement, Tape tape, Map<String, Replay> lemmas) {
    this.statement = statement;
    this.tape = tape;
    this.lemmas = lemmas;
  }

  /** Performs any step but a move. */
  abstract void rewrite(Step step) throws RejectedException;

  /** Whether the two may change places. */
  boolean pass(Term mover, Term other) {
    return !mover.meets(other);
  }

  final void perform(Step step) throws RejectedException, TooLargeException {
    stepCount++;
    try {
      if (step.has("move")) {
        move(step.at, step.to);
      } else {
        rewrite(step);
      }
    } catch (RejectedException e) {
      String kind = step.has("move") ? "move" : step.has("drop") ? "drop" : "insert";
      throw e.at("", stepCount, step.has("by") ? step.by : kind, step.at);
    }
    limit(tape.size(), MAX_LENGTH, "items in a word or circuit");
  }

  private void move(int from, int to) throws RejectedException {
    int[] ends = {Math.min(from, to), Math.max(from, to)};
    need(ascend(-1, ends, tape.size()), OUT_OF_RANGE, "two offsets below %s", tape.size(), ends);
    Term mover = tape.get(from);
    for (int direction = from < to ? 1 : -1, at = from; at != to; at += direction) {
      Term other = tape.get(at + direction);
      if (!pass(mover, other)) {
        throw rejected(MOVE_BLOCKED, "%s to pass only what is disjoint from it", mover, other);
      }
    }
    tape.splice(from, 1, List.of());
    tape.splice(to, 0, List.of(mover));
  }

  /** Replaces one side, which must stand at the step's offset, by the other. */
  final void replace(Step step, List<Term> one, List<Term> other) throws RejectedException {
    int at = step.at, size = tape.size();
    need(0 <= at && at <= size, OUT_OF_RANGE, "an offset within 0..%s", size, at);
    List<Term> old = step.reverse ? other : one;
    requireSame(old, tape.subList(at, Math.min(size, at + old.size())), MISMATCH, "");
    tape.splice(at, old.size(), step.reverse ? one : other);
  }

  /** Returns an earlier lemma, on whose relations this statement now rests too. */
  final Replay cite(String name, boolean onWords, String expected) throws RejectedException {
    Replay lemma = lemmas.getOrDefault(name, this);
    need(lemma != this && lemma instanceof WordReplay == onWords, UNKNOWN_RULE, expected, name);
    relationsUsed |= lemma.relationsUsed;
    return lemma;
  }

  /** Returns only if the statement is proved. All of it must have been read. */
  final Replay finish() throws RejectedException {
    if (statement.has("word")) {
      Lowering.require(this, cite(statement.by, true, "an earlier word lemma"));
    } else if (statement.has("halved")) {
      Halving.require(this, cite(statement.by, false, "an earlier circuit lemma"));
    } else {
      requireSame(right, tape, WRONG_END, "the right side, ");
    }
    return this;
  }

  static void requireSame(List<Term> wanted, List<Term> found, Reason reason, String name)
      throws RejectedException {
    for (int at = 0; at < wanted.size() || at < found.size(); at++) {
      if (at == wanted.size() || at == found.size() || !wanted.get(at).isSameAs(found.get(at))) {
        throw rejected(reason, "%s%s", name, quote(wanted, at), quote(found, at));
      }
    }
  }

  private static String quote(List<Term> terms, int at) {
    int from = Math.max(0, at - 4);
    List<String> near = terms.stream().skip(from).limit(12).map(Term::toString).toList();
    return '"' + String.join(" ", near) + '"' + (from == 0 ? "" : " from offset " + from);
  }
}
