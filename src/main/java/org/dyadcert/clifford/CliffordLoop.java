package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;

/**
 * Erases Clifford gates that are only a global phase, in polynomially many steps.
 *
 * <p>Each wire is swapped with a scratch wire, and copied back by an X and a Z that the scratch
 * wire controls. The gates stream back through all that. They conjugate those Paulis, which come
 * out as they were, because this is a loop. Behind the swaps they act on wires that start in 0,
 * where a {@link GraphState} works out their phase.
 *
 * <p>The derivation holds the state, then the swaps, then the Paulis, then the gates still to come.
 */
final class CliffordLoop {
  /** With wire 1 clean, the left side is nothing. */
  private static final CircuitLemma OPEN = open();

  private final CircuitDerivation proof;
  private final GraphState state;

  /** The wires that are swapped out, in the order of their swaps. */
  private final List<Integer> wires = new ArrayList<>();

  /** For each of those its Z and then its X, from the last in the derivation to the first. */
  private final List<PauliBlock> paulis = new ArrayList<>();

  /** The number of gates after the Paulis. */
  private int rest;

  private CliffordLoop(CircuitDerivation proof) {
    this.proof = proof;
    this.state = new GraphState(proof);
    this.rest = proof.size();
  }

  /**
   * Replaces that many gates at the start of a lemma's derivation by their global phase, if any.
   */
  static void erase(CircuitDerivation proof, int count) {
    CliffordLoop loop = new CliffordLoop(proof);
    for (int i = 0; i < count; i++) {
      loop.stream();
    }
    loop.state.finish();
    for (int i = loop.wires.size() - 1; i >= 0; i--) {
      int at = loop.state.length() + SwapSteps.LENGTH * i;
      proof.unapply(OPEN, at, loop.pair(loop.wires.get(i)));
      proof.dropIdle(at);
    }
  }

  private static CircuitLemma open() {
    Gate back = Gate.x(1, 0);
    CircuitDerivation proof =
        new CircuitDerivation(new Circuit(2, List.of(back)), Budget.untimed());
    GateSteps.insertWithInverse(proof, 1, List.of(Gate.x(0, 1), back));
    GateSteps.insertWithInverse(proof, 4, List.of(Gate.h(1)));
    GateSteps.passHadamard(proof, 5);
    return proof.toLemma("swap out");
  }

  private int scratch(int wire) {
    return proof.wires() + wire;
  }

  private int[][] pair(int wire) {
    return new int[][] {{wire}, {scratch(wire)}};
  }

  private void stream() {
    Gate gate = proof.gate(proof.size() - rest);
    int[] swaps = new int[gate.width()];
    for (int place = 0; place < swaps.length; place++) {
      swaps[place] = swapOf(gate.wire(place));
    }
    int at = proof.size() - rest--;
    int start = at;
    for (int i = 0; i < paulis.size(); i++) {
      // A Z stands between two H's on its control.
      start -= paulis.get(i).length() + 1;
      if (paulis.get(i).touches(gate)) {
        at = paulis.get(i).pass(start, at);
      }
    }
    Arrays.sort(swaps);
    for (int i = swaps.length - 1; i >= 0; i--) {
      int wire = wires.get(swaps[i]);
      int swap = state.length() + SwapSteps.LENGTH * swaps[i];
      proof.move(at, swap + SwapSteps.LENGTH);
      SwapSteps.passGate(proof, swap);
      at = swap;
      if (gate.hasControl(wire) && state.isZero(scratch(wire))) {
        proof.dropIdle(at);
        return;
      }
    }
    proof.move(at, state.length());
    state.absorb();
  }

  /** The number of a wire's swap, which is made when the wire is first used. */
  private int swapOf(int wire) {
    int known = wires.indexOf(wire);
    if (known >= 0) {
      return known;
    }
    int at = state.length() + SwapSteps.LENGTH * wires.size();
    proof.insertIdle(at, Gate.x(scratch(wire), wire));
    proof.apply(OPEN, at, pair(wire));
    paulis.add(PauliBlock.ofZ(proof, scratch(wire), wire));
    paulis.add(PauliBlock.ofX(proof, scratch(wire), wire));
    wires.add(wire);
    return wires.size() - 1;
  }
}
