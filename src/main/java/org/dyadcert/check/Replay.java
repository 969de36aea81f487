package org.dyadcert.check;

import static java.util.stream.Collectors.joining;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_DISTINCT;
import static org.dyadcert.check.Rejection.Reason.MISMATCH;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.WRONG_END;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dyadcert.check.Rejection.Reason;

/**
 * One statement, and its left side as the steps so far have rewritten it. Once {@link #finish} has
 * passed, the statement is proved, and later steps may cite it as a lemma.
 *
 * @param <T> letters or gates
 */
abstract class Replay<T> {
  static final int MAX_LENGTH = 16_000_000;

  final List<T> left, right;
  final Tape<T> tape;
  final Map<String, Replay<?>> lemmas;
  int relationsUsed, stepCount;

  Replay(List<T> left, List<T> right, Map<String, Replay<?>> lemmas) {
    this.left = left;
    this.right = right;
    this.tape = new Tape<>(left);
    this.lemmas = lemmas;
  }

  /** Performs any step but a move. */
  abstract void rewrite(Fields step) throws RejectedException;

  /** Rejects unless the two may change places. */
  abstract void pass(T mover, T other) throws RejectedException;

  /** Hears of each item that comes (1) or goes (-1), with how many stand before and after it. */
  void note(T item, int change, int before, int after) {}

  final void perform(Fields step) throws RejectedException, TooLargeException {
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
    TooLargeException.limit(tape.size(), MAX_LENGTH, "items in a word or circuit");
  }

  private void move(int from, int to) throws RejectedException {
    int size = tape.size();
    boolean valid = from != to && Math.min(from, to) >= 0 && Math.max(from, to) < size;
    need(
        valid,
        OUT_OF_RANGE,
        "two different offsets from 0 and below %s",
        size,
        new int[] {from, to});
    T mover = tape.get(from);
    for (int at = from, direction = from < to ? 1 : -1; at != to; at += direction) {
      pass(mover, tape.get(at + direction));
    }
    tape.move(from, to);
    note(mover, -1, from, size - 1 - from);
    note(mover, 1, to, size - 1 - to);
  }

  /** Replaces one side, which must stand at the offset, by the other. */
  final void replace(int at, List<T> one, List<T> other, boolean reverse) throws RejectedException {
    List<T> old = reverse ? other : one, replacement = reverse ? one : other;
    need(0 <= at && at <= tape.size(), OUT_OF_RANGE, "an offset within 0..%s", tape.size(), at);
    int matched = matching(old, tape, at), after = tape.size() - at - old.size();
    if (matched < old.size()) {
      int from = Math.max(0, matched - 8), count = Math.min(old.size() - from, 12);
      throw new RejectedException(MISMATCH, quote(old, from, count), quote(tape, at + from, count));
    }
    for (int i = 0; i < old.size(); i++) {
      note(old.get(i), -1, at, after + old.size() - 1 - i);
    }
    for (int i = 0; i < replacement.size(); i++) {
      note(replacement.get(i), 1, at + i, after);
    }
    tape.splice(at, old.size(), replacement);
  }

  void finish() throws RejectedException, TooLargeException {
    requireSame(right, tape, WRONG_END, "the right side");
  }

  static void requireSame(List<?> expected, List<?> found, Reason reason, String name)
      throws RejectedException {
    int at = matching(expected, found, 0);
    if (at < expected.size() || at < found.size()) {
      String rest = name + ", " + quote(expected, at, 8) + " from offset " + at;
      throw new RejectedException(reason, rest, quote(found, at, 8));
    }
  }

  /** Returns a sorted copy, if no number occurs twice. */
  static int[] distinct(int[] numbers) throws RejectedException {
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      need(sorted[i - 1] != sorted[i], INDICES_NOT_DISTINCT, "each number once", numbers);
    }
    return sorted;
  }

  /** How many of the first items of {@code part} stand in {@code whole} from an offset. */
  private static int matching(List<?> part, List<?> whole, int at) {
    int count = 0, end = Math.min(part.size(), whole.size() - at);
    while (count < end && part.get(count).equals(whole.get(at + count))) {
      count++;
    }
    return count;
  }

  private static String quote(List<?> items, int from, int count) {
    return items.stream()
        .skip(from)
        .limit(count)
        .map(String::valueOf)
        .collect(joining(" ", "\"", "\""));
  }
}
