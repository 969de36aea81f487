package org.dyadcert.cli.frame;

import java.nio.file.Path;
import java.util.Optional;
import org.dyadcert.Operator;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;

/** Hints for a rejection that comes from giving the wrong file, and not from a bad proof. */
public final class Mixups {
  private Mixups() {}

  /** For a file that was given as a certificate. */
  public static Optional<String> ofCertificate(Path file, RejectedException failure) {
    Rejection rejection = failure.rejection();
    if (rejection.reason() == Rejection.Reason.UNKNOWN_FORMAT
        && rejection.found().startsWith("dyadcert-refutation/")) {
      return Optional.of("hint: this is a refutation, which check --refutation takes");
    } else if (rejection.reason() == Rejection.Reason.MALFORMED_JSON
        && file.toString().matches("(?is).*\\.(qasm[23]?|qc|real|tfc|quip(per)?|word)(\\.gz)?")) {
      return Optional.of(
          "hint: this is no certificate; prove -o writes one, and check ties it to --left and --right");
    }
    return Optional.empty();
  }

  /** For a proved claim that is not about these two. */
  public static Optional<String> ofSides(Checker.Verified proved, Operator left, Operator right) {
    return proved.claim().left().equals(right.toString())
            && proved.claim().right().equals(left.toString())
            && !proved.claim().left().equals(proved.claim().right())
        ? Optional.of("hint: its sides are the other way round; exchange --left and --right")
        : Optional.empty();
  }
}
