package org.dyadcert;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Limits;

/**
 * Builds a circuit in code. Wires count from 0.
 *
 * <pre>{@code
 * Operator toffoli = new CircuitBuilder(3).h(2).z(0, 1, 2).h(2).build();
 * }</pre>
 */
public final class CircuitBuilder {
  private final int wires;
  private final List<Gate> gates = new ArrayList<>();

  /** Starts a circuit with no gates, on one wire or more. */
  public CircuitBuilder(int wires) {
    if (wires < 1 || wires > Limits.QUBITS) {
      throw new IllegalArgumentException("expected 1 to " + Limits.QUBITS + " wires, not " + wires);
    }
    this.wires = wires;
  }

  /** Appends a Hadamard gate. */
  public CircuitBuilder h(int wire) {
    return append(List.of(Gate.h(wire)));
  }

  /** Appends a NOT on the last wire, controlled by the others. */
  public CircuitBuilder x(int... controlsThenTarget) {
    if (controlsThenTarget.length == 0) {
      throw new IllegalArgumentException("x needs a target");
    }
    return append(List.of(Gate.x(controlsThenTarget)));
  }

  /** Appends a factor of -1 on the states in which all these wires are 1. */
  public CircuitBuilder z(int... on) {
    return append(List.of(Gate.z(on)));
  }

  /** Appends a swap of two wires under any controls, which is three x gates. */
  public CircuitBuilder swap(int a, int b, int... controls) {
    return append(Circuit.swap(a, b, controls));
  }

  private CircuitBuilder append(List<Gate> more) {
    gates.addAll(new Circuit(wires, more).gates());
    return this;
  }

  /** Returns the circuit so far. */
  public Operator build() {
    return new Operator(CircuitFile.of("circuit", new Circuit(wires, gates)));
  }
}
