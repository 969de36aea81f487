package org.dyadcert.format.quipper;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.Radians;
import org.dyadcert.format.gates.Rotations;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/** The gates that Quipper names. */
final class QuipperGates {
  private final AngleReader angles;

  QuipperGates(AngleReader angles) {
    this.angles = angles;
  }

  /** A QGate on that many wires. */
  static Operation named(Token name, int wires) {
    return switch (name.text()) {
      case "not", "X" -> Operation.X;
      case "H" -> Operation.H;
      case "Y" -> Operation.Y;
      case "Z" -> Operation.Z;
      case "S" -> Rotations.p(Radians.HALF_PI);
      case "T" -> Rotations.p(Radians.QUARTER_PI);
      // Quipper spells its V as H S* H, the inverse of the square root that other formats mean.
      case "V" -> of(name, 1, Operation.Use.whole(Operation.SQRT_X, -1));
      case "swap" -> Operation.SWAP;
      case "omega" -> of(name, 1, Operation.Use.of(Operation.phase(Radians.QUARTER_PI)));
      case "iX" ->
          of(
              name,
              1,
              Operation.Use.of(Operation.X, 0),
              Operation.Use.of(Operation.phase(Radians.HALF_PI)));
      case "W" -> {
        Operation.Use cnot = Operation.Use.of(Operation.X, 0, 1);
        yield of(name, 2, cnot, Operation.Use.of(Operation.H, 1, 0), cnot);
      }
      case "multinot" -> {
        Operation.Use[] nots = new Operation.Use[wires];
        Arrays.setAll(nots, wire -> Operation.Use.of(Operation.X, wire));
        yield of(name, wires, nots);
      }
      default ->
          throw name.error(
              GateCollector.GATE_SET + " (not, X, Y, Z, H, S, T, V, W, iX, omega, swap, multinot)");
    };
  }

  /** A QRot. */
  Operation rotation(Token name, Token parameter) {
    WrittenNumber value = number(parameter);
    return switch (name.text()) {
      case "exp(-i%Z)" -> Rotations.rz(angles.read(value, parameter).times(2));
      // R(2pi/%) is the phase 2 pi over the parameter.
      case "R(2pi/%)" ->
          Rotations.p(
              angles.read(
                  WrittenNumber.PI.times(WrittenNumber.of(2)).times(value.reciprocal()),
                  parameter));
      default -> throw name.error(GateCollector.GATE_SET + " (exp(-i%Z), R(2pi/%))");
    };
  }

  /** A GPhase, whose parameter counts in units of pi. */
  Operation globalPhase(Token parameter) {
    return Operation.phase(angles.read(WrittenNumber.PI.times(number(parameter)), parameter));
  }

  private static Operation of(Token name, int arity, Operation.Use... body) {
    return Operation.sequence(name, arity, List.of(body));
  }

  private static WrittenNumber number(Token digits) {
    return WrittenNumber.parse(digits.text()).orElseThrow(() -> digits.error("expected a number"));
  }
}
