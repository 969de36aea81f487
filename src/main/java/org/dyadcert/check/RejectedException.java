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

  /** The last value is what was found, and those before it fill the %s of what was expected. */
  static RejectedException rejected(Reason reason, String expected, Object... values) {
    Object last = values[values.length - 1];
    String found = last instanceof int[] numbers ? Arrays.toString(numbers) : last.toString();
    String wanted = expected.formatted(Arrays.copyOf(values, values.length - 1));
    return new RejectedException(new Rejection(reason, "", 0, "", 0, wanted, found));
  }

  /** Rejects unless the condition holds. No text is built for one that does. */
  static void need(boolean holds, Reason reason, String expected, Object... values)
      throws RejectedException {
    if (!holds) {
      throw rejected(reason, expected, values);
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
