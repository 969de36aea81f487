package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.Format;
import org.dyadcert.number.Angle;

/** Spells a phase that .qc, .tfc or .real has no name for, by gates that it has. */
public final class PhaseSpelling {
  private PhaseSpelling() {}

  /**
   * Gates with the same product. The gate itself, if it has a name or no spelling is fine enough.
   */
  public static List<Gate> of(Gate gate, Format format) {
    Angle angle = gate.angle();
    if (RevlibWriter.nameOf(gate, format).isPresent()) {
      return List.of(gate);
    }
    List<Gate> gates = new ArrayList<>();
    if (gate.width() == 0) {
      for (int side = 0; side < 2; side++) {
        gates.addAll(of(Gate.phase(angle, 0), format));
        gates.add(Gate.x(0));
      }
    } else if (format == Format.REAL) {
      // It has pi/d and -pi/d under any controls. Taking the nearer neighbour gives the fewest.
      Angle unit = Angle.of((angle.numerator() & 2) == 0 ? 1 : -1, angle.denominator());
      gates.add(Gate.phase(unit, gate.wires()));
      gates.addAll(of(Gate.phase(angle.minus(unit), gate.wires()), format));
    } else if (angle.level() + gate.width() - 1 > Angle.MAX_LEVEL) {
      gates.add(gate);
    } else {
      // It has any phase on one wire. With c the product of the others, 2ct = t - (t xor c) + c.
      int[] wires = gate.wires();
      int last = wires[wires.length - 1];
      Angle half = angle.half();
      gates.addAll(
          List.of(
              Gate.phase(half, last),
              Gate.x(wires),
              Gate.phase(half.negate(), last),
              Gate.x(wires)));
      gates.addAll(of(Gate.phase(half, Arrays.copyOf(wires, wires.length - 1)), format));
    }
    return gates;
  }
}
