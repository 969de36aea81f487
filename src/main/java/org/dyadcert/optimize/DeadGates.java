package org.dyadcert.optimize;

import java.util.BitSet;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;

/** Drops the gates that no measured wire depends on, where they commute with all that is left. */
public final class DeadGates {
  /** Each dead gate passes the live ones after it, which is quadratic at worst. */
  private static final int MAX_STEPS = 200_000;

  private DeadGates() {}

  /** Keeps the first {@code fixed} gates in any case. Sets the offsets of all that it keeps. */
  public static Proof.OfCircuits dropped(
      Circuit circuit, int fixed, Relaxation measured, BitSet kept, Budget budget) {
    CircuitDerivation proof = new CircuitDerivation(circuit, budget);
    // What the live gates so far, from the end, and the measurements do with each wire.
    BitSet read = new BitSet();
    BitSet written = new BitSet();
    for (int wire : measured.measured().orElseThrow()) {
      read.set(wire);
    }
    for (int at = circuit.size() - 1; at >= 0; at--) {
      Gate gate = proof.gate(at);
      int[] reads = gate.kind() == Gate.Kind.H ? gate.wires() : gate.controls();
      boolean live = at < fixed;
      live |= gate.kind().hasTarget() && read.get(gate.target());
      for (int wire : reads) {
        live |= written.get(wire);
      }
      if (!live && proof.steps().size() < MAX_STEPS) {
        GateSteps.slide(proof, at, proof.size() - 1);
        proof.dropIdle(proof.size() - 1);
        continue;
      }
      kept.set(at);
      for (int wire : reads) {
        read.set(wire);
      }
      if (gate.kind().hasTarget()) {
        written.set(gate.target());
      }
    }
    return new Proof.OfCircuits(circuit, proof.circuit(), measured, proof.steps());
  }
}
