package org.dyadcert.optimize;

/** The optimizer has no Clifford+T circuit for an input. The message gives the cause. */
public final class NotCliffordTException extends Exception {
  private static final long serialVersionUID = 1;

  private final int gate;

  NotCliffordTException(int gate, String cause) {
    super(cause);
    this.gate = gate;
  }

  /** The offset in the input of the first gate that is at fault. */
  public int gate() {
    return gate;
  }
}
