package org.dyadcert.number;

import org.jspecify.annotations.Nullable;

/** A dyadic multiple of pi, k/d in lowest terms, from 0 and below 2. */
public final class Angle {
  /** The finest angle is pi/2^30, as in certificates. */
  public static final int MAX_LEVEL = 30;

  public static final Angle ZERO = new Angle(0);
  public static final Angle PI = of(1, 1);
  public static final Angle HALF_PI = of(1, 2);
  public static final Angle QUARTER_PI = of(1, 4);

  /** In units of the finest angle. */
  private final int units;

  private Angle(long units) {
    this.units = (int) (units & Integer.MAX_VALUE);
  }

  /** The angle k pi/d, for any k. */
  public static Angle of(long numerator, long denominator) {
    if (Long.bitCount(denominator) != 1 || denominator < 1 || denominator > 1 << MAX_LEVEL) {
      throw new IllegalArgumentException(
          "the denominator must be a power of 2 from 1 to 2^30, not " + denominator);
    }
    return new Angle(numerator * ((1 << MAX_LEVEL) / denominator));
  }

  /** Reads the spelling that {@link #toString} gives. */
  public static Angle parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? of(Long.parseLong(text), 1)
        : of(Long.parseLong(text.substring(0, slash)), Long.parseLong(text.substring(slash + 1)));
  }

  /** The exponent of the denominator: 0 for 0 and pi, 1 for S, 2 for T. */
  public int level() {
    return Math.max(0, MAX_LEVEL - Integer.numberOfTrailingZeros(units));
  }

  public int numerator() {
    return units >> (MAX_LEVEL - level());
  }

  public int denominator() {
    return 1 << level();
  }

  public boolean isZero() {
    return units == 0;
  }

  public boolean isPi() {
    return units == 1 << MAX_LEVEL;
  }

  public Angle plus(Angle other) {
    return new Angle((long) units + other.units);
  }

  public Angle minus(Angle other) {
    return new Angle((long) units - other.units);
  }

  public Angle negate() {
    return new Angle(-(long) units);
  }

  public Angle times(long factor) {
    return new Angle(units * factor);
  }

  /** The half that is nearer to 0, and pi/2 for pi. The level must be below the finest. */
  public Angle half() {
    if (level() == MAX_LEVEL) {
      throw new IllegalArgumentException("half of " + this + " is finer than pi/2^30");
    }
    return new Angle(units > 1 << MAX_LEVEL ? units / 2 + (1L << MAX_LEVEL) : units / 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Angle that && units == that.units;
  }

  @Override
  public int hashCode() {
    return Integer.reverse(units);
  }

  /** The spelling of certificates, without the pi: {@code 0}, {@code 1} or {@code 7/4}. */
  @Override
  public String toString() {
    return numerator() + (level() == 0 ? "" : "/" + denominator());
  }
}
