package org.dyadcert.rewrite.window;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.Family;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.simulate.Residues;
import org.jspecify.annotations.Nullable;

/** The cheapest way to write each operator that a few reflections on a few wires can make. */
final class ReplacementTable {
  /** Reflections, then H's on the wires of a mask. */
  record Entry(List<Reflection> items, int hadamards, long cost) {}

  private static final Family<List<Object>, ReplacementTable> TABLES =
      new Family<>() {
        @Override
        protected ReplacementTable prove(List<Object> key) {
          return new ReplacementTable(
              (Integer) key.get(0), (Integer) key.get(1), (Cost) key.get(2), (Boolean) key.get(3));
        }
      };

  private final Map<Long, Entry> entries = new HashMap<>();

  /** A classical table has only plain x gates. */
  static ReplacementTable of(int wires, int depth, Cost cost, boolean classical) {
    return TABLES.get(List.of(wires, depth, cost, classical));
  }

  private ReplacementTable(int wires, int depth, Cost cost, boolean classical) {
    List<Reflection> all = reflections(wires, classical);
    List<Entry> level = List.of(new Entry(List.of(), 0, 0));
    record(level.get(0), Residues.random(wires));
    for (int length = 1; length <= depth; length++) {
      List<Entry> longer = new ArrayList<>();
      for (Entry entry : level) {
        Residues before = image(wires, entry.items);
        for (Reflection item : all) {
          Residues after = before.copy();
          apply(item, after);
          List<Reflection> items = new ArrayList<>(entry.items);
          items.add(item);
          Entry extended = new Entry(items, 0, entry.cost + cost.of(item));
          if (record(extended, after)) {
            longer.add(extended);
          }
        }
      }
      level = longer;
    }
    if (!classical) {
      addVariants(wires, cost);
    }
  }

  /** The shortest entries, followed by -I or by an even number of H's. */
  private void addVariants(int wires, Cost cost) {
    for (Entry entry : List.copyOf(entries.values())) {
      for (int mask = 0; entry.items.size() <= 1 && mask < 1 << wires; mask++) {
        if (Integer.bitCount(mask) % 2 == 0) {
          Residues image = image(wires, entry.items);
          for (int wire = 0; wire < wires; wire++) {
            if ((mask >> wire & 1) == 1) {
              image.apply(Gate.h(wire));
            }
          }
          record(new Entry(entry.items, mask, entry.cost + Integer.bitCount(mask)), image);
          List<Reflection> negated = new ArrayList<>(entry.items);
          negated.add(Reflection.MINUS_IDENTITY);
          apply(Reflection.MINUS_IDENTITY, image);
          record(new Entry(negated, mask, cost.of(negated) + Integer.bitCount(mask)), image);
        }
      }
    }
  }

  private boolean record(Entry entry, Residues image) {
    Entry known = entries.get(image.digest());
    if (known != null && known.cost <= entry.cost) {
      return false;
    }
    entries.put(image.digest(), entry);
    return true;
  }

  /** What has this image of {@link Residues#random}. */
  @Nullable Entry find(Residues image) {
    return entries.get(image.digest());
  }

  private static Residues image(int wires, List<Reflection> items) {
    Residues image = Residues.random(wires);
    for (Reflection item : items) {
      apply(item, image);
    }
    return image;
  }

  private static void apply(Reflection item, Residues image) {
    int[] masks = new int[2];
    for (int place = 0; place < item.width(); place++) {
      masks[item.isX(place) ? 1 : 0] |= 1 << item.wire(place);
    }
    image.reflect(masks[0], masks[1]);
  }

  private static List<Reflection> reflections(int wires, boolean classical) {
    List<Reflection> all = new ArrayList<>();
    for (int zWires = 0; zWires < 1 << wires; zWires++) {
      for (int xWires = 0; xWires < 1 << wires; xWires++) {
        if ((zWires & xWires) == 0 && (!classical || Integer.bitCount(xWires) == 1)) {
          all.add(Reflection.of(members(zWires), members(xWires)));
        }
      }
    }
    return all;
  }

  private static int[] members(int mask) {
    int[] wires = new int[Integer.bitCount(mask)];
    for (int i = 0, rest = mask; rest != 0; rest &= rest - 1) {
      wires[i++] = Integer.numberOfTrailingZeros(rest);
    }
    return wires;
  }
}
