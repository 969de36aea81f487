package org.dyadcert.refute;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Residue;
import org.dyadcert.refute.verify.ResidueWitnesses;
import org.dyadcert.simulate.Residues;
import org.dyadcert.simulate.TouchedWires;

/**
 * Compares the probabilities of single wires modulo a prime. That is for a measured claim or a free
 * order of the outputs, where the wires are few but exact states are too long.
 */
public final class WireSearch {
  private static final int INPUTS = 3;

  private WireSearch() {}

  /** The question is not plain, and names no fixed permutation. */
  public static Optional<Evidence> run(Question question, Budget budget) {
    TouchedWires touched = new TouchedWires(question.miter());
    long affordable =
        InputSearch.Effort.THOROUGH.residuePasses(question.miter().size(), touched.count());
    int dirty = touched.index(question.allowed().ancillaSet());
    SplittableRandom random = new SplittableRandom(0);
    for (int tried = 0; tried < Math.min(INPUTS, affordable); tried++) {
      int input = random.nextInt(1 << touched.count()) & ~dirty;
      Residues left = touched.run(question.left().gates(), input, budget);
      Residues right = touched.run(question.right().gates(), input, budget);
      if (ResidueWitnesses.wiresDiffer(question, touched, left, right)) {
        Evidence.Witness<Residue> witness =
            new Evidence.Witness<>(touched.basis(input), new BitSet(), left.get(0), right.get(0));
        return Optional.of(new Evidence(question, new Evidence.Remainders(List.of(witness))));
      }
    }
    return Optional.empty();
  }
}
