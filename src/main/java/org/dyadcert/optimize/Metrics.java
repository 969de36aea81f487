package org.dyadcert.optimize;

import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.rewrite.model.Cost;

/** The size of a circuit. */
public record Metrics(int gates, long toffolis, int hadamards, int depth) {
  public static Metrics of(Circuit circuit) {
    int[] layers = new int[circuit.wires()];
    long toffolis = 0;
    int hadamards = 0;
    int depth = 0;
    for (Gate gate : circuit.gates()) {
      int layer = 0;
      for (int wire : gate.wires()) {
        layer = Math.max(layer, layers[wire] + 1);
      }
      for (int wire : gate.wires()) {
        layers[wire] = layer;
      }
      depth = Math.max(depth, layer);
      toffolis += gate.kind() == Gate.Kind.P ? 0 : Cost.toffolis(gate.width());
      hadamards += gate.kind() == Gate.Kind.H ? 1 : 0;
    }
    return new Metrics(circuit.size(), toffolis, hadamards, depth);
  }

  /** Fewer Toffolis, or as many and fewer gates. */
  public boolean isBetterThan(Metrics other) {
    return toffolis != other.toffolis ? toffolis < other.toffolis : gates < other.gates;
  }
}
