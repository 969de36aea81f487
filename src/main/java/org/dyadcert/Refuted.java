package org.dyadcert;

import org.dyadcert.check.Claim;
import org.dyadcert.number.Angle;
import org.dyadcert.refute.verify.RefutationVerifier;

/** Holding one means that exact computation has shown a claim false. */
public final class Refuted {
  final RefutationVerifier.Refuted verified;

  Refuted(RefutationVerifier.Refuted verified) {
    this.verified = verified;
  }

  /** Returns the false claim. */
  public Claim claim() {
    return verified.claim();
  }

  /** Returns whether it is false with either sign. */
  public boolean upToSign() {
    return verified.relaxation().allowsPhase(Angle.PI);
  }

  /** Returns whether it is false with every global phase. */
  public boolean upToPhase() {
    return verified.relaxation().ignoresPhases();
  }

  /** Returns whether it is false with every order of the outputs. */
  public boolean upToPermutation() {
    return verified.relaxation().anyPermutation();
  }

  /** Returns the statement about "left" and "right", in one line. */
  public String statement() {
    boolean real = claim() instanceof Claim.Circuits;
    String phases =
        upToPhase() && !real ? ", with every global phase" : upToSign() ? ", with either sign" : "";
    return claim()
            .statement()
            .replace("left = right", "left and right are different")
            .replace("give the same probabilities", "can give different probabilities")
        + (verified.relaxation().measured().isPresent() ? "" : phases)
        + (upToPermutation() ? ", with every order of the outputs" : "");
  }
}
