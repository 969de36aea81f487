package org.dyadcert.measured;

import java.util.BitSet;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/** Drops the gates that write no measured wire and can be carried to the end of their circuit. */
public final class UnobservedGates {
  private UnobservedGates() {}

  /** Returns whether there were any. */
  public static boolean drop(CircuitDerivation proof, BitSet measured) {
    // What the gates that are kept, after the present one, do with each wire.
    BitSet written = new BitSet();
    BitSet read = (BitSet) measured.clone();
    int size = proof.size();
    for (int at = size - 1; at >= 0; at--) {
      Gate gate = proof.gate(at);
      if (commutes(gate, written, read)) {
        GateSteps.slide(proof, at, proof.size() - 1);
        proof.dropIdle(proof.size() - 1);
        continue;
      }
      for (int place = 0; place < gate.width(); place++) {
        boolean isControl = place < gate.controlCount();
        (isControl ? read : written).set(gate.wire(place));
      }
      if (gate.kind() == Gate.Kind.H) {
        read.set(gate.target());
      }
    }
    return proof.size() < size;
  }

  private static boolean commutes(Gate gate, BitSet written, BitSet read) {
    for (int place = 0; place < gate.controlCount(); place++) {
      if (written.get(gate.wire(place))) {
        return false;
      }
    }
    return switch (gate.kind()) {
      case H -> !read.get(gate.target()) && !written.get(gate.target());
      case X -> !read.get(gate.target());
      case Z, P -> true;
    };
  }
}
