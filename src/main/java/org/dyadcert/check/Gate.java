package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.dyadcert.check.Rejection.Reason;
import org.jspecify.annotations.Nullable;

/**
 * h[target], x[controls,target] or p(angle)[controls], which is spelled z at the angle π. The
 * controls increase. The target of p is -1, and the angle of the others is 0. The mask has a bit
 * for each wire, modulo 64, so gates whose masks do not meet share no wire.
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and equals reads it.
record Gate(char kind, int angle, int[] controls, int target, long mask) {
  /** Angles are in units of π/2^30, so those from 0 to below 2π are the ints from 0 up. */
  static final int PI = 1 << 30;

  private static final String SPELLINGS =
      "h[t], x[c,...,t], z[c,...] or p(k/d)[c,...], controls increasing, on distinct wires below %s";

  static Gate of(char kind, int angle, int target, int... controls) {
    long mask = target < 0 ? 0 : 1L << target;
    for (int control : controls) {
      mask |= 1L << control;
    }
    return new Gate(kind, angle, controls, target, mask);
  }

  /** Reads a statement's circuit. */
  static List<Gate> parseCircuit(String text, int wires) throws RejectedException {
    List<Gate> circuit = new ArrayList<>();
    for (String spelling : Replay.split(text, " ")) {
      circuit.add(parse(spelling, wires));
    }
    return circuit;
  }

  /** Only the one exact spelling passes. */
  static Gate parse(String spelling, long wires) throws RejectedException {
    try {
      int open = spelling.indexOf('[');
      char kind = spelling.charAt(0) == 'z' ? 'p' : spelling.charAt(0);
      int angle = spelling.startsWith("p(") ? parseAngle(spelling.substring(2, open - 1)) : PI;
      String[] names = Replay.split(spelling.substring(open + 1, spelling.length() - 1), ",");
      int target = kind == 'p' ? -1 : Integer.parseInt(names[names.length - 1]);
      int[] controls = new int[kind == 'p' ? names.length : names.length - 1];
      boolean valid = kind == 'x' || (kind == 'h' && controls.length == 0);
      valid = kind == 'p' ? angle != 0 : valid && 0 <= target && target < wires;
      for (int i = 0; i < controls.length; i++) {
        controls[i] = Integer.parseInt(names[i]);
        valid &= controls[i] > (i == 0 ? -1 : controls[i - 1]);
        valid &= controls[i] < wires && controls[i] != target;
      }
      Gate gate = of(kind, kind == 'p' ? angle : 0, target, controls);
      need(
          valid && gate.toString().equals(spelling),
          Reason.MALFORMED_GATE,
          SPELLINGS,
          wires,
          '"' + spelling + '"');
      return gate;
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new RejectedException(
          Reason.MALFORMED_GATE, SPELLINGS.formatted(wires), '"' + spelling + '"');
    }
  }

  /** Reads 0, 1 or k/d in lowest terms. Any other text fails to be the spelling of the result. */
  static int parseAngle(String text) throws RejectedException {
    String[] parts = (text + "/1").split("/", -1);
    int angle;
    try {
      angle = Integer.parseInt(parts[0]) * (PI / Integer.parseInt(parts[1]));
    } catch (NumberFormatException | ArithmeticException e) {
      angle = -1;
    }
    String expected = "an angle k/d in lowest terms, below 2, with d a power of 2 up to 2^30";
    need(angle >= 0 && fraction(angle).equals(text), Reason.MALFORMED_PHASE, expected, text);
    return angle;
  }

  private static String fraction(int angle) {
    int unit = Integer.lowestOneBit(angle | PI);
    return angle / unit + (unit == PI ? "" : "/" + PI / unit);
  }

  /** Whether this is spelled with p. */
  boolean isPhaseGate() {
    return angle % PI != 0;
  }

  /** Replaces each wire w by the set {@code image[w]}. The sets are disjoint. */
  Gate under(int[][] image) throws RejectedException {
    if (target >= 0) {
      int[] set = image[target];
      need(
          set.length == 1,
          Reason.TARGET_STANDS_FOR_A_SET,
          "one wire for the target of %s",
          this,
          set);
    }
    int count = 0;
    for (int control : controls) {
      count += image[control].length;
    }
    int[] union = new int[count];
    for (int control : controls) {
      for (int wire : image[control]) {
        union[--count] = wire;
      }
    }
    Arrays.sort(union);
    return of(kind, angle, target < 0 ? -1 : image[target][0], union);
  }

  boolean sharesWireWith(Gate other) {
    if ((mask & other.mask) == 0) {
      return false;
    }
    for (int control : controls) {
      if (other.has(control)) {
        return true;
      }
    }
    return target >= 0 && other.has(target);
  }

  private boolean has(int wire) {
    return wire == target || Arrays.binarySearch(controls, wire) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate that
        && (kind == that.kind && angle == that.angle && target == that.target)
        && Arrays.equals(controls, that.controls);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(controls) + target;
  }

  @Override
  public String toString() {
    String name = kind != 'p' ? "" + kind : angle == PI ? "z" : "p(" + fraction(angle) + ")";
    StringJoiner text = new StringJoiner(",", name + "[", "]");
    for (int control : controls) {
      text.add(Integer.toString(control));
    }
    return (kind == 'p' ? text : text.add(Integer.toString(target))).toString();
  }
}
