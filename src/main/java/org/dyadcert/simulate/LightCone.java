package org.dyadcert.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dyadcert.circuit.Gate;

/** The gates of a circuit that can change what a measurement of some wires shows. */
public final class LightCone {
  private LightCone() {}

  /** Goes backwards, and keeps each gate that may not commute with the observable so far. */
  public static List<Gate> of(List<Gate> gates, BitSet measured) {
    // The observable acts on the seen wires alone, and is diagonal but for the coherent ones.
    BitSet seen = (BitSet) measured.clone();
    BitSet coherent = new BitSet();
    List<Gate> kept = new ArrayList<>();
    for (int at = gates.size() - 1; at >= 0; at--) {
      Gate gate = gates.get(at);
      boolean readsCoherent = false;
      for (int place = 0; place < gate.controlCount(); place++) {
        readsCoherent |= coherent.get(gate.wire(place));
      }
      boolean writes = gate.kind().hasTarget();
      if (readsCoherent || (writes && seen.get(gate.target()))) {
        kept.add(gate);
        for (int place = 0; place < gate.width(); place++) {
          seen.set(gate.wire(place));
        }
        if (writes && (readsCoherent || gate.kind() == Gate.Kind.H)) {
          coherent.set(gate.target());
        }
      }
    }
    Collections.reverse(kept);
    return kept;
  }
}
