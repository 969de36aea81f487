package org.dyadcert.lifting;

import java.util.ArrayList;
import java.util.BitSet;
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
public final class HiddenSwaps {
  /** An optimizer's CNOTs make a swap now and then. A router's make one in every few. */
  private static final int MAX_TWO_WIRE_GATES_PER_SWAP = 16;

  private HiddenSwaps() {}

  /** Whether there are so many that they must be a router's. */
  public static boolean abound(List<Gate> gates) {
    int swaps = 0;
    int twoWire = 0;
    BitSet counted = new BitSet();
    for (int at = 0; at < gates.size(); at++) {
      twoWire += gates.get(at).width() > 1 ? 1 : 0;
      if (!counted.get(at)) {
        List<Integer> run = run(gates, at);
        swaps += exchangesWires(gates, run) ? 1 : 0;
        for (int member : run) {
          counted.set(member);
        }
      }
    }
    return swaps > 1 && swaps * MAX_TWO_WIRE_GATES_PER_SWAP >= twoWire;
  }

  public static void uncover(CircuitDerivation proof) {
    CliffordShortener shortener = new CliffordShortener(proof.budget());
    for (int at = 0; at < proof.size(); ) {
      Gate first = proof.gate(at);
      List<Integer> run = run(proof.gates(), at);
      boolean exchanges = exchangesWires(proof.gates(), run);
      int length = run.size();
      for (int i = 1; i < length; i++) {
        proof.move(run.get(i), at + i);
      }
      if (!exchanges || (length == SwapSteps.LENGTH && SwapRemoval.startsSwap(proof.gates(), at))) {
        at += length;
      } else {
        GateSteps.insertWithInverse(proof, at + length, Circuit.swap(first.wire(0), first.wire(1)));
        at = shortener.shorten(proof, at, at + length + SwapSteps.LENGTH, 1) + SwapSteps.LENGTH;
      }
    }
  }

  /** The offsets of the run that starts at one, up to its last gate on both wires. */
  private static List<Integer> run(List<Gate> gates, int start) {
    Gate first = gates.get(start);
    if (first.width() != 2 || !Tableau.isClifford(first)) {
      return List.of(start);
    }
    List<Integer> members = new ArrayList<>(List.of(start));
    int length = 1;
    for (int at = start + 1; at < gates.size(); at++) {
      Gate gate = gates.get(at);
      int shared = (gate.touches(first.wire(0)) ? 1 : 0) + (gate.touches(first.wire(1)) ? 1 : 0);
      if (shared > 0) {
        if (shared < gate.width() || !Tableau.isClifford(gate)) {
          break;
        }
        members.add(at);
        length = shared == 2 ? members.size() : length;
      }
    }
    return members.subList(0, length);
  }

  /** Whether every Pauli on one wire reaches the other. A single CNOT keeps one at home. */
  private static boolean exchangesWires(List<Gate> gates, List<Integer> run) {
    if (run.size() == 1) {
      return false;
    }
    int home = gates.get(run.get(0)).wire(0);
    List<Gate> local = new ArrayList<>();
    for (int at : run) {
      local.add(gates.get(at).renamed(wire -> wire == home ? 0 : 1));
    }
    Tableau tableau = Tableau.of(2, local);
    Pauli x = tableau.x(0);
    Pauli z = tableau.z(0);
    return (x.hasX(1) && z.hasZ(1)) != (x.hasZ(1) && z.hasX(1));
  }
}
