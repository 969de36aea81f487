package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;

/** Spells a Clifford that does nothing on clean inputs as gates that an ancilla controls. */
final class AncillaGates {
  private final Tableau tableau;
  private final List<Gate> appended = new ArrayList<>();

  private AncillaGates(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Those gates, unless it does do something. The tableau is used up. */
  static Optional<List<Gate>> of(Tableau tableau, BitSet ancillas) {
    AncillaGates gates = new AncillaGates(tableau);
    for (int ancilla : ancillas.stream().toArray()) {
      gates.undoCnots(ancilla, ancillas);
    }
    for (int ancilla : ancillas.stream().toArray()) {
      gates.undoPhases(ancilla);
    }
    for (int wire = 0; wire < tableau.wires(); wire++) {
      if (!tableau.x(wire).equals(Pauli.x(wire)) || !tableau.z(wire).equals(Pauli.z(wire))) {
        return Optional.empty();
      }
    }
    return Optional.of(Circuit.inverse(gates.appended));
  }

  private void append(Gate gate) {
    tableau.append(gate);
    appended.add(gate);
  }

  /** One column of a Gaussian elimination, with only ancillas as pivots. */
  private void undoCnots(int ancilla, BitSet ancillas) {
    for (int other = ancillas.nextSetBit(ancilla + 1);
        other >= 0 && !tableau.z(ancilla).hasZ(ancilla);
        other = ancillas.nextSetBit(other + 1)) {
      if (tableau.z(other).hasZ(ancilla)) {
        append(Gate.x(other, ancilla));
      }
    }
    for (int wire = 0; wire < tableau.wires(); wire++) {
      if (wire != ancilla && tableau.z(wire).hasZ(ancilla)) {
        append(Gate.x(ancilla, wire));
      }
    }
  }

  private void undoPhases(int ancilla) {
    for (int wire : tableau.x(ancilla).zWires().stream().toArray()) {
      append(wire == ancilla ? Gate.phase(Angle.HALF_PI, wire) : Gate.z(ancilla, wire));
    }
    if (tableau.x(ancilla).quarterTurns() != 0) {
      append(Gate.z(ancilla));
    }
  }
}
