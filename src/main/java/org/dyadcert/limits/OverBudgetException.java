package org.dyadcert.limits;

/** Our own work ran past its budget. This is never a verdict. */
public final class OverBudgetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message completes "undecided: ...", as in "the time limit of 5 s ran out". */
  public OverBudgetException(String message) {
    super(message);
  }
}
