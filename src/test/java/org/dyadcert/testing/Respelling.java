package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;

/**
 * Rewrites Clifford+T circuits as an optimizer might, keeping the operator up to a global phase.
 */
public final class Respelling {
  private static final Angle T = Angle.QUARTER_PI;

  private Respelling() {}

  public static Circuit of(Circuit circuit, Random random) {
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : circuit.gates()) {
      gates.addAll(
          random.nextInt(3) == 0 ? List.of(gate) : respelled(gate, circuit.wires(), random));
    }
    for (int i = 0; i < 6 * gates.size() && gates.size() > 1; i++) {
      int at = random.nextInt(gates.size() - 1);
      if (gates.get(at).commutesPlainlyWith(gates.get(at + 1))) {
        Collections.swap(gates, at, at + 1);
      }
    }
    return new Circuit(circuit.wires(), gates);
  }

  private static List<Gate> respelled(Gate gate, int wires, Random random) {
    if (gate.width() == 0) {
      return List.of();
    }
    int a = gate.wire(0);
    int t = gate.wire(gate.width() - 1);
    Gate h = Gate.h(t);
    Gate s = Gate.phase(Angle.HALF_PI, t);
    if (gate.kind() == Gate.Kind.H) {
      return List.of(s, h, s, h, s);
    } else if (gate.kind() == Gate.Kind.X && gate.width() == 3) {
      int b = gate.wire(1);
      Gate ab = Gate.x(a, b);
      return List.of(
          h,
          Gate.x(b, t),
          Gate.phase(T.negate(), t),
          Gate.x(a, t),
          Gate.phase(T, t),
          Gate.x(b, t),
          Gate.phase(T.negate(), t),
          Gate.x(a, t),
          Gate.phase(T, b),
          Gate.phase(T, t),
          h,
          ab,
          Gate.phase(T, a),
          Gate.phase(T.negate(), b),
          ab);
    } else if (gate.kind() == Gate.Kind.X) {
      return gate.width() == 2
          ? List.of(Gate.h(a), h, Gate.x(t, a), Gate.h(a), h)
          : List.of(h, Gate.z(gate.wires()), h);
    } else if (gate.width() > 1) {
      return gate.kind() == Gate.Kind.Z ? List.of(h, Gate.x(gate.wires()), h) : List.of(gate);
    }
    int other = random.nextInt(wires);
    if (other == t) {
      return List.of(Gate.x(t), gate.inverse(), Gate.x(t));
    } else if (random.nextBoolean()) {
      return List.of(
          Gate.x(other, t),
          Gate.x(t, other),
          Gate.phase(gate.angle(), other),
          Gate.x(t, other),
          Gate.x(other, t));
    }
    return Circuit.concat(List.of(Gate.phase(T, t)), Gate.phases(gate.angle().minus(T), t));
  }
}
