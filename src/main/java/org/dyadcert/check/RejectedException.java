package org.dyadcert.check;

import java.util.Arrays;
import org.dyadcert.check.Rejection.Reason;

/** A certificate does not prove its claim. That says nothing about whether the claim is true. */
public final class RejectedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Rejection rejection;

  /** Creates the exception for a rejection. */
  public RejectedException(Rejection rejection) {
    super(rejection.message());
    this.rejection = rejection;
  }

  RejectedException(Reason reason, String expected, Object found) {
    this(new Rejection(reason, "", 0, "", 0, expected, text(found)));
  }

  private static String text(Object found) {
    return found instanceof int[] numbers ? Arrays.toString(numbers) : found.toString();
  }

  /**
   * Rejects unless the condition holds. The last value is what was found, and those before it fill
   * the %s of {@code expected}, so no text is built for a condition that holds.
   */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not in the JDK.
  static void need(boolean holds, Reason reason, String expected, Object... values)
      throws RejectedException {
    if (!holds) {
      throw new RejectedException(reason, expected.formatted(values), values[values.length - 1]);
    }
  }

  /** Returns where and why. */
  public Rejection rejection() {
    return rejection;
  }

  RejectedException at(String lemma, int step, String rule, int position) {
    Rejection was = rejection;
    return new RejectedException(
        new Rejection(was.reason(), lemma, step, rule, position, was.expected(), was.found()));
  }
}
