package org.dyadcert.rotation;

import java.util.Arrays;
import java.util.BitSet;
import org.dyadcert.circuit.Gate;
import org.dyadcert.clifford.CliffordShortener;
import org.dyadcert.clifford.TwinCancellation;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.phase.GlobalPhase;
import org.dyadcert.proof.CircuitDerivation;

/** Removes the gates that do nothing once the rotations between them are gone. */
final class FreedGates {
  /** On a few wires a shorter Clifford is quickly found, and its proof is short. */
  private static final int BLOCK_WIRES = 4;

  private static final int BLOCK_REACH = 400;

  private FreedGates() {}

  /** Goes on until nothing changes. */
  static void cancel(CircuitDerivation proof, BitSet ancillas) {
    CliffordShortener shortener = new CliffordShortener(proof.budget());
    for (int before = Integer.MAX_VALUE; proof.size() < before; ) {
      before = proof.size();
      proof.budget().checkTime();
      dropOnCleanWires(proof, ancillas);
      TwinCancellation.pass(proof, 0, proof.size());
      for (int wires = 1; wires <= BLOCK_WIRES; wires++) {
        for (int at = 0; at < proof.size(); at++) {
          shortener.replaceIfCheaper(proof, block(proof, at, wires));
        }
      }
      GlobalPhase.gather(proof);
    }
  }

  private static void dropOnCleanWires(CircuitDerivation proof, BitSet ancillas) {
    BitSet clean = (BitSet) ancillas.clone();
    for (int at = 0; at < proof.size() && !clean.isEmpty(); at++) {
      Gate gate = proof.gate(at);
      if (Arrays.stream(gate.controls()).anyMatch(clean::get)) {
        proof.dropIdle(at--);
      } else if (gate.kind().hasTarget()) {
        clean.clear(gate.target());
      }
    }
  }

  /** The offsets of Clifford gates on that many wires at most, which can all move to the first. */
  private static int[] block(CircuitDerivation proof, int first, int wires) {
    BitSet inside = new BitSet();
    BitSet blocked = new BitSet();
    int[] places = new int[BLOCK_REACH];
    int count = 0;
    for (int at = first, open = 1;
        at < Math.min(proof.size(), first + BLOCK_REACH) && open > 0;
        at++) {
      Gate gate = proof.gate(at);
      int added = 0;
      boolean free = Tableau.isClifford(gate);
      for (int place = 0; place < gate.width(); place++) {
        added += inside.get(gate.wire(place)) ? 0 : 1;
        free &= !blocked.get(gate.wire(place));
      }
      boolean joins =
          free
              && (at == first ? added > 0 : added < gate.width())
              && inside.cardinality() + added <= wires;
      if (joins) {
        places[count++] = at;
        open += added - (at == first ? 1 : 0);
      } else if (at == first) {
        break;
      }
      for (int place = 0; place < gate.width(); place++) {
        int wire = gate.wire(place);
        open -= !joins && inside.get(wire) && !blocked.get(wire) ? 1 : 0;
        (joins ? inside : blocked).set(wire);
      }
    }
    return Arrays.copyOf(places, count);
  }
}
