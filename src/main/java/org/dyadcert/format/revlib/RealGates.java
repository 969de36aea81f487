package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.Radians;
import org.dyadcert.format.gates.Rotations;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/** The gates of .real, each written as letters, a count of operands, and for some ":divisor". */
final class RealGates {
  private final NamedWires wires;
  private final AngleReader angles;
  private final GateCollector gates = new GateCollector();
  private @Nullable Token firstRz;

  RealGates(NamedWires wires, boolean roundAngles) {
    this.wires = wires;
    this.angles = new AngleReader(roundAngles);
  }

  void add(Token written, List<Token> operands) {
    int colon = written.text().indexOf(':');
    Token name = colon < 0 ? written : written.part(0, colon);
    int letters = NamedWires.lettersOf(name.text());
    String kind = name.part(0, letters).lowerCase();
    Operation operation =
        colon < 0 ? fixed(kind, written) : rotation(kind, written, colon, operands);
    boolean peres = kind.startsWith("p");
    int length = name.text().length();
    int stated = letters < length ? name.part(letters, length).natural() : operands.size();
    if (stated != operands.size() || (peres && stated != 3)) {
      int expected = peres ? 3 : stated;
      throw name.error("expected " + expected + " operand(s), and found " + operands.size());
    }
    boolean inverted = kind.length() == 2 && (kind.endsWith("+") || kind.endsWith("i"));
    Operation.Use use = wires.use(operation, name, operands, inverted ? -1 : 1);
    if (!peres) {
      gates.add(use, name);
      return;
    }
    Operation.Use cnot = wires.use(operation, name, operands.subList(0, 2), 1);
    gates.add(inverted ? cnot : use, name);
    gates.add(inverted ? use : cnot, name);
  }

  private static Operation fixed(String kind, Token name) {
    return switch (kind) {
      case "t", "x", "p", "pi", "p+" -> Operation.X;
      case "f" -> Operation.SWAP;
      case "h" -> Operation.H;
      case "y" -> Operation.Y;
      case "z" -> Operation.Z;
      case "s", "s+", "si" -> Rotations.p(Radians.HALF_PI);
      case "v", "v+", "vi" -> Operation.SQRT_X;
      default -> throw unknown(name);
    };
  }

  /** The angle is pi over the number after the colon. */
  private Operation rotation(String kind, Token written, int colon, List<Token> operands) {
    WrittenNumber divisor = QcGates.decimal(written.text().substring(colon + 1), written);
    Radians angle = angles.read(WrittenNumber.PI.times(divisor.reciprocal()), written);
    if (kind.equals("rz") && firstRz == null) {
      firstRz = written;
    }
    return switch (kind) {
      case "q" -> Rotations.p(angle);
      case "rx" -> Rotations.rx(angle);
      case "ry" -> Rotations.ry(angle);
      // Its global phase is disputed, and a control would make that matter.
      case "rz" -> QcGates.alone(Rotations.p(angle), written, operands.size());
      default -> throw unknown(written);
    };
  }

  private static BadInputException unknown(Token name) {
    return name.error(
        GateCollector.GATE_SET
            + " (t, f, p, pi, h, x, y, z, s, s+, v, v+, and q, rx, ry or rz as in q1:4)");
  }

  CircuitFile finish(Source source, Layout layout, List<String> ofHeader) {
    List<String> notes = new ArrayList<>(ofHeader);
    angles.addNote(source, notes);
    if (firstRz != null) {
      notes.add(QcGates.phaseNote(firstRz));
    }
    return gates.finish(source, layout, notes);
  }
}
