package org.dyadcert.matching;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.circuit.Gate;

/**
 * Chooses which constant wire of RIGHT lies on which of LEFT. All are ancillas, so no choice
 * changes what is claimed. A good one lets the gates of related circuits cancel.
 */
final class ConstantPairing {
  private final Terminals left;
  private final Terminals right;

  private ConstantPairing(Terminals left, Terminals right) {
    this.left = left;
    this.right = right;
  }

  /** For each wire of RIGHT its number in the claim. Each free input lies on its partner. */
  static int[] image(Terminals left, Terminals right) {
    return new ConstantPairing(left, right).best();
  }

  private int[] best() {
    boolean alike =
        left.wires() == right.wires()
            && left.inputs.equals(right.inputs)
            && left.outputs.equals(right.outputs);
    int[] best = byNames();
    // Where the files are marked alike the gates have no say, so an optimizer can rely on the
    // result.
    if (alike || left.constants().isEmpty() || right.constants().isEmpty()) {
      return best;
    }
    int most = sharedGates(best);
    for (int[] other :
        List.of(
            paired(byFirstUse(left), byFirstUse(right)),
            paired(byOutputs(left), byOutputs(right)))) {
      int shared = sharedGates(other);
      if (shared > most) {
        best = other;
        most = shared;
      }
    }
    return best;
  }

  /** Those with one name first, if the files name their wires, and then the rest in order. */
  private int[] byNames() {
    Set<Integer> ones = new LinkedHashSet<>();
    Set<Integer> others = new LinkedHashSet<>();
    if (!left.marks.hasSpares() && !right.marks.hasSpares()) {
      Map<String, Integer> places = WireMap.places(left.file);
      Set<Integer> constants = new HashSet<>(left.constants());
      for (int wire : right.constants()) {
        Integer namesake = places.get(right.file.layout().wireNames().get(wire));
        if (namesake != null && constants.contains(namesake)) {
          ones.add(namesake);
          others.add(wire);
        }
      }
    }
    ones.addAll(left.constants());
    others.addAll(right.constants());
    return paired(List.copyOf(ones), List.copyOf(others));
  }

  private static List<Integer> byFirstUse(Terminals side) {
    Set<Integer> order = new LinkedHashSet<>();
    for (Gate gate : side.file.circuit().gates()) {
      // A gate on one wire may stand anywhere, or be a constant 1 that the other file marks.
      for (int place = gate.width() - 1; place >= 0 && gate.width() > 1; place--) {
        order.add(gate.wire(place));
      }
    }
    return constantsOf(side, order);
  }

  private static List<Integer> byOutputs(Terminals side) {
    return constantsOf(side, new LinkedHashSet<>(side.outputs));
  }

  /** The constants among these wires in their order, and then the others. */
  private static List<Integer> constantsOf(Terminals side, Set<Integer> order) {
    order.retainAll(new HashSet<>(side.constants()));
    order.addAll(side.constants());
    return List.copyOf(order);
  }

  /** The constants that RIGHT has in excess go on new wires. */
  private int[] paired(List<Integer> ones, List<Integer> others) {
    int[] image = new int[right.wires()];
    for (int k = 0; k < right.inputs.size(); k++) {
      image[right.inputs.get(k)] = left.inputs.get(k);
    }
    for (int k = 0; k < others.size(); k++) {
      image[others.get(k)] = k < ones.size() ? ones.get(k) : left.wires() + k - ones.size();
    }
    return image;
  }

  private int sharedGates(int[] image) {
    Map<Gate, Integer> unmatched = new HashMap<>();
    for (Gate gate : left.file.circuit().gates()) {
      unmatched.merge(gate, 1, Integer::sum);
    }
    int shared = 0;
    for (Gate gate : right.file.circuit().gates()) {
      shared += unmatched.merge(gate.renamed(wire -> image[wire]), -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return shared;
  }
}
