package org.dyadcert.prove.miter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Where a reader should look for the difference. Each list has increasing places of gates.
 *
 * @param left gates of the left circuit that did not cancel
 * @param right the same for the right circuit
 * @param leftHadamards H's of the left circuit that may be misplaced
 * @param rightHadamards the same for the right circuit
 * @param isNarrowed whether more has cancelled than the gates that both start or end with
 */
public record Leftovers(
    List<Integer> left,
    List<Integer> right,
    List<Integer> leftHadamards,
    List<Integer> rightHadamards,
    boolean isNarrowed) {
  /** The gates at some places of {@link Question#miter}. */
  public static Leftovers at(Question question, BitSet places) {
    int split = question.left().size();
    int last = split + question.right().size() - 1;
    return new Leftovers(
        places.stream().filter(place -> place < split).boxed().toList(),
        places.stream()
            .filter(place -> place >= split)
            .map(place -> last - place)
            .sorted()
            .boxed()
            .toList(),
        List.of(),
        List.of(),
        true);
  }

  /** All but the gates that both circuits start or end with. */
  public static Leftovers between(Question question) {
    List<Gate> left = question.left().gates();
    List<Gate> right = question.right().gates();
    int shorter = Math.min(left.size(), right.size());
    int head = 0;
    while (head < shorter && left.get(head).equals(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && left.get(left.size() - 1 - tail).equals(right.get(right.size() - 1 - tail))) {
      tail++;
    }
    return new Leftovers(
        IntStream.range(head, left.size() - tail).boxed().toList(),
        IntStream.range(head, right.size() - tail).boxed().toList(),
        List.of(),
        List.of(),
        false);
  }

  public boolean isEmpty() {
    return left.isEmpty() && right.isEmpty() && leftHadamards.isEmpty() && rightHadamards.isEmpty();
  }

  public static Leftovers of(Question question, Miter miter, ReflectionCircuit rest) {
    SortedSet<Integer> left = new TreeSet<>();
    SortedSet<Integer> right = new TreeSet<>();
    BitSet suspects = rest.hadamards();
    Map<List<Integer>, Reflection> byWires = new HashMap<>();
    boolean onlyCommutators =
        rest.items().stream().allMatch(item -> item.origin() == Reflection.NONE);
    for (Reflection item : rest.items()) {
      int place = miter.placeOf(onlyCommutators ? item.ancestor() : item.origin());
      if (place == -1) {
        continue;
      }
      if (place >= 0 && place < question.left().size()) {
        left.add(place);
      } else if (place < -1) {
        right.add(-2 - place);
      }
      // Gates on the same wires that differ in one basis would cancel, but for an H.
      Reflection other =
          byWires.put(IntStream.range(0, item.width()).map(item::wire).boxed().toList(), item);
      if (other != null && (miter.placeOf(other.ancestor()) < -1) != (place < -1)) {
        int[] differing =
            IntStream.range(0, item.width()).filter(i -> item.isX(i) != other.isX(i)).toArray();
        if (differing.length == 1) {
          suspects.set(item.wire(differing[0]));
        }
      }
    }
    return new Leftovers(
        List.copyOf(left),
        List.copyOf(right),
        hadamards(question.left(), left, suspects),
        hadamards(question.right(), right, suspects),
        true);
  }

  /** The H's on suspect wires that stand next to a leftover; or all, on a wire with no leftover. */
  private static List<Integer> hadamards(Circuit circuit, Set<Integer> leftovers, BitSet suspects) {
    Map<Integer, List<Integer>> histories = new HashMap<>();
    for (int at = 0; at < circuit.size(); at++) {
      for (int wire : circuit.gates().get(at).wires()) {
        if (suspects.get(wire)) {
          histories.computeIfAbsent(wire, key -> new ArrayList<>()).add(at);
        }
      }
    }
    SortedSet<Integer> found = new TreeSet<>();
    for (List<Integer> history : histories.values()) {
      boolean anyLeftover = history.stream().anyMatch(leftovers::contains);
      for (int i = 0; i < history.size(); i++) {
        List<Integer> neighbours =
            history.subList(Math.max(0, i - 1), Math.min(history.size(), i + 2));
        if (circuit.gates().get(history.get(i)).kind() == Gate.Kind.H
            && (!anyLeftover || neighbours.stream().anyMatch(leftovers::contains))) {
          found.add(history.get(i));
        }
      }
    }
    return List.copyOf(found);
  }
}
