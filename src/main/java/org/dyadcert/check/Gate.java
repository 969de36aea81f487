package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.MALFORMED_GATE;
import static org.dyadcert.check.Rejection.Reason.TARGET_STANDS_FOR_A_SET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * h[target], x[controls,target] or z[controls]. The controls increase, and the target of z is -1.
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and equals reads it.
record Gate(char kind, int[] controls, int target) {
  /** Reads a statement's circuit. Only the one exact spelling passes. */
  static List<Gate> parseCircuit(String text, int wires) throws RejectedException {
    List<Gate> circuit = new ArrayList<>();
    for (String spelling : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      circuit.add(parse(spelling, wires));
    }
    return circuit;
  }

  static Gate parse(String spelling, int wires) throws RejectedException {
    Gate gate;
    try {
      String list = spelling.substring(2, spelling.length() - 1);
      String[] names = list.isEmpty() ? new String[0] : list.split(",", -1);
      char kind = spelling.charAt(0);
      int[] controls = new int[kind == 'z' ? names.length : names.length - 1];
      for (int i = 0; i < controls.length; i++) {
        controls[i] = Integer.parseInt(names[i]);
      }
      gate = new Gate(kind, controls, kind == 'z' ? -1 : Integer.parseInt(names[controls.length]));
    } catch (NumberFormatException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      gate = null;
    }
    if (gate == null || !gate.toString().equals(spelling) || !gate.isWithin(wires)) {
      String expected =
          "h[t], x[c,...,t] or z[c,...], controls increasing, on distinct wires below ";
      throw new RejectedException(MALFORMED_GATE, expected + wires, '"' + spelling + '"');
    }
    return gate;
  }

  private boolean isWithin(int wires) {
    int previous = -1;
    for (int control : controls) {
      if (control <= previous || control >= wires || control == target) {
        return false;
      }
      previous = control;
    }
    boolean needsTarget = kind == 'x' || (kind == 'h' && controls.length == 0);
    return kind == 'z' || (needsTarget && 0 <= target && target < wires);
  }

  /** Replaces each wire w by the set {@code image[w]}. The sets are disjoint. */
  Gate under(int[][] image) throws RejectedException {
    if (kind != 'z' && image[target].length != 1) {
      throw new RejectedException(
          TARGET_STANDS_FOR_A_SET,
          "one wire for the target of " + this,
          Arrays.toString(image[target]));
    }
    return new Gate(kind, union(image, controls), kind == 'z' ? -1 : image[target][0]);
  }

  /** The members of the chosen sets, sorted. */
  private static int[] union(int[][] sets, int[] chosen) {
    int[] all = new int[0];
    for (int choice : chosen) {
      all = Arrays.copyOf(all, all.length + sets[choice].length);
      System.arraycopy(sets[choice], 0, all, all.length - sets[choice].length, sets[choice].length);
    }
    Arrays.sort(all);
    return all;
  }

  boolean sharesWireWith(Gate other) {
    for (int control : controls) {
      if (other.has(control)) {
        return true;
      }
    }
    return kind != 'z' && other.has(target);
  }

  private boolean has(int wire) {
    return wire == target || Arrays.binarySearch(controls, wire) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate that
        && kind == that.kind
        && target == that.target
        && Arrays.equals(controls, that.controls);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(controls) + target;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", kind + "[", "]");
    for (int control : controls) {
      text.add(Integer.toString(control));
    }
    return (kind == 'z' ? text : text.add(Integer.toString(target))).toString();
  }
}
