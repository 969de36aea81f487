package org.dyadcert.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;

/**
 * Cancels reflections against their twins. Two commute where their bases agree, and with one
 * conflict they leave their commutator behind.
 */
public final class Cancellation {
  private static final int IDLE_ROUNDS = 6;
  private static final int ITEMS_PER_CLOCK_READING = 64;

  private Cancellation() {}

  /**
   * Reduces a miter, which may be rotated when it is stuck. A reflection that writes one of the
   * fixed wires stays in front. Returns the shortest circuit seen, and leaves the given one alone.
   */
  public static ReflectionCircuit cyclic(ReflectionCircuit miter, BitSet fixed, Budget budget) {
    return rounds(miter, fixed, true, budget);
  }

  /** As {@link #cyclic}, with no rotation. */
  public static ReflectionCircuit straight(ReflectionCircuit miter, Budget budget) {
    return rounds(miter, new BitSet(), false, budget);
  }

  private static ReflectionCircuit rounds(
      ReflectionCircuit miter, BitSet fixed, boolean rotates, Budget budget) {
    ReflectionCircuit best = miter;
    ReflectionCircuit circuit = miter.copy();
    for (int idle = 0; idle < IDLE_ROUNDS && best.size() > 1; idle++) {
      pass(circuit, Math.min(idle + 1, 2), Cost.LENGTH, budget);
      if (circuit.size() < best.size()) {
        best = circuit.copy();
        idle = -1;
      } else if (rotates) {
        turn(circuit, fixed);
      }
    }
    return best;
  }

  /** Rotates by about a third. */
  public static void turn(ReflectionCircuit circuit, BitSet fixed) {
    int count = 0;
    while (count < (circuit.size() + 2) / 3 && !circuit.get(count).has(fixed, true)) {
      count++;
    }
    circuit.rotate(count);
  }

  /** One pass, in which a cancellation may leave that many commutators, if they cost no more. */
  public static void pass(ReflectionCircuit circuit, int allowance, Cost cost, Budget budget) {
    Set<Reflection> seen = new HashSet<>();
    int[] conflicts = new int[allowance];
    for (int at = 0, visited = 0; at < circuit.size(); at++, visited++) {
      if (visited % ITEMS_PER_CLOCK_READING == 0) {
        budget.checkTime();
      }
      Reflection mover = circuit.get(at);
      if (seen.add(mover)) {
        continue;
      }
      long gain = 2 * cost.of(mover);
      for (int other = at - 1, count = 0; other >= 0 && gain >= 0; other--) {
        Reflection item = circuit.get(other);
        int clashes = mover.conflicts(item);
        if (clashes == 0 && mover.equals(item)) {
          at = cancel(circuit, at, other, Arrays.copyOf(conflicts, count), seen);
          break;
        } else if (clashes > 1 || (clashes == 1 && count == allowance)) {
          break;
        } else if (clashes == 1) {
          gain -= cost.of(mover.commutator(item));
          conflicts[count++] = other;
        }
      }
    }
  }

  /** Returns the place of the last reflection that stood before the mover's successor. */
  private static int cancel(
      ReflectionCircuit circuit, int from, int twin, int[] conflicts, Set<Reflection> seen) {
    int at = from;
    for (int conflict : conflicts) {
      circuit.slide(at, conflict + 1);
      circuit.exchange(conflict);
      seen.add(circuit.get(conflict + 2));
      at = conflict;
    }
    circuit.slide(at, twin + 1);
    circuit.cancel(twin);
    return from - 2 + conflicts.length;
  }

  /** Exchanges each two reflections whose commutator then cancels against a twin. */
  public static void absorbCommutators(ReflectionCircuit circuit, Budget budget) {
    Set<Reflection> present = new HashSet<>(circuit.items());
    for (int at = 0; at < circuit.size(); at++) {
      budget.checkTime();
      if (!absorb(circuit, at, -1, present)) {
        absorb(circuit, at, 1, present);
      }
    }
  }

  private static boolean absorb(
      ReflectionCircuit circuit, int at, int direction, Set<Reflection> present) {
    Reflection mover = circuit.get(at);
    int other = stop(circuit, at + direction, direction, mover, false);
    if (other < 0 || mover.conflicts(circuit.get(other)) > 1) {
      return false;
    }
    Reflection commutator = mover.commutator(circuit.get(other));
    if (!present.contains(commutator) || twinOf(circuit, other, commutator) < 0) {
      return false;
    }
    circuit.slide(at, other - direction);
    int first = Math.min(other, other - direction);
    circuit.exchange(first);
    int twin = twinOf(circuit, first + 2, commutator);
    circuit.slide(first + 2, twin < first + 2 ? twin + 1 : twin - 1);
    circuit.cancel(twin < first + 2 ? twin : twin - 1);
    return true;
  }

  /** The place of a twin that a reflection could reach from beside a place, or -1. */
  private static int twinOf(ReflectionCircuit circuit, int place, Reflection item) {
    for (int direction = -1; direction <= 1; direction += 2) {
      int found = stop(circuit, place + direction, direction, item, true);
      if (found >= 0 && circuit.get(found).equals(item)) {
        return found;
      }
    }
    return -1;
  }

  /** The first place from a start with a conflict, or with a twin if that is sought, or -1. */
  private static int stop(
      ReflectionCircuit circuit, int start, int direction, Reflection item, boolean atTwin) {
    for (int at = start; at >= 0 && at < circuit.size(); at += direction) {
      if (item.conflicts(circuit.get(at)) > 0 || (atTwin && item.equals(circuit.get(at)))) {
        return at;
      }
    }
    return -1;
  }

  /** Replaces each -I, which most formats cannot write, by Z X Z X on wire 0. */
  public static void spellOutSigns(ReflectionCircuit circuit) {
    for (int at = 0; at < circuit.size(); at++) {
      if (circuit.get(at).width() == 0) {
        circuit.insertPair(at, Reflection.of(Gate.x(0), Reflection.NONE));
        circuit.insertPair(at + 2, Reflection.of(Gate.z(0), Reflection.NONE));
        circuit.exchange(at + 1);
        circuit.slide(at + 3, at + 4);
        circuit.cancel(at + 4);
      }
    }
  }
}
