package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Scalar;

/** Equal circuits that look different, made without the product's rewriting. */
public final class Disguise {
  private Disguise() {}

  /** Inserts pairs and relators, turns X into H Z H, and shuffles disjoint neighbours. */
  public static List<Gate> of(Circuit circuit, Random random, double rate) {
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : circuit.gates()) {
      if (random.nextDouble() < rate) {
        gates.addAll(relator(random, circuit.wires()));
      }
      if (gate.kind() == Gate.Kind.X && random.nextDouble() < rate) {
        gates.addAll(List.of(Gate.h(gate.target()), Gate.z(gate.wires()), Gate.h(gate.target())));
      } else {
        gates.add(gate);
      }
    }
    for (int round = 0; round < 4 * gates.size() && gates.size() > 1; round++) {
      int at = random.nextInt(gates.size() - 1);
      if (!gates.get(at).sharesWireWith(gates.get(at + 1))) {
        Collections.swap(gates, at, at + 1);
      }
    }
    return gates;
  }

  /** A short circuit on up to three wires, repeated until it is the identity. */
  public static List<Gate> relator(Random random, int wires) {
    int[] on = random.ints(0, wires).distinct().limit(Math.min(3, wires)).toArray();
    Scalar[][] identity = Dense.of(new Circuit(on.length, List.of()));
    while (true) {
      List<Gate> period = Samples.circuit(random, on.length, 1 + random.nextInt(4)).gates();
      List<Gate> gates = new ArrayList<>();
      while (gates.size() < 24) {
        gates.addAll(period);
        if (Arrays.deepEquals(identity, Dense.of(new Circuit(on.length, gates)))) {
          return gates.stream().map(gate -> gate.renamed(wire -> on[wire])).toList();
        }
      }
    }
  }
}
