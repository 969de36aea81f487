package org.dyadcert.rewrite.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.jspecify.annotations.Nullable;

/**
 * A gate seen without its H's: a set of wires, each with the basis Z or X. It negates the states in
 * which every Z wire is |1&gt; and every X wire is |-&gt;. The empty set is -I.
 */
public final class Reflection {
  public static final int NONE = -1;
  public static final Reflection MINUS_IDENTITY = of(Gate.MINUS_IDENTITY, NONE);

  /** Twice the wire, plus 1 for X, increasing. */
  private final int[] codes;

  /** The wires modulo 64, which tells most disjoint pairs at once. */
  private final long mask;

  /** For a commutator, -2 minus its ancestor. */
  private final int origin;

  private final int target;

  private Reflection(int[] codes, int origin, int target) {
    long bits = 0;
    for (int code : codes) {
      bits |= 1L << (code >> 1);
    }
    this.codes = codes;
    this.mask = bits;
    this.origin = origin;
    this.target = target;
  }

  /** An x or a z. The origin is its place in some list, or {@link #NONE}. */
  public static Reflection of(Gate gate, int origin) {
    if (gate.kind() != Gate.Kind.X && gate.kind() != Gate.Kind.Z) {
      throw new IllegalArgumentException(gate + " is no x and no z");
    }
    int[] codes = gate.wires();
    for (int place = 0; place < codes.length; place++) {
      codes[place] = 2 * codes[place] + (codes[place] == gate.target() ? 1 : 0);
    }
    Arrays.sort(codes);
    return new Reflection(codes, origin, gate.target());
  }

  public static Reflection of(int[] zWires, int... xWires) {
    int[] codes = new int[zWires.length + xWires.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = i < zWires.length ? 2 * zWires[i] : 2 * xWires[i - zWires.length] + 1;
    }
    Arrays.sort(codes);
    return new Reflection(codes, NONE, xWires.length == 0 ? NONE : xWires[0]);
  }

  /** The place of the gate that this came from, or {@link #NONE}. It is no part of equality. */
  public int origin() {
    return Math.max(NONE, origin);
  }

  /** As {@link #origin}, but a commutator counts as coming from the wider of its two parents. */
  public int ancestor() {
    return origin < NONE ? -2 - origin : origin;
  }

  /** The target of that gate, which is a good one to use again. It is no part of equality. */
  public int formerTarget() {
    return target;
  }

  long mask() {
    return mask;
  }

  public int width() {
    return codes.length;
  }

  public int wire(int place) {
    return codes[place] >> 1;
  }

  public boolean isX(int place) {
    return (codes[place] & 1) == 1;
  }

  /** The place of a wire, or a negative number. */
  public int placeOf(int wire) {
    int place = Arrays.binarySearch(codes, 2 * wire);
    int next = -place - 1;
    return place < 0 && next < codes.length && wire(next) == wire ? next : place;
  }

  public boolean touches(int wire) {
    return (mask & 1L << wire) != 0 && placeOf(wire) >= 0;
  }

  /** Whether one of these wires has the given basis here. */
  public boolean has(BitSet wires, boolean inBasisX) {
    for (int place = 0; place < codes.length; place++) {
      if (isX(place) == inBasisX && wires.get(wire(place))) {
        return true;
      }
    }
    return false;
  }

  public int xCount() {
    int count = 0;
    for (int code : codes) {
      count += code & 1;
    }
    return count;
  }

  /** The increasing wires that have one basis. */
  public int[] wires(boolean inBasisX) {
    int[] wires = new int[inBasisX ? xCount() : width() - xCount()];
    for (int place = 0, count = 0; place < codes.length; place++) {
      if (isX(place) == inBasisX) {
        wires[count++] = wire(place);
      }
    }
    return wires;
  }

  public boolean sharesWireWith(Reflection other) {
    return (mask & other.mask) != 0 && touchesWireOf(other);
  }

  private boolean touchesWireOf(Reflection other) {
    for (int place = 0; place < codes.length; place++) {
      if (other.touches(wire(place))) {
        return true;
      }
    }
    return false;
  }

