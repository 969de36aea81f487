package org.dyadcert.prove.goal;

import java.util.Optional;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.refute.Evidence;

/** The answer to a question about circuits. It is not believed until it is checked. */
public sealed interface Decision {
  /** A proof of the claim, with the sign and the permutation that were found. */
  record Equal(Proof.OfCircuits proof) implements Decision {}

  /**
   * Evidence against the claim.
   *
   * @param holdsWith a phase with which the circuits were proved equal on the way
   */
  record Different(Evidence evidence, Optional<Angle> holdsWith) implements Decision {
    public Different(Evidence evidence) {
      this(evidence, Optional.empty());
    }
  }
}
