package org.dyadcert.format.qasm;

import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateRecogniser;
import org.dyadcert.number.Angle;

/**
 * The names under which gates are written. What version 2 lacks is defined in the file, in a form
 * that the reader works out to be the same single gate.
 */
final class WrittenGates {
  private static final String GLOBAL_PHASE = "global_phase";
  private static final String CONTROLLED_X = "mcx_";
  private static final String CONTROLLED_PHASE = "mcu1_";

  private WrittenGates() {}

  static boolean isInQelib1(Gate gate) {
    return gate.width() > 0 && gate.width() <= (gate.kind() == Gate.Kind.X ? 3 : 2);
  }

  static boolean fitsVersion2(Gate gate) {
    return gate.width() <= (gate.kind() == Gate.Kind.P ? 2 : GateRecogniser.MAX_WIRES);
  }

  /** Whether {@link #definitionsFor} may take this name. */
  static boolean mayBeDefined(String name) {
    return name.equals(GLOBAL_PHASE)
        || name.startsWith(CONTROLLED_X)
        || name.startsWith(CONTROLLED_PHASE);
  }

  /** The call up to its operands. */
  static String of(Gate gate, boolean version3) {
    int controls = gate.width() - 1;
    if (controls < 0) {
      return (version3 ? "gphase" : GLOBAL_PHASE) + argument(gate.angle());
    } else if (!version3 && !isInQelib1(gate)) {
      return gate.kind() == Gate.Kind.X
          ? xOn(gate.width())
          : phaseOn(gate.width()) + argument(gate.angle());
    }
    String base =
        switch (gate.kind()) {
          case H -> "h";
          case X -> "x";
          case Z -> "z";
          case P -> phase(gate.angle(), controls == 0, version3);
        };
    return isInQelib1(gate) ? "c".repeat(controls) + base : "ctrl(" + controls + ") @ " + base;
  }

  private static String phase(Angle angle, boolean alone, boolean version3) {
    return switch (alone ? angle.toString() : "") {
      case "1/2" -> "s";
      case "3/2" -> "sdg";
      case "1/4" -> "t";
      case "7/4" -> "tdg";
      default -> (version3 ? "p" : "u1") + argument(angle);
    };
  }

  /** The angle above -pi and up to pi, as in "(-3*pi/8)". */
  private static String argument(Angle angle) {
    long k = angle.numerator();
    return "("
        + AngleReader.spell(
            k > angle.denominator() ? k - 2L * angle.denominator() : k, angle.denominator())
        + ")";
  }

  /** Those that the circuit needs in version 2. Each width is built from the one below. */
  static String definitionsFor(Circuit circuit) {
    boolean global = false;
    int widest = 0;
    for (Gate gate : circuit.gates()) {
      global |= gate.width() == 0;
      widest = isInQelib1(gate) ? widest : Math.max(widest, gate.width());
    }
    StringBuilder text = new StringBuilder();
    if (global) {
      text.append("gate " + GLOBAL_PHASE + "(theta) a { u1(theta) a; x a; u1(theta) a; x a; }\n");
    }
    for (int width = 3; width <= widest; width++) {
      String wires = controls(width - 1) + ",b";
      text.append(
          "gate " + phaseOn(width) + "(theta) " + wires + " { " + halved("theta", width) + "}\n");
      if (width > 3) {
        // A call of the phase alone would be worked out as a Z, and leave three gates.
        text.append(
            "gate " + xOn(width) + " " + wires + " { h b; " + halved("pi", width) + "h b; }\n");
      }
    }
    return text.toString();
  }

  /** A phase on that many wires, from half of it on fewer. */
  private static String halved(String angle, int width) {
    String last = "a" + (width - 2);
    String flip = xOn(width - 1) + " " + controls(width - 1) + "; ";
    return ("cu1(" + angle + "/2) " + last + ",b; " + flip)
        + ("cu1(-" + angle + "/2) " + last + ",b; " + flip)
        + (phaseOn(width - 1) + "(" + angle + "/2) " + controls(width - 2) + ",b; ");
  }

  private static String controls(int count) {
    return count == 1 ? "a0" : controls(count - 1) + ",a" + (count - 1);
  }

  private static String xOn(int width) {
    return width > 3 ? CONTROLLED_X + width : "c".repeat(width - 1) + "x";
  }

  private static String phaseOn(int width) {
    return width > 2 ? CONTROLLED_PHASE + width : "cu1";
  }
}
