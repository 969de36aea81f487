package org.dyadcert.format.gates;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The exact value of an OpenQASM expression: a fraction in lowest terms, times a power of pi.
 * Anything else, such as sin(1) or 1 + pi, is {@link #UNKNOWN}.
 */
public record WrittenAngle(BigInteger numerator, BigInteger denominator, int piPower) {
  public static final WrittenAngle UNKNOWN = new WrittenAngle(BigInteger.ONE, BigInteger.ZERO, 0);
  public static final WrittenAngle PI = new WrittenAngle(BigInteger.ONE, BigInteger.ONE, 1);

  private static final int MAX_BITS = 1024;

  public static WrittenAngle of(long integer) {
    return of(BigInteger.valueOf(integer), BigInteger.ONE, 0);
  }

  public static WrittenAngle of(BigDecimal decimal) {
    if (Math.abs((long) decimal.scale()) > MAX_BITS) {
      return UNKNOWN;
    }
    BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
    return of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()), 0);
  }

  private static WrittenAngle of(BigInteger numerator, BigInteger denominator, int piPower) {
    if (denominator.signum() == 0
        || Math.max(numerator.bitLength(), denominator.bitLength()) > MAX_BITS
        || Math.abs(piPower) > MAX_BITS) {
      return UNKNOWN;
    }
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    return new WrittenAngle(
        numerator.divide(common),
        denominator.divide(common),
        numerator.signum() == 0 ? 0 : piPower);
  }

  public WrittenAngle plus(WrittenAngle other) {
    if (numerator.signum() == 0 || other.numerator.signum() == 0) {
      return numerator.signum() == 0 ? other : this;
    }
    BigInteger sum =
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator));
    return piPower == other.piPower
        ? of(sum, denominator.multiply(other.denominator), piPower)
        : UNKNOWN;
  }

  public WrittenAngle times(WrittenAngle other) {
    return of(
        numerator.multiply(other.numerator),
        denominator.multiply(other.denominator),
        piPower + other.piPower);
  }

  public WrittenAngle reciprocal() {
    return denominator.signum() == 0 ? UNKNOWN : of(denominator, numerator, -piPower);
  }

  public WrittenAngle toThe(WrittenAngle exponent) {
    OptionalInt whole = exponent.asInteger();
    if (whole.isEmpty() || Math.abs(whole.getAsInt()) > MAX_BITS || denominator.signum() == 0) {
      return UNKNOWN;
    }
    int times = Math.abs(whole.getAsInt());
    WrittenAngle power = of(numerator.pow(times), denominator.pow(times), piPower * times);
    return whole.getAsInt() < 0 ? power.reciprocal() : power;
  }

  /** The value, if it is a whole number. One too large for the result counts as the largest. */
  public OptionalInt asInteger() {
    if (piPower != 0 || !denominator.equals(BigInteger.ONE)) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        numerator.abs().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue() * numerator.signum());
  }

  /**
   * The value in the units of {@link Cyclotomic}, modulo 4 pi, if it is a dyadic multiple of pi
   * that can still be halved twice.
   */
  public OptionalLong inUnits() {
    boolean dyadic = denominator.bitCount() == 1 && denominator.bitLength() < Cyclotomic.BITS - 2;
    if (!dyadic || (piPower != 1 && numerator.signum() != 0)) {
      return OptionalLong.empty();
    }
    BigInteger units = numerator.shiftLeft(Cyclotomic.BITS).divide(denominator);
    return OptionalLong.of(units.mod(BigInteger.valueOf(4 * Cyclotomic.PI)).longValue());
  }
}
