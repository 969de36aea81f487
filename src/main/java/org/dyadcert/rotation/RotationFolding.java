package org.dyadcert.rotation;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.dyadcert.limits.Budget;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Merges the rotations of one circuit with each other, until no two merge, and cancels the gates
 * that this frees. Gates on several wires that are not Clifford stay as they are, and a rotation
 * passes those that it commutes with.
 */
public final class RotationFolding {
  /** What follows the merges must still fit in the budget. */
  private static final long MAX_STEPS = Budget.DEFAULT_STEPS / 2;

  private RotationFolding() {}

  /**
   * Returns whether it went to the end. Otherwise it stopped between two merges, because the search
   * ran out of time or the proof is long. The global phase, if any, then stands last.
   */
  public static boolean run(CircuitDerivation proof, BitSet ancillas, Budget search) {
    RotationProver.requireFewWires(proof.wires());
    FreedGates.cancel(proof, ancillas);
    boolean ended = merge(proof, ancillas, search);
    FreedGates.cancel(proof, ancillas);
    return ended;
  }

  private static boolean merge(CircuitDerivation proof, BitSet ancillas, Budget search) {
    RotationMiter circuit = new RotationMiter(proof.wires(), proof.gates(), proof.size());
    PartnerSearch partners = new PartnerSearch(circuit, ancillas);
    PlanRunner runner = new PlanRunner(proof, 0, proof.size(), 0);
    for (int before = -1; before != circuit.rotations(); ) {
      before = circuit.rotations();
      Set<Pauli> seen = new HashSet<>(Set.of(Pauli.IDENTITY));
      for (int coming = circuit.size() - 1; coming >= 0; coming--) {
        if (search.expired() || proof.steps().size() > MAX_STEPS) {
          return false;
        }
        int place = circuit.size() - 1 - coming;
        Pauli axis = circuit.get(place).axis;
        // Among commuting rotations a search without a partner would go all the way back.
        if (axis != null && !seen.add(axis.withoutZ(ancillas))) {
          partners.mergeBack(place, true);
          runner.run(circuit.plan);
          circuit.plan.clear();
        }
      }
    }
    return true;
  }
}
