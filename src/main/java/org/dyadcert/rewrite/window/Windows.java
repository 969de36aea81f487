package org.dyadcert.rewrite.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.model.Bases;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ProvedLoop;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.simulate.Residues;

/**
 * Replaces windows by cheaper equal circuits. A window is a set of reflections on a few wires that
 * can be brought together. A table suggests the replacement, and the word prover proves it.
 */
final class Windows {
  private static final int MAX_MEMBERS = 96;
  private static final long MAX_STEPS = 400_000;
  private static final int NEIGHBOURS = 3;
  private static final int MAX_REACH = 4000;

  private final int width;
  private final Cost cost;
  private final ReplacementTable table;
  private final Residues start;
  private final LoopProver loops;

  /**
   * For windows on up to {@code width} wires that equal up to {@code depth} reflections. A
   * classical replacement has only plain x gates.
   */
  Windows(int width, int depth, Cost cost, boolean classical, LoopProver loops) {
    this.width = width;
    this.cost = cost;
    this.table = ReplacementTable.of(width, depth, cost, classical);
    this.start = Residues.random(width);
    this.loops = loops;
  }

  /** One pass over the circuit. */
  void pass(ReflectionCircuit circuit) {
    for (int at = 0; at < circuit.size(); at++) {
      loops.budget().checkTime();
      Reflection first = circuit.get(at);
      if (first.width() == 0 || first.width() > width) {
        continue;
      }
      List<int[]> candidates = new ArrayList<>();
      grow(circuit, at + 1, union(new int[0], first), candidates);
      for (int[] wires : candidates) {
        if (improve(circuit, at, wires)) {
          at--;
          break;
        }
      }
    }
  }

  /** Collects the sets of wires that the next few reflections on these wires lead to. */
  private void grow(ReflectionCircuit circuit, int from, int[] wires, List<int[]> found) {
    boolean grown = false;
    int end = Math.min(circuit.size(), from + reach(circuit));
    for (int at = from, met = 0; wires.length < width && met < NEIGHBOURS && at < end; at++) {
      Reflection item = circuit.get(at);
      int shared = shared(wires, item);
      if (shared > 0 && shared < item.width()) {
        met++;
        if (wires.length + item.width() - shared <= width) {
          grow(circuit, at + 1, union(wires, item), found);
          grown = true;
        }
      }
    }
    for (int[] known : found) {
      grown |= Arrays.equals(known, wires);
    }
    if (!grown) {
      found.add(wires);
    }
  }

  /** How far apart two neighbours on a wire may stand. */
  private static int reach(ReflectionCircuit circuit) {
    return Math.min(MAX_REACH, 100 + 4 * circuit.wires());
  }

  private boolean improve(ReflectionCircuit circuit, int first, int[] wires) {
    int[] members = new int[MAX_MEMBERS];
    int count = 0;
    Bases behind = new Bases();
    Bases withMembers = new Bases();
    Residues image = start.copy();
    ReplacementTable.Entry best = null;
    int bestCount = 0;
    long spent = 0;
    long bestGain = 0;
    for (int at = first, end = first + 1;
        at < Math.min(end, circuit.size()) && count < MAX_MEMBERS;
        at++) {
      Reflection item = circuit.get(at);
      if (!withMembers.touches(item) && shared(wires, item) == 0) {
        continue;
      }
      if (shared(wires, item) == item.width() && !behind.conflictsWith(item)) {
        members[count++] = at;
        end = at + reach(circuit);
        withMembers.add(item);
        spent += cost.of(item);
        reflect(image, item, wires);
        ReplacementTable.Entry entry = count < 2 ? null : table.find(image);
        if (entry != null && spent - entry.cost() > bestGain && fits(entry, wires.length)) {
          best = entry;
          bestCount = count;
          bestGain = spent - entry.cost();
          if (entry.items().isEmpty()) {
            break;
          }
        }
      } else if (withMembers.conflictsWith(item)) {
        withMembers.add(item);
        behind.add(item);
        if (behind.blocks(wires)) {
          break;
        }
      }
    }
    return best != null && replace(circuit, Arrays.copyOf(members, bestCount), best, wires);
  }

  private static boolean fits(ReplacementTable.Entry entry, int wires) {
    for (Reflection item : entry.items()) {
      if (item.width() > 0 && item.wire(item.width() - 1) >= wires) {
        return false;
      }
    }
    return entry.hadamards() >> wires == 0;
  }

  /** If W = T H, then W H T^-1 is a loop; and W is that loop, followed by T H. */
  private boolean replace(
      ReflectionCircuit circuit, int[] members, ReplacementTable.Entry entry, int[] wires) {
    BitSet hadamards = new BitSet();
    for (int place = 0; place < wires.length; place++) {
      hadamards.set(wires[place], (entry.hadamards() >> place & 1) == 1);
    }
    List<Reflection> items = new ArrayList<>();
    for (int member : members) {
      items.add(circuit.get(member));
    }
    for (int i = entry.items().size() - 1; i >= 0; i--) {
      items.add(entry.items().get(i).onto(wires).flipped(hadamards));
    }
    Optional<ProvedLoop> loop = loops.ifShort(items, hadamards, MAX_STEPS);
    if (loop.isPresent()) {
      circuit.replace(circuit.gather(members), members.length, items, loop.get());
    }
    return loop.isPresent();
  }

  private static void reflect(Residues image, Reflection item, int[] wires) {
    int zWires = 0;
    int xWires = 0;
    for (int place = 0; place < item.width(); place++) {
      int bit = 1 << Arrays.binarySearch(wires, item.wire(place));
      zWires |= item.isX(place) ? 0 : bit;
      xWires |= item.isX(place) ? bit : 0;
    }
    image.reflect(zWires, xWires);
  }

  private static int shared(int[] wires, Reflection item) {
    int count = 0;
    for (int wire : wires) {
      count += item.touches(wire) ? 1 : 0;
    }
    return count;
  }

  private static int[] union(int[] wires, Reflection item) {
    int[] union = wires;
    for (int place = 0; place < item.width(); place++) {
      union =
          ArrayUtils.contains(union, item.wire(place))
              ? union
              : ArrayUtils.add(union, item.wire(place));
    }
    Arrays.sort(union);
    return union;
  }
}
