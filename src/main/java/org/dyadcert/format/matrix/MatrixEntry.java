package org.dyadcert.format.matrix;

import java.math.BigInteger;
import java.util.Optional;
import org.dyadcert.number.Scalar;

/**
 * The exact number {@code numerator / (denominator * sqrt(2)^rootTwoExponent)}. It need not be
 * dyadic until it has met the matrix's common factor.
 */
record MatrixEntry(BigInteger numerator, BigInteger denominator, int rootTwoExponent) {
  static final MatrixEntry ONE = overRootTwo(0);
  static final int MAX_EXPONENT = 99_999;

  static MatrixEntry of(BigInteger whole) {
    return new MatrixEntry(whole, BigInteger.ONE, 0);
  }

  static MatrixEntry overRootTwo(int exponent) {
    return new MatrixEntry(BigInteger.ONE, BigInteger.ONE, exponent);
  }

  MatrixEntry negate() {
    return new MatrixEntry(numerator.negate(), denominator, rootTwoExponent);
  }

  MatrixEntry inverse() {
    return new MatrixEntry(denominator, numerator, -rootTwoExponent);
  }

  MatrixEntry times(MatrixEntry other) {
    return new MatrixEntry(
        numerator.multiply(other.numerator),
        denominator.multiply(other.denominator),
        rootTwoExponent + other.rootTwoExponent);
  }

  MatrixEntry pow(int exponent) {
    return new MatrixEntry(
        numerator.pow(exponent), denominator.pow(exponent), rootTwoExponent * exponent);
  }

  /** About how many bits it takes to write out. */
  long bits() {
    return numerator.abs().bitLength()
        + denominator.abs().bitLength()
        + Math.abs((long) rootTwoExponent);
  }

  /** Empty if it is not dyadic. */
  Optional<Scalar> toScalar() {
    int twos = denominator.getLowestSetBit();
    BigInteger[] quotient = numerator.divideAndRemainder(denominator.shiftRight(twos));
    if (quotient[1].signum() != 0) {
      return Optional.empty();
    }
    int exponent = rootTwoExponent + 2 * twos;
    int doublings = Math.max(0, (1 - exponent) / 2);
    return Optional.of(Scalar.of(quotient[0].shiftLeft(doublings), exponent + 2 * doublings));
  }
}
