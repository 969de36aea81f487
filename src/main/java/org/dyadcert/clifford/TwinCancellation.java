package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/** Merges each gate with its twin, where only gates that plainly commute with it stand between. */
public final class TwinCancellation {
  /** Keeps the time linear. */
  private static final int MAX_REACH = 4000;

  private TwinCancellation() {}

  /** What is left of some gates, with no proof. */
  public static List<Gate> of(List<Gate> gates) {
    List<Gate> kept = new ArrayList<>();
    for (Gate gate : gates) {
      kept.add(gate);
      int twin = twinOf(kept, kept.size() - 1, -1);
      if (twin >= 0) {
        kept.remove(kept.size() - 1);
        Angle sum = kept.remove(twin).angle().plus(gate.angle());
        kept.addAll(twin, Gate.phases(sum, gate.controls()));
      }
    }
    return kept;
  }

  /**
   * One pass over the gates from one offset up to another. Returns the offset where they now end.
   */
  public static int pass(CircuitDerivation proof, int from, int to) {
    int after = proof.size() - to;
    for (int coming = to - from; coming > 0; coming--) {
      towards(proof, proof.size() - after - coming, from - 1);
    }
    return proof.size() - after;
  }

  /**
   * Merges the gate at an offset into a twin, if there is one before a limit on either side.
   * Returns the offset that the twin had, or -1.
   */
  public static int towards(CircuitDerivation proof, int at, int limit) {
    int twin = twinOf(proof.gates(), at, limit);
    if (twin >= 0) {
      GateSteps.slide(proof, at, twin < at ? twin + 1 : twin - 1);
      GateSteps.merge(proof, twin < at ? twin : twin - 1);
    }
    return twin;
  }

  private static int twinOf(List<Gate> gates, int at, int limit) {
    Gate gate = gates.get(at);
    int direction = Integer.signum(limit - at);
    for (int other = at + direction;
        other != limit && Math.abs(other - at) < MAX_REACH;
        other += direction) {
      if (gate.mergesWith(gates.get(other))) {
        return other;
      } else if (!gate.commutesPlainlyWith(gates.get(other))) {
        break;
      }
    }
    return -1;
  }
}
