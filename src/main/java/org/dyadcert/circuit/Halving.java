package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.number.Angle;

/**
 * Trades the finest angle of a circuit for one more wire, gate for gate as the checker does. That
 * wire counts modulo 2, and carries into the next coarser angle.
 */
public final class Halving {
  private Halving() {}

  /** The circuit on one more wire. The level is that of the finest angle in the whole statement. */
  public static Circuit of(Circuit circuit, int level) {
    int counter = circuit.wires();
    Angle unit = Angle.of(1, 1L << level);
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : circuit.gates()) {
      if (gate.kind() == Gate.Kind.P && gate.angle().level() == level) {
        gates.addAll(Gate.phases(gate.angle().minus(unit), gate.controls()));
        gates.add(Gate.phase(unit.times(2), ArrayUtils.add(gate.controls(), counter)));
        gates.add(Gate.controlledX(gate.controls(), counter));
      } else {
        gates.add(gate);
      }
      if (gate.kind() == Gate.Kind.H && level == 2) {
        gates.addAll(rootTwoSign(counter));
      }
    }
    return new Circuit(counter + 1, gates);
  }

  /** The gates after each h, which make up for the root of 2 changing sign with the counter. */
  public static List<Gate> rootTwoSign(int counter) {
    Gate hadamard = Gate.h(counter);
    Gate quarterTurn = Gate.phase(Angle.HALF_PI, counter);
    return List.of(hadamard, quarterTurn.inverse(), hadamard, quarterTurn, hadamard);
  }
}
