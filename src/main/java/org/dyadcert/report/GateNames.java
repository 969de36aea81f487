package org.dyadcert.report;

import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;

/** Gates as people name them: T and S, and other angles from -pi to pi. */
final class GateNames {
  static final String LEGEND =
      "T, Tdg, S and Sdg are the certificate's p(1/4), p(7/4), p(1/2) and p(3/2); P(a)[wires] is"
          + " the factor e^(i*a) where all those wires are 1";

  private GateNames() {}

  static List<String> of(List<Gate> gates) {
    return gates.stream().map(GateNames::of).toList();
  }

  static String of(Gate gate) {
    String spelled = gate.toString();
    return switch (gate.kind()) {
      case H, X, Z -> spelled;
      case P -> phase(gate) + spelled.substring(spelled.indexOf('['));
    };
  }

  private static String phase(Gate gate) {
    boolean negative = gate.angle().numerator() > gate.angle().denominator();
    Angle size = negative ? gate.angle().negate() : gate.angle();
    if (gate.width() > 0 && (size.equals(Angle.QUARTER_PI) || size.equals(Angle.HALF_PI))) {
      return (size.equals(Angle.HALF_PI) ? "S" : "T") + (negative ? "dg" : "");
    }
    String multiple = size.numerator() == 1 ? "" : "" + size.numerator();
    return "P(" + (negative ? "-" : "") + multiple + "pi/" + size.denominator() + ")";
  }
}
