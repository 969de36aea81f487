package org.dyadcert.netlist;

import java.util.BitSet;

/**
 * The wires that two circuits of x gates touch.
 *
 * @param clean those that start in 0
 * @param kept those whose outputs are compared
 */
record Wires(BitSet touched, BitSet clean, BitSet kept) {
  /** The increasing wires that take an input. */
  int[] free() {
    BitSet free = (BitSet) touched.clone();
    free.andNot(clean);
    return increasing(free);
  }

  static int[] increasing(BitSet wires) {
    int[] list = new int[wires.cardinality()];
    for (int place = 0, wire = -1; place < list.length; place++) {
      wire = wires.nextSetBit(wire + 1);
      list[place] = wire;
    }
    return list;
  }
}
