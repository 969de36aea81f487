package org.dyadcert.netlist;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.loop.WordBridge;

/**
 * Proves two circuits of x gates equal by running both on every input. It is complete, and its
 * steps double with each free input, whatever the number of ancillas.
 *
 * <p>One circuit moves to the stand-ins, and the other is put beside it. Only the last swaps then
 * tell which of the two the wires get. Each swap is made to depend on a flag, which is set as the
 * sum of a {@link Cube} for each input. No cube changes a swap, so the flag can go, and the swaps
 * with it.
 */
final class CaseAnalysis {
  private final CircuitDerivation proof;
  private final WordBridge bridge;
  private final int[] inputs;
  private final int flag;

  /** The number of gates after the swaps. */
  private final int after;

  private CaseAnalysis(
      CircuitDerivation proof, WordBridge bridge, int[] inputs, int flag, int after) {
    this.proof = proof;
    this.bridge = bridge;
    this.inputs = inputs;
    this.flag = flag;
    this.after = after;
  }

  /** About the steps that it takes. */
  static double cost(List<Gate> one, List<Gate> other, Wires wires) {
    double perCase = 8 * wires.touched().cardinality() + 20 * wires.kept().cardinality();
    for (Gate gate : Circuit.concat(one, other)) {
      perCase += 2 + gate.width();
    }
    return Math.scalb(perCase, wires.free().length);
  }

  /** Turns the first gates of a derivation into others, with the same kept outputs. */
  static void rewrite(
      CircuitDerivation proof,
      int gates,
      List<Gate> goal,
      Wires wires,
      StandIns standIns,
      WordBridge bridge) {
    int after = proof.size() - gates;
    int onStandIns = standIns.enter(proof, gates, wires.clean()) + gates;
    for (int done = 0; done < goal.size(); done++) {
      standIns.insertBeforeSwaps(proof, onStandIns + done, goal.get(done));
    }
    standIns.dropSwaps(proof, wires.kept());
    CaseAnalysis cases = new CaseAnalysis(proof, bridge, wires.free(), standIns.end(), after);
    int swaps = onStandIns + goal.size();
    Cube all = cases.raiseFlag(swaps);
    for (int wire : Wires.increasing(wires.touched())) {
      all.addClean(standIns.of(wire));
      if (wires.clean().get(wire)) {
        all.addClean(wire);
      }
    }
    cases.carry(all, 0);
    while (proof.size() > swaps + after) {
      proof.dropIdle(swaps + 1);
      GateSteps.merge(proof, swaps);
    }
    for (int at = onStandIns - 1; at >= 0; at--) {
      proof.dropIdle(at);
    }
  }

  /** Sets the flag before all else, and makes it a control of the middle gate of each swap. */
  private Cube raiseFlag(int swaps) {
    int at = proof.size() - after;
    proof.insertIdle(at, Gate.x(flag));
    for (int middle = at - 2; middle > swaps; middle -= SwapSteps.LENGTH) {
      Gate back = proof.gate(middle);
      proof.move(at, middle + 1);
      proof.insertIdle(middle, Gate.x(back.wire(0), flag, back.target()));
      Feeding.unfeed(proof, middle);
      at = middle;
    }
    proof.move(at, 0);
    return new Cube(proof, 0);
  }

  /** Splits a cube on the inputs from one on, and carries each case to the end. */
  private void carry(Cube cube, int input) {
    for (int next = input; next < inputs.length; next++) {
      carry(cube.split(inputs[next]), next + 1);
    }
    while (cube.end() < proof.size() - after) {
      if (proof.gate(cube.end()).hasControl(flag)) {
        cube.passReader(bridge);
      } else {
        cube.pass();
      }
    }
    cube.drop();
  }
}