  /** The number of wires on which the bases differ. With none, the two commute. */
  public int conflicts(Reflection other) {
    if ((mask & other.mask) == 0) {
      return 0;
    }
    int count = 0;
    for (int i = 0, j = 0; i < codes.length && j < other.codes.length; ) {
      count += (codes[i] ^ other.codes[j]) == 1 ? 1 : 0;
      int order = wire(i) - other.wire(j);
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return count;
  }

  /** With one conflict: the union without that wire. It commutes with both. */
  public Reflection commutator(Reflection other) {
    int[] union = new int[codes.length + other.codes.length];
    int count = 0;
    int clash = NONE;
    for (int i = 0, j = 0; i < codes.length || j < other.codes.length; ) {
      int mine = i < codes.length ? codes[i] : Integer.MAX_VALUE;
      int theirs = j < other.codes.length ? other.codes[j] : Integer.MAX_VALUE;
      if ((mine ^ theirs) == 1) {
        clash = mine >> 1;
      } else {
        union[count++] = Math.min(mine, theirs);
      }
      i += mine >> 1 <= theirs >> 1 ? 1 : 0;
      j += mine >> 1 >= theirs >> 1 ? 1 : 0;
    }
    return new Reflection(
        Arrays.copyOf(union, count),
        -2 - (width() >= other.width() ? this : other).ancestor(),
        target == clash ? other.target : target);
  }

  /** The conjugate by H on a wire. */
  public Reflection flipped(int wire) {
    if (!touches(wire)) {
      return this;
    }
    int[] flipped = codes.clone();
    flipped[placeOf(wire)] ^= 1;
    return new Reflection(flipped, origin, target);
  }

  /** The conjugate by H on some wires. */
  public Reflection flipped(BitSet wires) {
    int[] flipped = codes;
    for (int place = 0; place < codes.length; place++) {
      if (wires.get(wire(place))) {
        flipped = flipped == codes ? codes.clone() : flipped;
        flipped[place] ^= 1;
      }
    }
    return flipped == codes ? this : new Reflection(flipped, origin, target);
  }

  /** With each wire replaced by its place in an increasing list. */
  public Reflection within(int[] wires) {
    int[] renamed = new int[codes.length];
    for (int place = 0; place < codes.length; place++) {
      renamed[place] = 2 * Arrays.binarySearch(wires, wire(place)) + (codes[place] & 1);
    }
    return new Reflection(renamed, NONE, Math.max(NONE, Arrays.binarySearch(wires, target)));
  }

  /** The inverse of {@link #within}. */
  public Reflection onto(int[] wires) {
    int[] renamed = new int[codes.length];
    for (int place = 0; place < codes.length; place++) {
      renamed[place] = 2 * wires[wire(place)] + (codes[place] & 1);
    }
    return new Reflection(renamed, NONE, target == NONE ? NONE : wires[target]);
  }

  /** A palindrome of gates: an x on the last X wire, between H's on the other X wires. */
  public List<Gate> spelling() {
    int[] xs = wires(true);
    int[] controls = new int[codes.length - Math.min(1, xs.length)];
    for (int place = 0, count = 0; count < controls.length; place++) {
      if (xs.length == 0 || wire(place) != xs[xs.length - 1]) {
        controls[count++] = wire(place);
      }
    }
    Gate[] gates = new Gate[length()];
    for (int i = 0; i < xs.length - 1; i++) {
      gates[i] = Gate.h(xs[i]);
      gates[gates.length - 1 - i] = gates[i];
    }
    gates[gates.length / 2] =
        xs.length == 0 ? Gate.z(controls) : Gate.controlledX(controls, xs[xs.length - 1]);
    return List.of(gates);
  }

  /** The length of the spelling. */
  public int length() {
    return Math.max(1, 2 * xCount() - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reflection that
        && mask == that.mask
        && Arrays.equals(codes, that.codes);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int code : codes) {
      hash = 1_000_003 * hash + code + 1;
    }
    return hash;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("{");
    for (int place = 0; place < codes.length; place++) {
      text.append(isX(place) ? 'X' : 'Z').append(wire(place));
    }
    return text.append('}').toString();
  }
}
