package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What a file marks at one end of its circuit: at its inputs, or at its outputs.
 *
 * @param order the wires that carry data, which are the free inputs or the kept outputs, in order
 * @param states for each wire {@link #DATA}, {@link #ZERO}, {@link #ONE} or {@link #GARBAGE}
 * @param labels for each wire its label, or ""; empty if there are none
 * @param line where the file first says any of this; 0 if it does not
 */
public record Boundary(List<Integer> order, String states, List<String> labels, int line) {
  public static final char DATA = '-';
  public static final char ZERO = '0';
  public static final char ONE = '1';
  public static final char GARBAGE = 'g';

  /** The wires in one of these states, increasing. */
  public List<Integer> wiresIn(char... wanted) {
    List<Integer> wires = new ArrayList<>();
    for (int wire = 0; wire < states.length(); wire++) {
      if (ArrayUtils.contains(wanted, states.charAt(wire))) {
        wires.add(wire);
      }
    }
    return wires;
  }

  /** A wire's label, or "". */
  public String labelOf(int wire) {
    return labels.isEmpty() ? "" : labels.get(wire);
  }

  public boolean has(char state) {
    return states.indexOf(state) >= 0;
  }

  public boolean hasConstants() {
    return has(ZERO) || has(ONE);
  }

  /** Whether the data comes in another order than the wires. */
  public boolean isReordered() {
    for (int k = 1; k < order.size(); k++) {
      if (order.get(k - 1) > order.get(k)) {
        return true;
      }
    }
    return false;
  }

  /** Whether every wire carries data, in the order of the wires. */
  public boolean isPlain() {
    return order.size() == states.length() && !isReordered();
  }

  /** Whether the two mean the same. Labels and lines mean nothing. */
  public boolean saysTheSameAs(Boundary other) {
    return order.equals(other.order) && states.equals(other.states);
  }

  /** Wire w becomes {@code image[w]}, among that many wires. The new wires carry the last data. */
  Boundary renumbered(int[] image, int wires) {
    char[] moved = new char[wires];
    List<String> movedLabels =
        new ArrayList<>(Collections.nCopies(labels.isEmpty() ? 0 : wires, ""));
    for (int wire = 0; wire < image.length; wire++) {
      moved[image[wire]] = states.charAt(wire);
      if (!labels.isEmpty()) {
        movedLabels.set(image[wire], labels.get(wire));
      }
    }
    List<Integer> movedOrder = new ArrayList<>();
    for (int wire : order) {
      movedOrder.add(image[wire]);
    }
    for (int wire = 0; wire < wires; wire++) {
      if (moved[wire] == 0) {
        moved[wire] = DATA;
        movedOrder.add(wire);
      }
    }
    return new Boundary(movedOrder, new String(moved), movedLabels, line);
  }
}
