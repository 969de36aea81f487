package org.dyadcert.prove.goal;

import org.dyadcert.proof.Proof;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.refute.Evidence;

/** The answer to a question about circuits. It is not believed until it is checked. */
public sealed interface Decision {
  /** A proof of the claim, with the sign and the permutation that were found. */
  record Equal(Proof.OfCircuits proof) implements Decision {}

  /** Evidence against the claim, and the gates that did not cancel. */
  record Different(Evidence evidence, Leftovers leftovers) implements Decision {}
}
