package org.dyadcert.format.gates;

import static org.dyadcert.format.gates.Radians.HALF_PI;
import static org.dyadcert.format.gates.Radians.QUARTER_PI;
import static org.dyadcert.format.gates.Radians.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.format.gates.Operation.Use;
import org.jspecify.annotations.Nullable;

/** The standard gates on several wires that are not a smaller gate under controls. */
final class EntanglingGates {
  private EntanglingGates() {}

  static @Nullable Operation named(String name, List<Radians> angles) {
    Radians a = angles.isEmpty() ? ZERO : angles.get(0);
    Radians last = angles.isEmpty() ? ZERO : angles.get(angles.size() - 1);
    return switch (name + "/" + angles.size()) {
      case "rccx/0" -> relativePhaseToffoli(2, "HT1t0T1tH");
      case "rc3x/0", "rcccx/0" -> relativePhaseToffoli(3, "HT2tH0T1t0T1tHT2tH");
      case "dcx/0" -> inTurn(cx(0, 1), cx(1, 0));
      case "iswap/0" -> swapWithPhase(HALF_PI);
      case "pswap/1" -> swapWithPhase(a);
      case "ecr/0" ->
          inTurn(
              phase(HALF_PI, 0),
              Use.of(Operation.SQRT_X, 1),
              cx(0, 1),
              Use.of(Operation.X, 0),
              Use.of(Operation.gatheredPhase(QUARTER_PI.negate())));
      case "rxx/1", "xx/1" -> aboutPaulis("XX", a);
      case "ryy/1", "yy/1" -> aboutPaulis("YY", a);
      case "rzz/1", "zz/1", "RZZ/1" -> aboutPaulis("ZZ", a);
      case "rzx/1" -> aboutPaulis("ZX", a);
      case "Rxxyyzz/3" ->
          inTurn(
              Use.whole(aboutPaulis("XX", a), 1),
              Use.whole(aboutPaulis("YY", angles.get(1)), 1),
              Use.whole(aboutPaulis("ZZ", last), 1));
      case "ZZ/0" -> aboutPaulis("ZZ", HALF_PI);
      case "xx_plus_yy/2" -> exchange(a, last, true);
      case "xx_minus_yy/2" -> exchange(a, last, false);
      case "xy/1" -> exchange(a.negate(), ZERO, true);
      case "cphaseshift00/1" -> phaseWhere(false, false, a);
      case "cphaseshift01/1" -> phaseWhere(false, true, a);
      case "cphaseshift10/1" -> phaseWhere(true, false, a);
      default -> null;
    };
  }

  /** exp(-i theta P/2), where P has one letter for each wire. */
  private static Operation aboutPaulis(String letters, Radians theta) {
    List<Use> frame = new ArrayList<>();
    for (int wire = 0; wire < 2; wire++) {
      if (letters.charAt(wire) == 'Y') {
        frame.add(phase(HALF_PI.negate(), wire));
      }
      if (letters.charAt(wire) != 'Z') {
        frame.add(Use.of(Operation.H, wire));
      }
    }
    frame.add(cx(0, 1));
    return Operation.conjugated(2, frame, List.of(Use.of(Rotations.rz(theta), 1)));
  }

  /** A rotation between 01 and 10, or between 00 and 11, about an axis that beta turns. */
  private static Operation exchange(Radians theta, Radians beta, boolean oddStates) {
    Operation turn = Rotations.u(theta, beta.minus(HALF_PI), HALF_PI.minus(beta), ZERO, true);
    Use core = new Use(turn, new boolean[] {oddStates}, new int[] {0, 1}, 1);
    return Operation.conjugated(2, List.of(cx(1, 0)), List.of(core));
  }

  /** The states 01 and 10 change places, and get the phase. */
  private static Operation swapWithPhase(Radians angle) {
    return Operation.conjugated(2, List.of(cx(1, 0)), List.of(cx(0, 1), phase(angle, 0)));
  }

  private static Operation phaseWhere(boolean first, boolean second, Radians angle) {
    return inTurn(
        new Use(Operation.phase(angle), new boolean[] {first, second}, new int[] {0, 1}, 1));
  }

  /**
   * Toffolis up to phases, which exporters use in pairs. Each is a row of gates on its last wire:
   * H, T, T inverted, or a NOT under the wire with that number.
   */
  private static Operation relativePhaseToffoli(int target, String row) {
    List<Use> body = new ArrayList<>();
    for (int at = 0; at < row.length(); at++) {
      char gate = row.charAt(at);
      body.add(
          switch (gate) {
            case 'H' -> Use.of(Operation.H, target);
            case 'T' -> phase(QUARTER_PI, target);
            case 't' -> phase(QUARTER_PI.negate(), target);
            default -> cx(gate - '0', target);
          });
    }
    return Operation.spelled(target + 1, body);
  }

  private static Operation inTurn(Use... uses) {
    return Operation.spelled(2, List.of(uses));
  }

  private static Use cx(int control, int target) {
    return Use.of(Operation.X, control, target);
  }

  private static Use phase(Radians angle, int wire) {
    return Use.of(Operation.phase(angle), wire);
  }
}
