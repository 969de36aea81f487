package org.dyadcert.lifting;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.clifford.CliffordShortener;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.loop.SwapRemoval;

/**
 * Brings a router's swaps back into their plain spelling. A compiler merges them with a
 * neighbouring CNOT, and spells them in its device's gates. What it leaves is a run of Clifford
 * gates on two wires, which is a swap after at most one CNOT.
 */
final class HiddenSwaps {
  private HiddenSwaps() {}

  static void uncover(CircuitDerivation proof) {
    CliffordShortener shortener = new CliffordShortener(proof.budget());
    for (int at = 0; at < proof.size(); ) {
      Gate first = proof.gate(at);
      int length = first.width() == 2 && Tableau.isClifford(first) ? gatherRun(proof, at) : 1;
      List<Gate> run = proof.gates().subList(at, at + length);
      if (length == 1
          || (length == SwapSteps.LENGTH && SwapRemoval.startsSwap(run, 0))
          || !exchangesWires(run)) {
        at += length;
      } else {
        GateSteps.insertWithInverse(proof, at + length, Circuit.swap(first.wire(0), first.wire(1)));
        at = shortener.shorten(proof, at, at + length + SwapSteps.LENGTH, 1) + SwapSteps.LENGTH;
      }
    }
  }

  /** Gathers the run that starts at an offset, up to its last gate on both wires. */
  private static int gatherRun(CircuitDerivation proof, int start) {
    Gate first = proof.gate(start);
    List<Integer> members = new ArrayList<>();
    int length = 1;
    for (int at = start + 1; at < proof.size(); at++) {
      Gate gate = proof.gate(at);
      int shared = (gate.touches(first.wire(0)) ? 1 : 0) + (gate.touches(first.wire(1)) ? 1 : 0);
      if (shared > 0) {
        if (shared < gate.width() || !Tableau.isClifford(gate)) {
          break;
        }
        members.add(at);
        length = shared == 2 ? members.size() + 1 : length;
      }
    }
    for (int i = 1; i < length; i++) {
      proof.move(members.get(i - 1), start + i);
    }
    return length;
  }

  /** Whether every Pauli on one wire reaches the other. A single CNOT keeps one at home. */
  private static boolean exchangesWires(List<Gate> run) {
    int home = run.get(0).wire(0);
    List<Gate> local = new ArrayList<>();
    for (Gate gate : run) {
      local.add(gate.renamed(wire -> wire == home ? 0 : 1));
    }
    Tableau tableau = Tableau.of(2, local);
    Pauli x = tableau.x(0);
    Pauli z = tableau.z(0);
    return (x.hasX(1) && z.hasZ(1)) != (x.hasZ(1) && z.hasX(1));
  }
}
