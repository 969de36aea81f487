package org.dyadcert.check;

import java.io.IOException;

/** A certificate is past one of the checker's limits, so it is neither accepted nor rejected. */
public final class TooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  TooLargeException(String limit) {
    super("past a limit on certificate size: " + limit);
  }

  static void limit(long count, long limit, String things) throws TooLargeException {
    if (count > limit) {
      throw new TooLargeException("more than " + limit + " " + things);
    }
  }
}
