package org.dyadcert.simulate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;

/**
 * The wires that some gates touch, numbered anew from 0, so that idle wires cost a vector nothing.
 */
public final class TouchedWires {
  private final int[] wires;

  public TouchedWires(List<Gate> gates) {
    this(wiresOf(gates));
  }

  public static BitSet wiresOf(List<Gate> gates) {
    BitSet touched = new BitSet();
    for (Gate gate : gates) {
      for (int place = 0; place < gate.width(); place++) {
        touched.set(gate.wire(place));
      }
    }
    return touched;
  }

  public TouchedWires(BitSet touched) {
    wires = new int[touched.cardinality()];
    for (int place = 0; place < wires.length; place++) {
      wires[place] = touched.nextSetBit(place == 0 ? 0 : wires[place - 1] + 1);
    }
  }

  public int count() {
    return wires.length;
  }

  public int wire(int place) {
    return wires[place];
  }

  /** The index in a vector of a basis state. It ignores the other wires. */
  public int index(BitSet basis) {
    int index = 0;
    for (int place = 0; place < wires.length; place++) {
      index |= basis.get(wires[place]) ? 1 << place : 0;
    }
    return index;
  }

  /** The basis state at an index, with 0 on the other wires. */
  public BitSet basis(int index) {
    BitSet basis = new BitSet();
    for (int place = 0; place < wires.length; place++) {
      basis.set(wires[place], (index >> place & 1) == 1);
    }
    return basis;
  }

  /** Applies some of the gates to a vector on these wires, and returns it. */
  public Residues apply(List<Gate> gates, Residues vector, Budget budget) {
    for (Gate gate : gates) {
      budget.checkTime();
      vector.apply(gate.renamed(wire -> Arrays.binarySearch(wires, wire)));
    }
    return vector;
  }

  /** The output on a basis state. */
  public Residues run(List<Gate> gates, int input, Budget budget) {
    return apply(gates, Residues.basis(wires.length, input), budget);
  }
}
