package org.dyadcert.measured;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Bennett's trick, out of gates that write no measured wire: copy the measured wires, and run the
 * circuit backwards on the copies. What the circuit does to its garbage, or to the phases of the
 * outcomes, then meets its own inverse.
 *
 * <p>Without ancillas, two circuits measure alike just if this makes them equal operators.
 */
public final class Uncomputation {
  private Uncomputation() {}

  /** The copy of the i-th measured wire is the i-th scratch wire. */
  public static void append(CircuitDerivation proof, List<Integer> measured) {
    List<Gate> inverse = Circuit.inverse(proof.gates());
    int[] holder = new int[proof.wires()];
    Arrays.setAll(holder, wire -> wire);
    for (int i = 0; i < measured.size(); i++) {
      int copy = proof.wires() + i;
      holder[measured.get(i)] = copy;
      // This becomes a copy and then a swap, which makes it plain to the provers why the rest is
      // the inverse.
      Gate forwards = Gate.x(measured.get(i), copy);
      int at = proof.size();
      proof.insertIdle(at, Gate.x(copy, measured.get(i)));
      proof.insertIdle(at + 1, forwards);
      GateSteps.insertWithInverse(proof, at, List.of(forwards));
    }
    for (Gate gate : inverse) {
      proof.insertIdle(proof.size(), gate.renamed(wire -> holder[wire]));
    }
  }
}
