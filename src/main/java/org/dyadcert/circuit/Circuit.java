package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Gates in time order, on wires 0 to {@code wires - 1}. */
public record Circuit(int wires, List<Gate> gates) {
  public Circuit {
    gates = List.copyOf(gates);
    for (Gate gate : gates) {
      for (int place = 0; place < gate.width(); place++) {
        if (gate.wire(place) >= wires) {
          throw new IllegalArgumentException(gate + " does not fit on " + wires + " wires");
        }
      }
    }
  }

  /**
   * Reads the spelling that {@link #toString} gives. Users' files go through the format package.
   */
  public static Circuit parse(int wires, String text) {
    List<Gate> gates = new ArrayList<>();
    if (!text.isEmpty()) {
      for (String gate : text.split(" ", -1)) {
        gates.add(Gate.parse(gate));
      }
    }
    return new Circuit(wires, gates);
  }

  /** The fixed spelling of a swap of a and b under controls. Certificates depend on it. */
  public static List<Gate> swap(int a, int b, int... controls) {
    int[] withA = Arrays.copyOf(controls, controls.length + 1);
    withA[controls.length] = a;
    return List.of(Gate.x(b, a), Gate.controlledX(withA, b), Gate.x(b, a));
  }

  public int size() {
    return gates.size();
  }

  public Circuit inverse() {
    List<Gate> reversed = new ArrayList<>(gates);
    Collections.reverse(reversed);
    return new Circuit(wires, reversed);
  }

  /** This circuit with idle wires added at the end, if it has fewer than {@code width}. */
  public Circuit paddedTo(int width) {
    return width <= wires ? this : new Circuit(width, gates);
  }

  /** The spelling of certificates: gates with single spaces. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (Gate gate : gates) {
      text.add(gate.toString());
    }
    return text.toString();
  }
}
