package org.dyadcert.limits;

/** The largest inputs that the readers take. The checker states its own limits. */
public final class Limits {
  public static final int QUBITS = 100_000;
  public static final int GATES = 4_000_000;

  /** The sum of the widths of a circuit's gates, which is what its memory follows. */
  public static final int OPERANDS = 16_000_000;

  public static final int NESTING = 200;
  public static final int DIMENSION = 65_536;

  /** The largest matrix that is read or written out entry by entry. */
  public static final int MATRIX_DIMENSION = 2048;

  public static final int WORD_LENGTH = 4_000_000;

  /** The size of a circuit, word, matrix or claims file, after unpacking. */
  public static final long TEXT_BYTES = 256L << 20;

  private Limits() {}
}
