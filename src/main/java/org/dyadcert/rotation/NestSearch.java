package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.rotation.RotationMiter.Entry;

/**
 * Finds a nest: commuting T's that can reach the junction, and whose product is a Clifford. That is
 * so just when the cubes of their axes sum to 0, which is linear algebra on samples of the cubes.
 */
final class NestSearch {
  /** The elimination is cubic in this. */
  private static final int MAX_CANDIDATES = 3000;

  private NestSearch() {}

  /** Returns whether there was one. */
  static boolean removeOne(RotationMiter miter, Budget budget) {
    List<Entry> left = exposed(miter.left, budget);
    List<Entry> right = exposed(miter.right, budget);
    return remove(miter, commuting(miter, left, right), budget)
        || remove(miter, commuting(miter, right, left), budget);
  }

  /** The T's of a half that commute with every rotation between them and the junction. */
  private static List<Entry> exposed(List<Entry> half, Budget budget) {
    List<Entry> exposed = new ArrayList<>();
    List<Pauli> inner = new ArrayList<>();
    for (int index = half.size() - 1; index >= 0 && exposed.size() < MAX_CANDIDATES / 2; index--) {
      Entry entry = half.get(index);
      if (entry.axis != null) {
        budget.checkTime();
        if (entry.gate.angle().level() == 2 && commutesWithAll(entry.axis, inner)) {
          exposed.add(entry);
        }
        inner.add(entry.axis);
      }
    }
    return exposed;
  }

  private static boolean commutesWithAll(Pauli axis, List<Pauli> others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (!axis.commutesWith(others.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** All of one half's, and those of the other's that commute with them. */
  private static List<Entry> commuting(RotationMiter miter, List<Entry> all, List<Entry> some) {
    List<Entry> chosen = new ArrayList<>(all);
    List<Pauli> axes = axes(miter, all);
    some.stream()
        .filter(entry -> commutesWithAll(miter.axisIn(true, entry), axes))
        .forEach(chosen::add);
    return chosen;
  }

  private static List<Pauli> axes(RotationMiter miter, List<Entry> entries) {
    return entries.stream().map(entry -> miter.axisIn(true, entry)).toList();
  }

  private static boolean remove(RotationMiter miter, List<Entry> candidates, Budget budget) {
    List<Entry> nest = new ArrayList<>();
    dependentCubes(axes(miter, candidates), budget).stream()
        .forEach(index -> nest.add(candidates.get(index)));
    nest.sort(Comparator.comparingInt(miter::placeOf));
    List<Pauli> axes = axes(miter, nest);
    if (nest.isEmpty() || !multiplyOut(miter.tableau, axes, nest)) {
      return false;
    }
    miter.plan.add(new Action.Nest(nest.stream().mapToInt(miter::placeOf).toArray(), axes));
    nest.forEach(miter::remove);
    return true;
  }

  /** The first set of axes whose cubes seem to sum to 0, or none. A sample sees 1 cube in 8. */
  private static BitSet dependentCubes(List<Pauli> axes, Budget budget) {
    int words = axes.size() / 8 + 16;
    SplittableRandom random = new SplittableRandom(0);
    Map<Integer, long[]> forms = new HashMap<>();
    Map<Integer, BitSet[]> pivots = new HashMap<>();
    for (int index = 0; index < axes.size(); index++) {
      budget.checkTime();
      long[] values = new long[3 * words];
      Pauli axis = axes.get(index);
      for (int code :
          IntStream.concat(axis.xWires().stream().map(wire -> ~wire), axis.zWires().stream())
              .toArray()) {
        long[] form = forms.computeIfAbsent(code, key -> random.longs(values.length).toArray());
        Arrays.setAll(values, i -> values[i] ^ form[i]);
      }
      long[] cube = new long[words];
      Arrays.setAll(cube, i -> values[3 * i] & values[3 * i + 1] & values[3 * i + 2]);
      BitSet rest = BitSet.valueOf(cube);
      BitSet members = new BitSet();
      members.set(index);
      for (BitSet[] pivot = pivots.get(rest.length());
          pivot != null;
          pivot = pivots.get(rest.length())) {
        rest.xor(pivot[0]);
        members.xor(pivot[1]);
      }
      if (rest.isEmpty()) {
        return members;
      }
      pivots.put(rest.length(), new BitSet[] {rest, members});
    }
    return new BitSet();
  }

  /** Puts the product of the rotations into the tableau, unless it is no Clifford after all. */
  private static boolean multiplyOut(Tableau target, List<Pauli> axes, List<Entry> nest) {
    Tableau basis = new Diagonalization(new Tableau(target.wires()), axes).tableau;
    Map<List<Integer>, Angle> terms = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      Pauli parity = basis.atOutput(axes.get(i));
      Angle angle = nest.get(i).gate.angle();
      addTerms(
          terms, List.of(), parity.zWires(), parity.quarterTurns() == 0 ? angle : angle.negate());
    }
    terms.values().removeIf(Angle::isZero);
    if (terms.entrySet().stream()
        .anyMatch(term -> term.getKey().size() + term.getValue().level() > 2)) {
      return false;
    }
    terms.forEach(
        (wires, angle) -> {
          Pauli first = basis.z(wires.get(0));
          if (wires.size() == 1) {
            target.prepend(first, angle);
          } else {
            Pauli second = basis.z(wires.get(1));
            target.prepend(first, Angle.HALF_PI);
            target.prepend(second, Angle.HALF_PI);
            target.prepend(first.times(second), Angle.HALF_PI.negate());
          }
        });
    return true;
  }

  /** A parity is the sum of the products of k of its bits, times (-2)^(k-1). */
  private static void addTerms(
      Map<List<Integer>, Angle> terms, List<Integer> chosen, BitSet wires, Angle angle) {
    int from = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1) + 1;
    for (int wire = wires.nextSetBit(from);
        wire >= 0 && !angle.isZero();
        wire = wires.nextSetBit(wire + 1)) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(wire);
      terms.merge(more, angle, Angle::plus);
      addTerms(terms, more, wires, angle.times(-2));
    }
  }
}
