package org.dyadcert.rewrite.tactic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Cancels reflections against their twins. Two commute where their bases agree, and with one
 * conflict they leave their commutator behind.
 */
public final class Cancellation {
  private static final int IDLE_ROUNDS = 6;
  private static final int RETRY_REACH = 20_000;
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
    for (int idle = 0;
        idle < (rotates ? IDLE_ROUNDS : IDLE_ROUNDS / 2) && best.size() > 1;
        idle++) {
      pass(circuit, Math.min(idle + 1, 2), Cost.LENGTH, budget);
      if (circuit.size() < best.size()) {
        JunctionShrinker.close(circuit, stretch -> straight(stretch, budget));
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
    new Pass(circuit, allowance, cost).run(budget);
  }

  /** Takes each reflection in turn back to its twin, if it can get there. */
  private static final class Pass {
    private final ReflectionCircuit circuit;
    private final Cost cost;
    private final int[] conflicts;
    private final Set<Reflection> seen = new HashSet<>();

    /** Those that the last cancellation may have unblocked. */
    private final List<Reflection> freed = new ArrayList<>();

    /** The number of reflections that are still to come. */
    private int coming;

    Pass(ReflectionCircuit circuit, int allowance, Cost cost) {
      this.circuit = circuit;
      this.cost = cost;
      this.conflicts = new int[allowance];
    }

    void run(Budget budget) {
      for (coming = circuit.size() - 1; coming >= 0; coming--) {
        if (coming % ITEMS_PER_CLOCK_READING == 0) {
          budget.checkTime();
        }
        int at = circuit.size() - 1 - coming;
        if (!seen.add(circuit.get(at))) {
          takeBack(at);
        }
        while (!freed.isEmpty()) {
          retry(freed.remove(freed.size() - 1));
        }
      }
    }

    @SuppressWarnings("ReferenceEquality") // It is this very occurrence that was set free.
    private void retry(Reflection item) {
      int end = circuit.size() - coming;
      for (int at = end - 1; at >= Math.max(0, end - RETRY_REACH); at--) {
        if (circuit.get(at) == item) {
          takeBack(at);
          return;
        }
      }
    }

    private void takeBack(int at) {
      Reflection mover = circuit.get(at);
      long gain = 2 * cost.of(mover);
      for (int other = at - 1, count = 0; other >= 0 && gain >= 0; other--) {
        Reflection item = circuit.get(other);
        int clashes = mover.conflicts(item);
        if (clashes == 0 && mover.equals(item)) {
          cancel(at, other, count);
          return;
        } else if (clashes > 1 || (clashes == 1 && count == conflicts.length)) {
          break;
        } else if (clashes == 1) {
          gain -= cost.of(mover.commutator(item));
          conflicts[count++] = other;
        }
      }
    }

    private void cancel(int from, int twin, int count) {
      boolean stays = false;
      int size = circuit.size();
      int at = from;
      for (int i = 0; i < count; i++) {
        circuit.slide(at, conflicts[i] + 1);
        circuit.exchange(conflicts[i]);
        at = conflicts[i];
        stays = !cancelsAhead(at + 2);
      }
      circuit.slide(at, twin + 1);
      circuit.cancel(twin);
      if (count > 0 && circuit.size() < size) {
        freed.add(circuit.get(at - 1));
        if (stays) {
          freed.add(circuit.get(at));
        }
      }
    }

    /** A commutator whose twin has been passed already would otherwise block what follows. */
    private boolean cancelsAhead(int at) {
      Reflection commutator = circuit.get(at);
      int found = seen.add(commutator) ? -1 : stop(circuit, at + 1, 1, commutator, true);
      if (found < 0 || found >= circuit.size() - coming || !circuit.get(found).equals(commutator)) {
        return false;
      }
      circuit.slide(found, at + 1);
      circuit.cancel(at);
      return true;
    }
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
