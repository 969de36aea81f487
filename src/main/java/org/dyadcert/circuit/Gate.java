package org.dyadcert.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/**
 * An h, an x with any controls, or a phase on any wires: z for the angle pi, and p for any other.
 * Every wire of a phase counts as a control, and a phase on no wire is global. Wires count from 0.
 */
public final class Gate {
  /** The gate table. Switch over it exhaustively, so that a new kind cannot be overlooked. */
  public enum Kind {
    H('h', true),
    X('x', true),
    Z('z', false),
    P('p', false);

    private final char letter;
    private final boolean hasTarget;

    Kind(char letter, boolean hasTarget) {
      this.letter = letter;
      this.hasTarget = hasTarget;
    }

    /** Whether it writes a wire. The others are diagonal. */
    public boolean hasTarget() {
      return hasTarget;
    }
  }

  /** The target of a z or a p. */
  public static final int NO_TARGET = -1;

  public static final Gate MINUS_IDENTITY = z();

  private final Kind kind;
  private final int[] controls;
  private final int target;
  private final Angle angle;

  /** The wires modulo 64, which tells most disjoint pairs at once. */
  private final long mask;

  /** Takes over the array. */
  private Gate(Kind kind, int[] controls, int target, Angle angle) {
    this.angle = angle;
    if (controls.length > 2 || (controls.length == 2 && controls[0] > controls[1])) {
      Arrays.sort(controls);
    }
    this.kind = kind;
    this.controls = controls;
    this.target = target;
    boolean valid = !kind.hasTarget || target >= 0;
    int previous = -1;
    long bits = kind.hasTarget ? 1L << target : 0;
    for (int control : controls) {
      valid &= control > previous && control != target;
      previous = control;
      bits |= 1L << control;
    }
    this.mask = bits;
    if (!valid) {
      throw new IllegalArgumentException("the wires of " + this + " must be distinct and from 0");
    }
  }

  public static Gate h(int wire) {
    return new Gate(Kind.H, ArrayUtils.EMPTY_INT_ARRAY, wire, Angle.PI);
  }

  /** NOT on the last wire, controlled by the others. */
  public static Gate x(int... controlsThenTarget) {
    int last = controlsThenTarget.length - 1;
    return new Gate(
        Kind.X, Arrays.copyOf(controlsThenTarget, last), controlsThenTarget[last], Angle.PI);
  }

  public static Gate controlledX(int[] controls, int target) {
    return new Gate(Kind.X, controls.clone(), target, Angle.PI);
  }

  public static Gate z(int... wires) {
    return phase(Angle.PI, wires);
  }

  /** The factor e^(i angle) where all the wires are 1. The angle is not 0. */
  public static Gate phase(Angle angle, int... wires) {
    if (angle.isZero()) {
      throw new IllegalArgumentException("the angle 0 is no gate");
    }
    return new Gate(angle.isPi() ? Kind.Z : Kind.P, wires.clone(), NO_TARGET, angle);
  }

  /** As {@link #phase}, but no gate for the angle 0. */
  public static List<Gate> phases(Angle angle, int... wires) {
    return angle.isZero() ? List.of() : List.of(phase(angle, wires));
  }

  /**
   * Reads the spelling that {@link #toString} gives. Users' files go through the format package.
   */
  public static Gate parse(String text) {
    String list = text.substring(text.indexOf('[') + 1, text.length() - 1);
    String[] parts = list.isEmpty() ? new String[0] : list.split(",", -1);
    int[] wires = new int[parts.length];
    for (int i = 0; i < parts.length; i++) {
      wires[i] = Integer.parseInt(parts[i]);
    }
    return switch (text.charAt(0)) {
      case 'h' -> h(wires[0]);
      case 'x' -> x(wires);
      case 'z' -> z(wires);
      case 'p' -> phase(Angle.parse(text.substring(2, text.indexOf(')'))), wires);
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

  /** The phase that it puts on one eigenspace: pi, except for a p. */
  public Angle angle() {
    return angle;
  }

  public Gate inverse() {
    return switch (kind) {
      case H, X, Z -> this;
      case P -> phase(angle.negate(), controls);
    };
  }

  public int controlCount() {
    return controls.length;
  }

  public int[] controls() {
    return controls.clone();
  }

  /** The number of wires. */
  public int width() {
    return controls.length + (kind.hasTarget ? 1 : 0);
  }

  /** The wire at a place from 0 to the width: the increasing controls, then the target. */
  public int wire(int place) {
    return place < controls.length ? controls[place] : target;
  }

  /** The increasing controls, then the target. */
  public int[] wires() {
    int[] wires = Arrays.copyOf(controls, width());
    if (kind.hasTarget) {
      wires[controls.length] = target;
    }
    return wires;
  }

  public boolean hasControl(int wire) {
    return (mask & 1L << wire) != 0 && Arrays.binarySearch(controls, wire) >= 0;
  }

  public boolean touches(int wire) {
    return wire == target || hasControl(wire);
  }

  public boolean sharesWireWith(Gate other) {
    return (mask & other.mask) != 0 && touchesWireOf(other);
  }

  private boolean touchesWireOf(Gate other) {
    for (int place = 0; place < width(); place++) {
      if (other.touches(wire(place))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether they commute because neither has the other's target as a control, and no h is touched.
   */
  public boolean commutesPlainlyWith(Gate other) {
    if (kind == Kind.H || other.kind == Kind.H) {
      return !sharesWireWith(other);
    }
    return !hasControl(other.target) && !other.hasControl(target);
  }

  /** Whether the two side by side are at most one gate: twins, or phases on the same wires. */
  public boolean mergesWith(Gate other) {
    return target == other.target
        && (kind == other.kind || !kind.hasTarget)
        && Arrays.equals(controls, other.controls);
  }

  public Gate renamed(IntUnaryOperator renaming) {
    int[] renamed = new int[controls.length];
    for (int place = 0; place < controls.length; place++) {
      renamed[place] = renaming.applyAsInt(controls[place]);
    }
    return new Gate(kind, renamed, kind.hasTarget ? renaming.applyAsInt(target) : NO_TARGET, angle);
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
    if (kind.hasTarget && image[target].length != 1) {
      throw new IllegalArgumentException("the target of " + this + " cannot stand for a set");
    }
    return new Gate(kind, spread, kind.hasTarget ? image[target][0] : NO_TARGET, angle);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate that
        && mask == that.mask
        && kind == that.kind
        && target == that.target
        && angle.equals(that.angle)
        && Arrays.equals(controls, that.controls);
  }

  @Override
  public int hashCode() {
    return 1021 * Arrays.hashCode(controls) + 2 * target + kind.letter + 31 * angle.hashCode();
  }

  /**
   * The spelling of certificates: {@code h[2]}, {@code x[0,3,1]} (target last), {@code z[]}, {@code
   * p(1/4)[0]}.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(kind.letter);
    text.append(kind == Kind.P ? "(" + angle + ")[" : "[");
    for (int place = 0; place < width(); place++) {
      text.append(place == 0 ? "" : ",").append(wire(place));
    }
    return text.append(']').toString();
  }
}
