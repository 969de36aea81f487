package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_GATE;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_PHASE;
import static org.dyadcert.check.Rejection.Reason.TARGET_STANDS_FOR_A_SET;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * h[target], x[controls,target] or p(angle)[controls], which is spelled z at the angle π. The
 * controls increase. The target of p is -1, and the angle of the others is 0. The mask has a bit
 * for each wire, modulo 64, so gates whose masks do not meet share no wire.
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and equals reads it.
record Gate(char kind, int angle, int target, int[] controls, long mask) {
  /** Angles are in units of π/2^30, so those from 0 to below 2π are the ints from 0 up. */
  static final int PI = 1 << 30;

  static Gate of(char kind, int angle, int target, int... controls) {
    long mask = target < 0 ? 0 : 1L << target;
    for (int control : controls) {
      mask |= 1L << control;
    }
    return new Gate(kind, angle, target, controls, mask);
  }

  static List<Gate> parseCircuit(String text, int wires) throws RejectedException {
    List<Gate> circuit = new ArrayList<>();
    for (String spelling : Spelling.split(text, " ")) {
      circuit.add(parse(spelling, wires));
    }
    return circuit;
  }

  /** Only the one exact spelling passes. */
  static Gate parse(String text, long wires) throws RejectedException {
    int[] all = Spelling.numbers(text, List.of());
    char kind = text.startsWith("h") ? 'h' : text.startsWith("x") ? 'x' : 'p';
    int angle = text.startsWith("p(") ? parseAngle(Spelling.between(text, '(', ')')) : PI;
    int count = kind == 'p' || all.length == 0 ? all.length : all.length - 1;
    int target = count < all.length ? all[count] : -1;
    boolean valid = kind == 'p' ? angle != 0 : target >= 0 && (kind == 'x' || count == 0);
    for (int i = 0; i < all.length; i++) {
      valid &= 0 <= all[i] && all[i] < wires;
      valid &= i == count || (all[i] != target && (i == 0 || all[i - 1] < all[i]));
    }
    Gate gate = of(kind, kind == 'p' ? angle : 0, target, Arrays.copyOf(all, count));
    String expected =
        "h[t], x[C,t], z[C] or p(k/d)[C], with C increasing, on distinct wires below %s";
    need(valid && gate.toString().equals(text), MALFORMED_GATE, expected, wires, '"' + text + '"');
    return gate;
  }

  /** Reads 0, 1 or k/d in lowest terms. Any other text is not the spelling of the result. */
  static int parseAngle(String text) throws RejectedException {
    String[] parts = Spelling.split(text + "/1", "/");
    int angle = Spelling.number(parts[0]) * (PI / Math.max(1, Spelling.number(parts[1])));
    String expected = "an angle k/d in lowest terms, below 2, with d a power of 2 up to 2^30";
    need(angle >= 0 && fraction(angle).equals(text), MALFORMED_PHASE, expected, '"' + text + '"');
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

  /** Replaces each wire w by the w-th set. The sets are disjoint. */
  Gate under(List<int[]> sets) throws RejectedException {
    int[] image = kind == 'p' ? new int[] {-1} : sets.get(target);
    need(image.length == 1, TARGET_STANDS_FOR_A_SET, "one wire for the target of %s", this, image);
    return of(kind, angle, image[0], union(sets, controls));
  }

  /** The members of the chosen sets, sorted. */
  static int[] union(List<int[]> sets, int[] chosen) {
    int count = 0;
    for (int choice : chosen) {
      count += sets.get(choice).length;
    }
    int[] all = new int[count];
    for (int i = chosen.length - 1; i >= 0; i--) {
      count -= sets.get(chosen[i]).length;
      System.arraycopy(sets.get(chosen[i]), 0, all, count, sets.get(chosen[i]).length);
    }
    Arrays.sort(all);
    return all;
  }

  boolean sharesWireWith(Gate other) {
    boolean mayShare = (mask & other.mask) != 0;
    for (int i = 0; mayShare && i < controls.length; i++) {
      if (other.has(controls[i])) {
        return true;
      }
    }
    return mayShare && kind != 'p' && other.has(target);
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
    return Long.hashCode(mask);
  }

  @Override
  public String toString() {
    String name = isPhaseGate() ? "p(" + fraction(angle) + ")" : kind == 'p' ? "z" : "" + kind;
    StringJoiner text = new StringJoiner(",", name + "[", "]");
    for (int control : controls) {
      text.add(Integer.toString(control));
    }
    return (kind == 'p' ? text : text.add(Integer.toString(target))).toString();
  }
}
