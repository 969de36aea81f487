package org.dyadcert.circuit;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * An h, an x with any controls, or a z on any wires. Every wire of a z counts as a control, and z
 * on no wire is -I. Wires count from 0. Every gate is its own inverse.
 */
public final class Gate {
  /** The three families of gates. */
  public enum Kind {
    H,
    X,
    Z
  }

  /** The target of a z. */
  public static final int NO_TARGET = -1;

  public static final Gate MINUS_IDENTITY = z();

  private final Kind kind;
  private final int[] controls;
  private final int target;

  /** Takes over the array. */
  private Gate(Kind kind, int[] controls, int target) {
    Arrays.sort(controls);
    this.kind = kind;
    this.controls = controls;
    this.target = target;
    boolean valid = kind == Kind.Z || target >= 0;
    int previous = -1;
    for (int control : controls) {
      valid &= control > previous && control != target;
      previous = control;
    }
    if (!valid) {
      throw new IllegalArgumentException("the wires of " + this + " must be distinct and from 0");
    }
  }

  public static Gate h(int wire) {
    return new Gate(Kind.H, ArrayUtils.EMPTY_INT_ARRAY, wire);
  }

  /** NOT on the last wire, controlled by the others. */
  public static Gate x(int... controlsThenTarget) {
    int last = controlsThenTarget.length - 1;
    return new Gate(Kind.X, Arrays.copyOf(controlsThenTarget, last), controlsThenTarget[last]);
  }

  public static Gate controlledX(int[] controls, int target) {
    return new Gate(Kind.X, controls.clone(), target);
  }

  public static Gate z(int... wires) {
    return new Gate(Kind.Z, wires.clone(), NO_TARGET);
  }

  /**
   * Reads the spelling that {@link #toString} gives. Users' files go through the format package.
   */
  public static Gate parse(String text) {
    String list = text.substring(2, text.length() - 1);
    String[] parts = list.isEmpty() ? new String[0] : list.split(",", -1);
    int[] wires = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      wires[i] = Integer.parseInt(parts[i]);
    }
    return switch (text.charAt(0)) {
      case 'h' -> h(wires[0]);
      case 'x' -> x(wires);
      case 'z' -> z(wires);
      default -> throw new IllegalArgumentException("not a gate: " + text);
    };
  }

  public Kind kind() {
    return kind;
  }

  /** The wire of an h, the target of an x, or {@link #NO_TARGET}. */
  public int target() {
    return target;
  }

  public int controlCount() {
    return controls.length;
  }

  public int[] controls() {
    return controls.clone();
  }

  /** The number of wires. */
  public int width() {
    return controls.length + (kind == Kind.Z ? 0 : 1);
  }

  /** The wire at a place from 0 to the width: the increasing controls, then the target. */
  public int wire(int place) {
    return place < controls.length ? controls[place] : target;
  }

  /** The increasing controls, then the target. */
  public int[] wires() {
    int[] wires = Arrays.copyOf(controls, width());
    if (kind != Kind.Z) {
      wires[controls.length] = target;
    }
    return wires;
  }

  public boolean hasControl(int wire) {
    return Arrays.binarySearch(controls, wire) >= 0;
  }

  public boolean touches(int wire) {
    return wire == target || hasControl(wire);
  }

  public boolean sharesWireWith(Gate other) {
    for (int place = 0; place < width(); place++) {
      if (other.touches(wire(place))) {
        return true;
      }
    }
    return false;
  }

  public Gate renamed(IntUnaryOperator renaming) {
    int[] renamed = new int[controls.length];
    for (int place = 0; place < controls.length; place++) {
      renamed[place] = renaming.applyAsInt(controls[place]);
    }
    return new Gate(kind, renamed, kind == Kind.Z ? NO_TARGET : renaming.applyAsInt(target));
  }

  /** Replaces each wire w by the set {@code image[w]}. The target's set must be one wire. */
  public Gate under(int[][] image) {
    int count = 0;
    for (int control : controls) {
      count += image[control].length;
    }
    int[] spread = new int[count];
    for (int control : controls) {
      count -= image[control].length;
      System.arraycopy(image[control], 0, spread, count, image[control].length);
    }
    if (kind != Kind.Z && image[target].length != 1) {
      throw new IllegalArgumentException("the target of " + this + " cannot stand for a set");
    }
    return new Gate(kind, spread, kind == Kind.Z ? NO_TARGET : image[target][0]);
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
    return 1021 * Arrays.hashCode(controls) + 2 * target + (kind == Kind.H ? 1 : 0);
  }

  /** The spelling of certificates: {@code h[2]}, {@code x[0,3,1]} (target last), {@code z[]}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(kind == Kind.H ? "h[" : kind == Kind.X ? "x[" : "z[");
    for (int place = 0; place < width(); place++) {
      text.append(place == 0 ? "" : ",").append(wire(place));
    }
    return text.append(']').toString();
  }
}
