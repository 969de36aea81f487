package org.dyadcert.equivalence;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.algebra.Scalar;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Why a question's answer is no. With no witness, it is that one circuit has an odd number of H's
 * and the other an even number: then the entries of just one are rational.
 *
 * @param reduction if there is one, the witnesses are about its core
 */
public record Evidence(Question question, @Nullable Reduction reduction, List<Witness> witnesses) {
  /** An input, and an output on which the two sides have these amplitudes. */
  public record Witness(BitSet input, BitSet output, Scalar left, Scalar right) {}

  /**
   * A proof that the miter equals A, then a core, then the inverse of A.
   *
   * @param inverseFirst whether the miter is LEFT^-1 then RIGHT, and not LEFT then RIGHT^-1
   * @param conjugator the number of gates of A
   */
  public record Reduction(boolean inverseFirst, int conjugator, Proof.OfCircuits proof) {
    public List<Gate> core() {
      return proof.right().gates().subList(conjugator, proof.right().size() - conjugator);
    }
  }

  /** Whether the numbers of H's alone show a difference. */
  public static boolean differInParity(Question question) {
    int count = 0;
    for (Gate gate : Question.concat(question.left().gates(), question.right().gates())) {
      count += gate.kind() == Gate.Kind.H ? 1 : 0;
    }
    return count % 2 == 1;
  }
}
