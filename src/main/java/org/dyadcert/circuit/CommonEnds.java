package org.dyadcert.circuit;

import java.util.BitSet;
import java.util.List;

/**
 * How many gates two circuits both start with, and both end with. A miter leaves them out, so that
 * the cost follows how much the circuits differ.
 */
public record CommonEnds(int head, int tail) {
  /** The head conjugates the miter, so it ends before the first gate that writes a fixed wire. */
  public static CommonEnds of(Circuit first, Circuit second, BitSet fixed) {
    List<Gate> one = first.gates();
    List<Gate> other = second.gates();
    int shorter = Math.min(one.size(), other.size());
    int tail = 0;
    while (tail < shorter
        && one.get(one.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
      tail++;
    }
    int head = 0;
    while (head + tail < shorter
        && one.get(head).equals(other.get(head))
        && !(one.get(head).kind().hasTarget() && fixed.get(one.get(head).target()))) {
      head++;
    }
    return new CommonEnds(head, tail);
  }

  /** The gates of one of the circuits that stand between them. */
  public List<Gate> between(Circuit side) {
    return side.gates().subList(head, side.size() - tail);
  }
}
