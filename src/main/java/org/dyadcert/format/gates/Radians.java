package org.dyadcert.format.gates;

import java.math.BigInteger;
import java.util.Optional;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/**
 * The parameter of a gate: a dyadic multiple of pi. Unlike an {@link Angle} it is kept modulo 4 pi,
 * and finer than certificates allow, because a rotation halves it.
 */
public final class Radians {
  static final int BITS = 48;

  /** The exponent of the largest denominator that a file may write. */
  static final int MAX_LEVEL = BITS - 4;

  public static final Radians ZERO = new Radians(0);
  public static final Radians PI = ofPi(1, 1);
  public static final Radians HALF_PI = ofPi(1, 2);
  public static final Radians QUARTER_PI = ofPi(1, 4);

  /** In units of pi/2^BITS. */
  final long units;

  Radians(long units) {
    this.units = units & ((4L << BITS) - 1);
  }

  /** The angle k pi/d, where d is a power of 2. */
  public static Radians ofPi(long numerator, long denominator) {
    if (Long.bitCount(denominator) != 1 || denominator < 1 || denominator > 1L << MAX_LEVEL) {
      throw new IllegalArgumentException("not a denominator of an angle: " + denominator);
    }
    return new Radians(numerator * ((1L << BITS) / denominator));
  }

  static Radians ofPi(BigInteger numerator, int level) {
    return new Radians(numerator.longValue() << (BITS - level));
  }

  public static Radians of(Angle angle) {
    return ofPi(angle.numerator(), angle.denominator());
  }

  public Radians plus(Radians other) {
    return new Radians(units + other.units);
  }

  public Radians minus(Radians other) {
    return new Radians(units - other.units);
  }

  public Radians negate() {
    return new Radians(-units);
  }

  public Radians times(long factor) {
    return new Radians(units * factor);
  }

  /** Half of it, which is right modulo 2 pi. */
  public Radians half() {
    return new Radians(units / 2);
  }

  /** Whether the two are the same phase, that is, equal modulo 2 pi. */
  boolean isPhase(Radians other) {
    return minus(other).isNoPhase();
  }

  boolean isNoPhase() {
    return (units & ((2L << BITS) - 1)) == 0;
  }

  /** As a phase above -pi and up to pi. */
  long principalUnits() {
    long turn = 2L << BITS;
    long phase = units & (turn - 1);
    return phase > turn / 2 ? phase - turn : phase;
  }

  /** The phase, unless it is finer than certificates allow. */
  Optional<Angle> asAngle() {
    int spare = BITS - Angle.MAX_LEVEL;
    return Long.numberOfTrailingZeros(units) < spare
        ? Optional.empty()
        : Optional.of(Angle.of(units >> spare, 1 << Angle.MAX_LEVEL));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Radians that && units == that.units;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Long.reverse(units));
  }
}
