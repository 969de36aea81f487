package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.MISMATCH;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.WRONG_END;

import java.util.List;
import java.util.StringJoiner;

/**
 * One statement, and its left side as the steps so far have rewritten it. Once {@link #finish} has
 * passed, the statement is proved, and later steps may cite it as a lemma.
 *
 * @param <T> letters or gates
 */
abstract class Replay<T> {
  final List<T> left;
  final List<T> right;
  final Tape<T> tape;
  int relationsUsed;
  int stepCount;

  Replay(List<T> left, List<T> right) {
    this.left = left;
    this.right = right;
    this.tape = new Tape<>(left);
  }

  /** Performs any step but a move. */
  abstract void rewrite(Step step) throws RejectedException;

  /** Rejects unless the two may change places. */
  abstract void pass(T mover, T other) throws RejectedException;

  /** Hears of each item that comes (1) or goes (-1), with how many stand before and after it. */
  void note(T item, int change, int before, int after) {}

  final void perform(Step step) throws RejectedException {
    stepCount++;
    try {
      if (step instanceof Step.Move move) {
        move(move.at(), move.to());
      } else {
        rewrite(step);
      }
    } catch (RejectedException e) {
      throw e.at("", stepCount, step.by(), step.at());
    }
  }

  private void move(int from, int to) throws RejectedException {
    if (from == to || Math.min(from, to) < 0 || Math.max(from, to) >= tape.size()) {
      throw new RejectedException(
          OUT_OF_RANGE,
          "two different offsets from 0 and below " + tape.size(),
          from + " and " + to);
    }
    T mover = tape.get(from);
    int direction = from < to ? 1 : -1;
    for (int at = from; at != to; at += direction) {
      pass(mover, tape.get(at + direction));
    }
    tape.move(from, to);
    note(mover, -1, from, tape.size() - 1 - from);
    note(mover, 1, to, tape.size() - 1 - to);
  }

  /** Replaces {@code old}, which must stand at the offset. */
  final void replace(int at, List<T> old, List<T> replacement) throws RejectedException {
    if (at < 0 || at > tape.size()) {
      throw new RejectedException(OUT_OF_RANGE, "an offset within 0.." + tape.size(), at);
    }
    int matched = matching(old, tape, at);
    if (matched < old.size()) {
      int from = Math.max(0, matched - 8);
      int count = Math.min(old.size() - from, 12);
      throw new RejectedException(MISMATCH, quote(old, from, count), quote(tape, at + from, count));
    }
    int after = tape.size() - at - old.size();
    for (int i = 0; i < old.size(); i++) {
      note(old.get(i), -1, at, after + old.size() - 1 - i);
    }
    for (int i = 0; i < replacement.size(); i++) {
      note(replacement.get(i), 1, at + i, after);
    }
    tape.splice(at, old.size(), replacement);
  }

  final void finish() throws RejectedException {
    requireSame(right, tape, WRONG_END, "the right side, ");
  }

  static void requireSame(List<?> expected, List<?> found, Rejection.Reason reason, String what)
      throws RejectedException {
    int at = matching(expected, found, 0);
    if (at < expected.size() || at < found.size()) {
      what += quote(expected, at, 8) + " from offset " + at;
      throw new RejectedException(reason, what, quote(found, at, 8));
    }
  }

  static String[] split(String text, String separator) {
    return text.isEmpty() ? new String[0] : text.split(separator, -1);
  }

  /** How many of the first items of {@code part} stand in {@code whole} from an offset. */
  static int matching(List<?> part, List<?> whole, int at) {
    int end = Math.min(part.size(), whole.size() - at);
    int count = 0;
    while (count < end && part.get(count).equals(whole.get(at + count))) {
      count++;
    }
    return count;
  }

  static String quote(List<?> items, int from, int count) {
    StringJoiner text = new StringJoiner(" ", "\"", "\"");
    for (Object item : items.subList(from, Math.min(from + count, items.size()))) {
      text.add(item.toString());
    }
    return text.toString();
  }
}
