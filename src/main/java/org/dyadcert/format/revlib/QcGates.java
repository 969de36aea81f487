package org.dyadcert.format.revlib;

import java.util.List;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.Radians;
import org.dyadcert.format.gates.Rotations;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** The gates that .qc and .tfc have built in. */
final class QcGates {
  private QcGates() {}

  /** The gate with that name on that many operands. Those that it does not take are controls. */
  static Operation named(Token name, int operands) {
    String lower = name.lowerCase();
    int letters = NamedWires.lettersOf(lower);
    return switch (letters < lower.length() ? lower.substring(0, letters) + "#" : lower) {
      case "h" -> alone(Operation.H, name, operands);
      case "x", "tof", "toffoli", "cnot", "not", "t#" -> Operation.X;
      case "cx", "ccx" -> onWires(lower.length(), Operation.X, name, operands);
      case "cz", "ccz" -> onWires(lower.length(), Operation.MINUS_IDENTITY, name, operands);
      case "y" -> Operation.Y;
      // Every wire of a Z is a control, so the last one can be negative too.
      case "z" -> operands == 0 ? Operation.Z : Operation.MINUS_IDENTITY;
      case "swap", "f", "f#", "fred", "fredkin" -> Operation.SWAP;
      case "s" -> Rotations.p(Radians.HALF_PI);
      case "v", "v#" -> Operation.SQRT_X;
      // With more operands, some tools read T as Toffoli and P as Peres.
      case "p" -> alone(Rotations.p(Radians.HALF_PI), name, operands);
      case "t" -> alone(Rotations.p(Radians.QUARTER_PI), name, operands);
      default ->
          throw name.error(
              "no subcircuit, and "
                  + GateCollector.GATE_SET
                  + " (H, X, Y, Z, S, P, T, V, Rx, Ry, Rz, tof, cnot, not, tN, swap, fred, fN)");
    };
  }

  /** Rz is the phase on 1, as in Feynman, where Rz(pi/4) is T. Rx and Ry are its conjugates. */
  static Operation rotation(Token name, Radians angle, int operands) {
    Operation.Use phase = Operation.Use.of(Rotations.p(angle), 0);
    Operation.Use h = Operation.Use.of(Operation.H, 0);
    Operation.Use s = Operation.Use.whole(Rotations.p(Radians.HALF_PI), 1);
    Operation.Use sInverse = Operation.Use.whole(s.operation(), -1);
    List<Operation.Use> body =
        switch (name.lowerCase()) {
          case "rz" -> List.of(phase);
          case "rx" -> List.of(h, phase, h);
          case "ry" -> List.of(sInverse, h, phase, h, s);
          default -> throw name.error("only Rx, Ry and Rz take an angle");
        };
    return alone(Operation.sequence(name, 1, body), name, operands);
  }

  /** An operation that takes no controls. */
  static Operation alone(Operation operation, Token name, int operands) {
    return onWires(operation.arity, operation, name, operands);
  }

  private static Operation onWires(int count, Operation operation, Token name, int operands) {
    if (operands != count) {
      throw name.error("expected " + count + " operand(s), and found " + operands);
    }
    return operation;
  }

  /** The value of an angle as .qc spells it: {@code 0.785}, {@code -pi/4} or {@code 3pi/2^4}. */
  static WrittenNumber angle(Token written) {
    String text = written.lowerCase().replace("π", "pi").replace(" ", "");
    int slash = text.indexOf('/');
    String above = slash < 0 ? text : text.substring(0, slash);
    String[] below = (slash < 0 ? "1" : text.substring(slash + 1)).split("\\^", 2);
    WrittenNumber value = WrittenNumber.of(1);
    if (above.endsWith("pi")) {
      value = WrittenNumber.PI;
      above = above.substring(0, above.length() - (above.endsWith("*pi") ? 3 : 2));
      above += above.isEmpty() || above.equals("-") || above.equals("+") ? "1" : "";
    }
    WrittenNumber divisor = decimal(below[0], written);
    divisor = below.length == 1 ? divisor : divisor.toThe(decimal(below[1], written));
    return value.times(decimal(above, written)).times(divisor.reciprocal());
  }

  static WrittenNumber decimal(String digits, Token blamed) {
    return WrittenNumber.parse(digits)
        .orElseThrow(() -> blamed.error("expected an angle, as in Rz(-pi/4), Rz(3pi/2^4) or q1:4"));
  }

  /** What to say of a file with this rotation. */
  static String phaseNote(Token rotation) {
    return "note: "
        + rotation.source().name()
        + ": tools "
        + CircuitFile.DISPUTED_PHASE
        + " "
        + Source.quote(rotation.text())
        + " at line "
        + rotation.line()
        + "; it is read so that Rz(pi/4) is T";
  }
}
