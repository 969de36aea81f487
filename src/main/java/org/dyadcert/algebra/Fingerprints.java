package org.dyadcert.algebra;

/** Arithmetic for the fingerprints that guide the provers' searches. */
public final class Fingerprints {
  public static final long PRIME = (1L << 61) - 1;

  private Fingerprints() {}

  /** a + sign * b modulo {@link #PRIME}, for residues a and b and a sign of 1 or -1. */
  public static long plus(long a, int sign, long b) {
    long sum = a + sign * b;
    return sum < 0 ? sum + PRIME : sum >= PRIME ? sum - PRIME : sum;
  }

  /** Scatters the bits, so that a sum of mixed values is a hash of their multiset. */
  public static long mix(long value) {
    long mixed = value * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 32) * 0xd6e8feb86659fd93L;
    return mixed ^ mixed >>> 29;
  }
}
