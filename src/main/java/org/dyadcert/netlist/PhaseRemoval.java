package org.dyadcert.netlist;

import java.util.BitSet;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Takes the z and p gates out of a circuit without H. A measured claim drops them. Any other adds
 * them up in a binary counter on scratch wires, and ends with one phase for each of its digits: two
 * circuits then have the same phases if their counters are equal.
 */
final class PhaseRemoval {
  private PhaseRemoval() {}

  /** For a measured claim. The spare wire is a scratch wire that nothing touches. */
  static void drop(CircuitDerivation proof, int spare) {
    for (int at = proof.size() - 1; at >= 0; at--) {
      if (!proof.gate(at).kind().hasTarget()) {
        GateSteps.copyToScratch(proof, at, spare);
        proof.dropIdle(at + 2);
        proof.move(at + 1, proof.size() - 1);
        proof.dropIdle(proof.size() - 1);
        proof.dropIdle(at);
      }
    }
  }

  /** Digit j, on the scratch wire {@code first + j}, has the angle -pi / 2^j. */
  static void count(CircuitDerivation proof, int first, int digits) {
    for (int digit = 0; digit < digits; digit++) {
      proof.insertIdle(proof.size(), Gate.phase(Angle.of(-1, 1L << digit), first + digit));
    }
    for (int at = 0; at < proof.size() - digits; at++) {
      Gate phase = proof.gate(at);
      if (!phase.kind().hasTarget()) {
        // An x on the finest digit takes the angle's last bit, and leaves a coarser phase as carry.
        int digit = phase.angle().level();
        proof.move(proof.size() - digits + digit, at);
        proof.insertIdle(at + 1, Gate.controlledX(phase.controls(), first + digit));
        int left = GateSteps.exchange(proof, at);
        GateSteps.slide(proof, at + 2 + left, at + 3);
        GateSteps.merge(proof, at + 2);
        GateSteps.slide(proof, at + 1, proof.size() - digits + digit);
      }
    }
  }

  /** The phase that a circuit gives the input 0. */
  static Angle atZero(Circuit circuit) {
    BitSet state = new BitSet();
    Angle phase = Angle.ZERO;
    for (Gate gate : circuit.gates()) {
      boolean fires = true;
      for (int control : gate.controls()) {
        fires &= state.get(control);
      }
      if (fires && gate.kind().hasTarget()) {
        state.flip(gate.target());
      } else if (fires) {
        phase = phase.plus(gate.angle());
      }
    }
    return phase;
  }
}
