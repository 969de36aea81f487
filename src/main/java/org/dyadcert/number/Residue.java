package org.dyadcert.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A number a + bi modulo the prime 2^61 - 1. Every {@link Cyclotomic} has one, and sums, products
 * and conjugates carry over. So numbers with different residues are different.
 */
public record Residue(long real, long imaginary) {
  public static final long PRIME = (1L << 61) - 1;
  public static final Residue ZERO = new Residue(0, 0);
  public static final Residue ONE = new Residue(1, 0);

  /** The residue of e^(i pi / 2^level), for each level. That of sqrt(2) is then 2^31. */
  private static final Residue[] ROOTS = new Residue[Angle.MAX_LEVEL + 1];

  static {
    ROOTS[Angle.MAX_LEVEL] = new Residue(900215560762711130L, 93188314127971228L);
    for (int level = Angle.MAX_LEVEL; level > 0; level--) {
      ROOTS[level - 1] = ROOTS[level].times(ROOTS[level]);
    }
  }

  static Residue of(BigInteger integer) {
    return new Residue(integer.mod(BigInteger.valueOf(PRIME)).longValue(), 0);
  }

  /** The residue of e^(i angle). */
  public static Residue phase(Angle angle) {
    Residue product = ONE;
    for (int bit = 0; bit <= angle.level(); bit++) {
      if ((angle.numerator() >> bit & 1) == 1) {
        product = product.times(ROOTS[angle.level() - bit]);
      }
    }
    return product;
  }

  public Residue plus(Residue other) {
    return new Residue(sum(real, other.real), sum(imaginary, other.imaginary));
  }

  public Residue times(Residue other) {
    return new Residue(
        sum(product(real, other.real), PRIME - product(imaginary, other.imaginary)),
        sum(product(real, other.imaginary), product(imaginary, other.real)));
  }

  public Residue conjugate() {
    return new Residue(real, sum(0, PRIME - imaginary));
  }

  public Residue timesPowerOfTwo(int exponent) {
    return times(new Residue(1L << Math.floorMod(exponent, 61), 0));
  }

  /** The sum of two whole residues, one of which may be the prime itself. */
  public static long sum(long a, long b) {
    return a + b >= PRIME ? a + b - PRIME : a + b;
  }

  /** The product of two whole residues. */
  public static long product(long a, long b) {
    long low = a * b;
    return sum(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Residue that && real == that.real && imaginary == that.imaginary;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * real + imaginary);
  }

  @Override
  public String toString() {
    return real + "+" + imaginary + "*i";
  }
}
