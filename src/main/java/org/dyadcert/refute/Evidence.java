package org.dyadcert.refute;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.number.Cyclotomic;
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
  public record Witness(BitSet input, BitSet output, Cyclotomic left, Cyclotomic right) {}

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

  /**
   * Whether the numbers of H's alone show a difference. With phase gates they do not: (HS)^3 is a
   * phase.
   */
  public static boolean differInParity(Question question) {
    return !question.has(Gate.Kind.P)
        && question.allowed().measured().isEmpty()
        && (question.left().count(Gate.Kind.H) + question.right().count(Gate.Kind.H)) % 2 == 1;
  }
}
