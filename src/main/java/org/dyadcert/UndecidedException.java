package org.dyadcert;

/** Our own work ran past its budget of time, memory or size. This is never a verdict. */
public final class UndecidedException extends Exception {
  private static final long serialVersionUID = 1L;

  UndecidedException(String message) {
    super(message);
  }
}
