package org.dyadcert.format.gates;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exact value of an expression in a file: (plain + factor * pi^power) / denominator, in lowest
 * terms. Anything else, such as sin(1) or a number of over 300 digits, is {@link #UNKNOWN}.
 */
public final class WrittenNumber {
  public static final int MAX_DIGITS = 300;
  private static final int MAX_BITS = 1024;
  private static final BigInteger NIL = BigInteger.ZERO;
  private static final BigInteger ONE = BigInteger.ONE;

  public static final WrittenNumber UNKNOWN = new WrittenNumber(NIL, NIL, 0, NIL, 0);
  public static final WrittenNumber PI = new WrittenNumber(NIL, ONE, 1, ONE, 0);

  final BigInteger plain;
  final BigInteger factor;
  final int power;
  final BigInteger denominator;

  /** How far off the value may be, if the decimals in it were rounded when they were written. */
  final double slack;

  private WrittenNumber(
      BigInteger plain, BigInteger factor, int power, BigInteger denominator, double slack) {
    this.plain = plain;
    this.factor = factor;
    this.power = power;
    this.denominator = denominator;
    this.slack = slack;
  }

  public static WrittenNumber of(long integer) {
    return new WrittenNumber(BigInteger.valueOf(integer), NIL, 0, ONE, 0);
  }

  public static WrittenNumber of(BigInteger integer) {
    return of(integer, NIL, 0, ONE, 0);
  }

  /** A decimal that is a dyadic fraction, such as 0.5, is not taken to have been rounded. */
  public static WrittenNumber of(BigDecimal decimal) {
    if (Math.abs((long) decimal.scale()) > MAX_BITS) {
      return UNKNOWN;
    }
    BigDecimal whole = decimal.setScale(Math.max(0, decimal.scale()));
    WrittenNumber exact = of(whole.unscaledValue(), NIL, 0, BigInteger.TEN.pow(whole.scale()), 0);
    return exact.denominator.bitCount() <= 1
        ? exact
        : new WrittenNumber(
            exact.plain, NIL, 0, exact.denominator, decimal.ulp().doubleValue() / 2);
  }

  private static WrittenNumber of(
      BigInteger plain, BigInteger factor, int power, BigInteger denominator, double slack) {
    if (power == 0 && factor.signum() != 0) {
      return of(plain.add(factor), NIL, 0, denominator, slack);
    }
    int bits = Math.max(denominator.bitLength(), Math.max(plain.bitLength(), factor.bitLength()));
    if (denominator.signum() == 0 || bits > MAX_BITS || Math.abs(power) > MAX_BITS) {
      return UNKNOWN;
    }
    BigInteger common = plain.gcd(factor).gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new WrittenNumber(
        plain.divide(common),
        factor.divide(common),
        factor.signum() == 0 ? 0 : power,
        denominator.divide(common),
        slack);
  }

  /** The value of a decimal, unless the text is none. */
  public static Optional<WrittenNumber> parse(String decimal) {
    try {
      return Optional.of(decimal.length() > MAX_DIGITS ? UNKNOWN : of(new BigDecimal(decimal)));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** The value of an integer in some base, unless the text is none. */
  public static Optional<WrittenNumber> parse(String digits, int radix) {
    try {
      return Optional.of(
          digits.length() > MAX_DIGITS ? UNKNOWN : of(new BigInteger(digits, radix)));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  public boolean isKnown() {
    return denominator.signum() != 0;
  }

  public WrittenNumber negate() {
    return new WrittenNumber(plain.negate(), factor.negate(), power, denominator, slack);
  }

  public WrittenNumber plus(WrittenNumber other) {
    if (power != 0 && other.power != 0 && power != other.power) {
      return UNKNOWN;
    }
    return of(
        plain.multiply(other.denominator).add(other.plain.multiply(denominator)),
        factor.multiply(other.denominator).add(other.factor.multiply(denominator)),
        power == 0 ? other.power : power,
        denominator.multiply(other.denominator),
        slack + other.slack);
  }

  public WrittenNumber times(WrittenNumber other) {
    if (power != 0 && other.power != 0 && (plain.signum() != 0 || other.plain.signum() != 0)) {
      return UNKNOWN;
    }
    boolean rounded = slack > 0 || other.slack > 0;
    return of(
        plain.multiply(other.plain),
        plain.multiply(other.factor).add(factor.multiply(other.plain.add(other.factor))),
        power + other.power,
        denominator.multiply(other.denominator),
        rounded ? slack * Math.abs(other.roughly()) + other.slack * Math.abs(roughly()) : 0);
  }

  public WrittenNumber reciprocal() {
    double off = slack > 0 ? slack / (roughly() * roughly()) : 0;
    if (power == 0) {
      return of(denominator, NIL, 0, plain, off);
    }
    return plain.signum() == 0 ? of(NIL, denominator, -power, factor, off) : UNKNOWN;
  }

  public WrittenNumber toThe(WrittenNumber exponent) {
    Optional<BigInteger> whole = exponent.asInteger();
    if (whole.isEmpty() || whole.get().abs().compareTo(BigInteger.valueOf(MAX_BITS)) > 0) {
      return UNKNOWN;
    }
    WrittenNumber result = isKnown() ? of(1) : UNKNOWN;
    int times = whole.get().abs().intValue();
    for (int bit = Integer.highestOneBit(times); bit > 0; bit >>= 1) {
      result = (times & bit) == 0 ? result.times(result) : result.times(result).times(this);
    }
    return whole.get().signum() < 0 ? result.reciprocal() : result;
  }

  /** The value, if it is a whole number. */
  public Optional<BigInteger> asInteger() {
    return power == 0 && denominator.equals(ONE) ? Optional.of(plain) : Optional.empty();
  }

  /** For messages and for comparing decimals. No gate is made from it. */
  public double roughly() {
    return over(plain) + over(factor) * Math.pow(Math.PI, power);
  }

  /** Roughly the quotient by this number's denominator. */
  double over(BigInteger numerator) {
    return isKnown()
        ? new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
            .doubleValue()
        : Double.NaN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WrittenNumber that
        && plain.equals(that.plain)
        && factor.equals(that.factor)
        && power == that.power
        && denominator.equals(that.denominator)
        && Double.compare(slack, that.slack) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * plain.hashCode() + factor.hashCode()) + denominator.hashCode();
  }
}
