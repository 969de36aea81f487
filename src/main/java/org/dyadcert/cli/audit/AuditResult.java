package org.dyadcert.cli.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyadcert.ListedClaim;
import org.dyadcert.cli.frame.Status;

/**
 * How one claim of an audit came out.
 *
 * @param verdict equal, different, undecided or error
 * @param status the exit status that this claim alone would give
 * @param matching the end of the explanation, which is shown for every claim
 * @param details what {@code prove --json} prints, or a message
 */
record AuditResult(
    ListedClaim claim,
    String verdict,
    int status,
    long millis,
    List<String> explanation,
    List<String> matching,
    List<String> notes,
    Map<String, Object> details) {
  /** A claim with no expectation is expected to be equal. */
  static String expected(ListedClaim claim) {
    return claim.expect().isEmpty() ? "equal" : claim.expect().toLowerCase(Locale.ROOT);
  }

  boolean asExpected() {
    return status == Status.OK;
  }

  String title() {
    return (claim.left() + " = " + claim.right() + " " + claim.options()).strip();
  }

  BigDecimal seconds() {
    return BigDecimal.valueOf(millis, 3);
  }
}
