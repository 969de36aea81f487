package org.dyadcert.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact matrix entry or amplitude: an integer over a power of sqrt(2), in lowest terms. */
public final class Scalar {
  public static final Scalar ZERO = new Scalar(BigInteger.ZERO, 0);
  public static final Scalar ONE = new Scalar(BigInteger.ONE, 0);

  private final BigInteger numerator;
  private final int rootTwoExponent;

  private Scalar(BigInteger numerator, int rootTwoExponent) {
    this.numerator = numerator;
    this.rootTwoExponent = rootTwoExponent;
  }

  /** The number {@code numerator / sqrt(2)^rootTwoExponent}, for an exponent of 0 or more. */
  public static Scalar of(BigInteger numerator, int rootTwoExponent) {
    if (rootTwoExponent < 0) {
      throw new IllegalArgumentException("negative exponent " + rootTwoExponent);
    }
    if (numerator.signum() == 0) {
      return ZERO;
    }
    int twos = Math.min(numerator.getLowestSetBit(), rootTwoExponent / 2);
    return new Scalar(numerator.shiftRight(twos), rootTwoExponent - 2 * twos);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public int rootTwoExponent() {
    return rootTwoExponent;
  }

  public int signum() {
    return numerator.signum();
  }

  public Scalar negate() {
    return new Scalar(numerator.negate(), rootTwoExponent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scalar that
        && rootTwoExponent == that.rootTwoExponent
        && numerator.equals(that.numerator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + rootTwoExponent;
  }

  /** One of {@code -1}, {@code 3/8}, {@code 1/sqrt(2)} and {@code 3/(4*sqrt(2))}. */
  @Override
  public String toString() {
    if (rootTwoExponent < 2) {
      return numerator + (rootTwoExponent == 0 ? "" : "/sqrt(2)");
    }
    BigInteger power = BigInteger.ONE.shiftLeft(rootTwoExponent / 2);
    return numerator + (rootTwoExponent % 2 == 0 ? "/" + power : "/(" + power + "*sqrt(2))");
  }
}
