package org.dyadcert;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Limits;
import org.dyadcert.number.Angle;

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

  /** Appends T, which is {@code p(1, 4, wire)}. */
  public CircuitBuilder t(int wire) {
    return p(1, 4, wire);
  }

  /** Appends the inverse of T. */
  public CircuitBuilder tdg(int wire) {
    return p(-1, 4, wire);
  }

  /** Appends S, which is {@code p(1, 2, wire)}. */
  public CircuitBuilder s(int wire) {
    return p(1, 2, wire);
  }

  /** Appends the inverse of S. */
  public CircuitBuilder sdg(int wire) {
    return p(-1, 2, wire);
  }

  /**
   * Appends a factor of e^(iπk/d) on the states in which all these wires are 1. On no wire it is a
   * global phase. A multiple of 2π appends no gate, and an odd multiple of π appends a z.
   *
   * @param k any whole number
   * @param d a power of 2, from 1 to 2^30
   */
  public CircuitBuilder p(long k, long d, int... on) {
    new Circuit(wires, List.of(Gate.z(on))); // Refuses bad wires, even where no gate results.
    return append(Gate.phases(Angle.of(k, d), on));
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
