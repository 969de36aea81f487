package org.dyadcert.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.OperatorFile;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.refute.verify.RefutationVerifier;

/** Ties a checked claim to two files, and to the relaxation that the caller allows. Trusted. */
public final class ClaimTie {
  private final Sides sides;

  public ClaimTie(Sides sides) {
    this.sides = sides;
  }

  /** Rejects a proved claim that is about other sides, or more relaxed than the options allow. */
  public void requireProvedBy(Claim claim) throws RejectedException {
    requireSame(claim);
    List<String> flags = sides.allowed.flagsMissingFor(Relaxation.of(claim));
    if (!flags.isEmpty()) {
      throw rejected(
          Rejection.Reason.RELAXATION_NOT_ALLOWED,
          "only the relaxations that were asked for",
          "a claim that needs " + String.join(" ", flags) + hint());
    }
  }

  /**
   * Rejects a refutation that is about other sides, or of a stricter claim than the options make.
   */
  public void requireRefutedBy(RefutationVerifier.Refuted refuted) throws RejectedException {
    requireSame(refuted.claim());
    if (!refuted.relaxation().covers(sides.allowed)) {
      throw rejected(
          Rejection.Reason.OTHER_CLAIM,
          "evidence against the claim as the flags relax it",
          "evidence against a stricter claim");
    }
  }

  private void requireSame(Claim claim) throws RejectedException {
    String expected =
        sides.left instanceof WordFile
            ? "words on n = " + sides.size
            : "circuits on " + sides.size + " wires";
    String found =
        claim instanceof Claim.Words words
            ? "words on n = " + words.n()
            : "circuits on "
                + (claim instanceof Claim.Circuits circuits
                    ? circuits.wires()
                    : ((Claim.GeneralCircuits) claim).wires())
                + " wires";
    if (!expected.equals(found)) {
      throw rejected(Rejection.Reason.OTHER_CLAIM, expected, found + hint());
    }
    requireSame("left", sides.left, claim.left());
    requireSame("right", sides.right, claim.right());
  }

  private void requireSame(String side, OperatorFile file, String claimed)
      throws RejectedException {
    String read =
        file instanceof WordFile word
            ? word.word().toString()
            : ((CircuitFile) file).circuit().toString();
    if (!read.equals(claimed)) {
      String[] expected = StringUtils.split(read, ' ');
      String[] found = StringUtils.split(claimed, ' ');
      int at = Arrays.mismatch(expected, found);
      String place =
          file instanceof CircuitFile circuit && at < expected.length
              ? circuit.placeOf(at)
              : file.name();
      throw rejected(
          Rejection.Reason.OTHER_CLAIM,
          (at < expected.length ? expected[at] : "the end")
              + " at offset "
              + at
              + " of the "
              + side
              + " side, as in "
              + place,
          at < found.length ? found[at] + hint() : "the end" + hint());
    }
  }

  private String hint() {
    if (sides.request.asMarked()) {
      return "; with --as-marked the claim must be the one that the files' marks make";
    }
    return sides.matching().leavesOutMarks()
        ? "; a claim that was made with --as-marked needs it here too"
        : "";
  }

  public static RejectedException rejected(Rejection.Reason reason, String expected, String found) {
    return new RejectedException(new Rejection(reason, "", 0, "", 0, expected, found));
  }
}
