package org.dyadcert.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each wire, how many of the first gates of a circuit write it, or how many of the last gates
 * touch it. The counts stay where they were last asked for, so a nearby question is cheap.
 */
final class Tally {
  private final List<Gate> circuit;
  private final boolean touchesOfLast;
  private final Map<Integer, int[]> counts = new HashMap<>();
  private int counted;

  Tally(List<Gate> circuit, boolean touchesOfLast) {
    this.circuit = circuit;
    this.touchesOfLast = touchesOfLast;
  }

  /** Whether the wire's count is 0 in so many gates from this tally's end of the circuit. */
  boolean isZero(int wire, int gates) {
    while (counted != gates) {
      int distance = counted < gates ? counted : counted - 1;
      add(
          circuit.get(touchesOfLast ? circuit.size() - 1 - distance : distance),
          counted < gates ? 1 : -1);
    }
    return count(wire)[0] == 0;
  }

  /** Must hear of each gate that comes (1) or goes (-1), with its distance from this end. */
  void note(Gate gate, int change, int distance) {
    if (distance < counted) {
      add(gate, change);
    }
  }

  private void add(Gate gate, int change) {
    counted += change;
    count(gate.target())[0] += change;
    for (int i = 0; touchesOfLast && i < gate.controls().length; i++) {
      count(gate.controls()[i])[0] += change;
    }
  }

  private int[] count(int wire) {
    return counts.computeIfAbsent(wire, unused -> new int[1]);
  }
}
