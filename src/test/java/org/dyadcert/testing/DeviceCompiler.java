package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.clifford.TwinCancellation;

/** Spells x gates as a compiler does for a device whose wires lie in a line. */
public final class DeviceCompiler {
  /** The device's gate on two wires. With CZ, each h is also spelled through the root of X. */
  public enum Basis {
    CX,
    CZ
  }

  private static final String TOFFOLI =
      "h[2] x[1,2] p(7/4)[2] x[0,2] p(1/4)[2] x[1,2] p(7/4)[2] x[0,2] p(1/4)[1] p(1/4)[2] h[2]"
          + " x[0,1] p(1/4)[0] p(7/4)[1] x[0,1]";
  private static final String RELATIVE_TOFFOLI =
      "h[2] p(1/4)[2] x[1,2] p(7/4)[2] x[0,2] p(1/4)[2] x[1,2] p(7/4)[2] h[2]";
  private static final String HADAMARD = "p(7/4)[] p(1/2)[0] h[0] p(1/2)[0] h[0] p(1/2)[0]";

  private DeviceCompiler() {}

  /** Equal on inputs where the wires from {@code ancilla} on, which wide gates use, are 0. */
  public static List<Gate> compile(List<Gate> gates, int wires, int ancilla, Basis basis) {
    List<Gate> routed = TwinCancellation.of(route(decompose(gates, ancilla), wires));
    if (basis == Basis.CX) {
      return routed;
    }
    List<Gate> withCz = new ArrayList<>();
    for (Gate gate : routed) {
      boolean isCnot = gate.width() == 2;
      withCz.addAll(isCnot ? on("h[1] z[0,1] h[1]", gate.wires()) : List.of(gate));
    }
    List<Gate> spelled = new ArrayList<>();
    for (Gate gate : TwinCancellation.of(withCz)) {
      spelled.addAll(gate.kind() == Gate.Kind.H ? on(HADAMARD, gate.target()) : List.of(gate));
    }
    return spelled;
  }

  /** A wide gate becomes a chain of relative-phase Toffolis, a true one, and the chain undone. */
  public static List<Gate> decompose(List<Gate> gates, int ancilla) {
    List<Gate> spelled = new ArrayList<>();
    for (Gate gate : gates) {
      if (gate.width() < 3) {
        spelled.add(gate);
        continue;
      }
      List<Gate> chain = new ArrayList<>();
      int product = gate.wire(0);
      for (int place = 1; place < gate.controlCount() - 1; place++) {
        chain.addAll(on(RELATIVE_TOFFOLI, product, gate.wire(place), ancilla + place - 1));
        product = ancilla + place - 1;
      }
      spelled.addAll(chain);
      spelled.addAll(on(TOFFOLI, product, gate.wire(gate.controlCount() - 1), gate.target()));
      spelled.addAll(Circuit.inverse(chain));
    }
    return spelled;
  }

  private static List<Gate> on(String gates, int... wires) {
    return Circuit.parse(wires.length, gates).gates().stream()
        .map(gate -> gate.renamed(wire -> wires[wire]))
        .toList();
  }

  /** Swaps each control next to its target, and in the end every wire home. */
  private static List<Gate> route(List<Gate> gates, int wires) {
    Integer[] place = IntStream.range(0, wires).boxed().toArray(Integer[]::new);
    List<Gate> routed = new ArrayList<>();
    for (Gate gate : gates) {
      while (gate.width() == 2 && Math.abs(place[gate.wire(0)] - place[gate.target()]) > 1) {
        int from = place[gate.wire(0)];
        int to = from + Integer.signum(place[gate.target()] - from);
        routed.addAll(Circuit.swap(from, to));
        place[Arrays.asList(place).indexOf(to)] = from;
        place[gate.wire(0)] = to;
      }
      routed.add(gate.renamed(wire -> place[wire]));
    }
    List<Gate> away = Relaxation.NONE.withPermutation(List.of(place)).suffix();
    return Circuit.concat(routed, Circuit.inverse(away));
  }
}
