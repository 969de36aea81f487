package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;

/** Clifford gates after which some commuting Paulis are products of Z's, up to their signs. */
final class Diagonalization {
  final List<Gate> gates = new ArrayList<>();
  final Tableau tableau;

  /** It goes on from a tableau, whose input the axes are seen from, and changes it. */
  Diagonalization(Tableau start, List<Pauli> axes) {
    tableau = start;
    for (Pauli axis : axes) {
      // The earlier axes commute with this one, so they have no Z where its last X is left.
      BitSet xs = tableau.atOutput(axis).xWires();
      int pivot = xs.nextSetBit(0);
      if (pivot >= 0) {
        for (int wire = xs.nextSetBit(pivot + 1); wire >= 0; wire = xs.nextSetBit(wire + 1)) {
          append(Gate.x(pivot, wire));
        }
        if (tableau.atOutput(axis).hasZ(pivot)) {
          append(Gate.phase(Angle.HALF_PI, pivot));
        }
        append(Gate.h(pivot));
      }
    }
  }

  private void append(Gate gate) {
    gates.add(gate);
    tableau.append(gate);
  }
}
