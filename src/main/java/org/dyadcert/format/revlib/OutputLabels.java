package org.dyadcert.format.revlib;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The one case in which labels are marks: a .real file without garbage whose .outputs reorder its
 * .inputs says that its values end on other wires.
 */
final class OutputLabels {
  private OutputLabels() {}

  /** For each input label, the wire that ends with it; or none if the labels are not reordered. */
  static List<Integer> order(List<String> inputs, List<String> outputs) {
    if (inputs.size() != outputs.size() || inputs.equals(outputs)) {
      return List.of();
    }
    // A label may repeat, as those of constants do. One that stands on its own wire stays there.
    Map<String, Deque<Integer>> moved = new HashMap<>();
    for (int wire = 0; wire < outputs.size(); wire++) {
      if (!outputs.get(wire).equals(inputs.get(wire))) {
        moved.computeIfAbsent(outputs.get(wire), label -> new ArrayDeque<>()).add(wire);
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int wire = 0; wire < inputs.size(); wire++) {
      Deque<Integer> places = moved.get(inputs.get(wire));
      if (outputs.get(wire).equals(inputs.get(wire))) {
        order.add(wire);
      } else if (places == null || places.isEmpty()) {
        return List.of();
      } else {
        order.add(places.remove());
      }
    }
    return order;
  }

  /** The output labels that give this order of all the wires. */
  static List<String> forOrder(List<String> inputs, List<Integer> order) {
    List<String> outputs = new ArrayList<>(inputs);
    for (int k = 0; k < order.size(); k++) {
      outputs.set(order.get(k), inputs.get(k));
    }
    return outputs;
  }
}
