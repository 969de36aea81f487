package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.Arrays;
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
    return new Circuit(wires, inverse(gates));
  }

  public static List<Gate> inverse(List<Gate> gates) {
    List<Gate> inverted = new ArrayList<>(gates.size());
    for (int at = gates.size() - 1; at >= 0; at--) {
      inverted.add(gates.get(at).inverse());
    }
    return inverted;
  }

  /** A new list with the gates of both. */
  public static List<Gate> concat(List<Gate> first, List<Gate> second) {
    List<Gate> gates = new ArrayList<>(first);
    gates.addAll(second);
    return gates;
  }

  public int count(Gate.Kind kind) {
    int count = 0;
    for (Gate gate : gates) {
      count += gate.kind() == kind ? 1 : 0;
    }
    return count;
  }

  /** The level of the finest angle, which is 0 without phase gates. */
  public int level() {
    int level = 0;
    for (Gate gate : gates) {
      level = Math.max(level, gate.angle().level());
    }
    return level;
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
