package org.dyadcert.proof;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.dyadcert.limits.OverBudgetException;

/**
 * Steps as bytes, about a dozen each, so that the limit on steps bounds a proof before the heap
 * does. A step is a kind and some numbers of varying length. It is an object only while it is read.
 *
 * <p>The list is read-only to everyone but the derivation that fills it.
 *
 * @param <S> the type of step
 * @param <R> what a rewrite cites
 */
abstract class PackedSteps<S, R> extends AbstractList<S> implements RandomAccess {
  static final int FORWARDS = 0;
  static final int BACKWARDS = 1;
  static final int MOVE = 2;

  private static final int MAX_NUMBER_BYTES = 5;
  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;

  /** A rule, and the number of steps that cite it. */
  private static final class Citation<R> {
    private final R rule;
    private final int number;
    private int count;

    private Citation(R rule, int number, int count) {
      this.rule = rule;
      this.number = number;
      this.count = count;
    }
  }

  /** Reads the numbers of one step in turn. */
  static final class Reader {
    private final byte[] bytes;
    private int at;

    private Reader(byte[] bytes, int at) {
      this.bytes = bytes;
      this.at = at;
    }

    int next() {
      int value = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = bytes[at++];
        value |= (part & 0x7f) << shift;
        if (part >= 0) {
          return value;
        }
      }
    }

    int[] nextList() {
      int[] values = new int[next()];
      for (int i = 0; i < values.length; i++) {
        values[i] = next();
      }
      return values;
    }
  }

  private final List<Citation<R>> citations = new ArrayList<>();
  private final IdentityHashMap<R, Citation<R>> citationOf = new IdentityHashMap<>(8);
  private byte[] bytes;
  private int[] starts;
  private int length;
  private int size;

  PackedSteps() {
    bytes = new byte[64];
    starts = new int[8];
  }

  /** A copy with no room to spare, to which nothing is added. */
  PackedSteps(PackedSteps<S, R> original) {
    length = original.length;
    size = original.size;
    bytes = Arrays.copyOf(original.bytes, length);
    starts = Arrays.copyOf(original.starts, size);
    for (Citation<R> citation : original.citations) {
      citations.add(new Citation<>(citation.rule, citation.number, citation.count));
    }
  }

  @Override
  public final int size() {
    return size;
  }

  /** The rules that the steps cite, each once. */
  final List<R> cited() {
    List<R> cited = new ArrayList<>();
    for (Citation<R> citation : citations) {
      if (citation.count > 0) {
        cited.add(citation.rule);
      }
    }
    return cited;
  }

  /** Its first number is the step's kind. */
  final Reader read(int step) {
    return new Reader(bytes, starts[Objects.checkIndex(step, size)]);
  }

  final R nextRule(Reader step) {
    return citations.get(step.next()).rule;
  }

  /** Starts a step, whose numbers follow. */
  final void begin(int kind) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, grown(size));
    }
    starts[size++] = length;
    put(kind);
  }

  /** Starts a rewrite, whose indices or wires follow. */
  final void beginRewrite(R rule, int at, boolean reverse) {
    Citation<R> citation = citationOf.get(rule);
    if (citation == null) {
      citation = new Citation<>(rule, citations.size(), 0);
      citations.add(citation);
      citationOf.put(rule, citation);
    }
    citation.count++;
    begin(reverse ? BACKWARDS : FORWARDS);
    put(citation.number);
    put(at);
  }

  final void put(int value) {
    if (bytes.length - length < MAX_NUMBER_BYTES) {
      bytes = Arrays.copyOf(bytes, grown(length));
    }
    int rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  final void putList(int[] values) {
    put(values.length);
    for (int value : values) {
      put(value);
    }
  }

  private static int grown(int capacity) {
    if (capacity > MAX_BYTES - MAX_NUMBER_BYTES) {
      throw new OverBudgetException("the proof grew past 2 GB");
    }
    return (int) Math.min(MAX_BYTES, capacity + capacity / 2L + 64);
  }

  final void addMove(int from, int to) {
    begin(MOVE);
    put(from);
    put(to);
  }

  /**
   * If the last step moved an item to this offset, takes that step back and returns where the item
   * came from: when it moves on, one step does for both. Otherwise returns the offset.
   */
  final int resumeMove(int offset) {
    if (size == 0 || bytes[starts[size - 1]] != MOVE) {
      return offset;
    }
    Reader last = new Reader(bytes, starts[size - 1] + 1);
    int from = last.next();
    if (last.next() != offset) {
      return offset;
    }
    length = starts[--size];
    return from;
  }

  /** Erases the last step, a rewrite, with the one before it if it just undoes that one. */
  final boolean eraseIfUndone() {
    if (size < 2) {
      return false;
    }
    int last = starts[size - 1];
    int before = starts[size - 2];
    if (last - before != length - last
        || bytes[before] + bytes[last] != FORWARDS + BACKWARDS
        || !Arrays.equals(bytes, before + 1, last, bytes, last + 1, length)) {
      return false;
    }
    citations.get(new Reader(bytes, last + 1).next()).count -= 2;
    size -= 2;
    length = before;
    return true;
  }
}
