package org.dyadcert.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.dyadcert.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An exact complex number: a sum of dyadic multiples of e^(i angle). The angles from 0 and below pi
 * give linearly independent roots, so a number has just one such sum. Immutable.
 */
public final class Cyclotomic {
  private static final int PI = 1 << Angle.MAX_LEVEL;

  public static final Cyclotomic ZERO = new Cyclotomic(new int[0], new BigInteger[0], 0);
  public static final Cyclotomic ONE = of(BigInteger.ONE);

  /** Increasing, below pi, and in units of the finest angle. */
  private final int[] angles;

  /** None is 0, and one is odd. */
  private final BigInteger[] coefficients;

  /** The sum is multiplied by 2 to this power. */
  private final int scale;

  private Cyclotomic(int[] angles, BigInteger[] coefficients, int scale) {
    this.angles = angles;
    this.coefficients = coefficients;
    this.scale = scale;
  }

  /** From the first terms of two arrays, which it takes over. */
  private static Cyclotomic reduced(int[] angles, BigInteger[] coefficients, int terms, int scale) {
    if (terms == 0) {
      return ZERO;
    }
    int twos = Integer.MAX_VALUE;
    for (int i = 0; i < terms && twos > 0; i++) {
      twos = Math.min(twos, coefficients[i].getLowestSetBit());
    }
    for (int i = 0; i < terms && twos > 0; i++) {
      coefficients[i] = coefficients[i].shiftRight(twos);
    }
    return terms == angles.length
        ? new Cyclotomic(angles, coefficients, scale + twos)
        : new Cyclotomic(
            Arrays.copyOf(angles, terms), Arrays.copyOf(coefficients, terms), scale + twos);
  }

  public static Cyclotomic of(BigInteger integer) {
    return reduced(new int[1], new BigInteger[] {integer}, Math.abs(integer.signum()), 0);
  }

  public static Cyclotomic of(Scalar real) {
    return of(real.numerator()).overRootTwo(real.rootTwoExponent());
  }

  /** The number e^(i angle). */
  public static Cyclotomic phase(Angle angle) {
    return ONE.turned(angle);
  }

  public boolean isZero() {
    return angles.length == 0;
  }

  /** About what a sum with this number costs: its terms, with long ones counted several times. */
  public int size() {
    return isZero() ? 0 : angles.length * (1 + coefficients[0].bitLength() / 256);
  }

  public Cyclotomic plus(Cyclotomic other) {
    return isZero() ? other : sum(other, false);
  }

  public Cyclotomic minus(Cyclotomic other) {
    return isZero() ? other.negate() : sum(other, true);
  }

  private Cyclotomic sum(Cyclotomic other, boolean subtracts) {
    if (other.isZero()) {
      return this;
    }
    int common = Math.min(scale, other.scale);
    int[] merged = new int[angles.length + other.angles.length];
    BigInteger[] sums = new BigInteger[merged.length];
    int terms = 0;
    for (int i = 0, j = 0; i < angles.length || j < other.angles.length; ) {
      int mine = i < angles.length ? angles[i] : PI;
      int theirs = j < other.angles.length ? other.angles[j] : PI;
      BigInteger sum =
          mine <= theirs ? coefficients[i++].shiftLeft(scale - common) : BigInteger.ZERO;
      if (theirs <= mine) {
        BigInteger term = other.coefficients[j++].shiftLeft(other.scale - common);
        sum = subtracts ? sum.subtract(term) : sum.add(term);
      }
      if (sum.signum() != 0) {
        merged[terms] = Math.min(mine, theirs);
        sums[terms++] = sum;
      }
    }
    return reduced(merged, sums, terms, common);
  }

  public Cyclotomic negate() {
    return turned(PI);
  }

  /** This times e^(i angle). */
  public Cyclotomic turned(Angle angle) {
    return turned(angle.numerator() << (Angle.MAX_LEVEL - angle.level()));
  }

  private Cyclotomic turned(int units) {
    if (units == 0 || isZero()) {
      return this;
    }
    int terms = angles.length;
    int wrapped = 0;
    while (wrapped < terms && angles[terms - 1 - wrapped] + (units & (PI - 1)) >= PI) {
      wrapped++;
    }
    int[] moved = new int[terms];
    BigInteger[] signed = new BigInteger[terms];
    for (int i = 0; i < terms; i++) {
      int to = (i + wrapped) % terms;
      moved[to] = (angles[i] + units) & (PI - 1);
      signed[to] = ((angles[i] + units) & PI) == 0 ? coefficients[i] : coefficients[i].negate();
    }
    return new Cyclotomic(moved, signed, scale);
  }

  public Cyclotomic times(Cyclotomic other) {
    if (other.angles.length > angles.length) {
      return other.times(this);
    }
    Cyclotomic product = ZERO;
    for (int j = 0; j < other.angles.length; j++) {
      Budget.checkInterrupted();
      BigInteger[] scaled = new BigInteger[angles.length];
      for (int i = 0; i < scaled.length; i++) {
        scaled[i] = coefficients[i].multiply(other.coefficients[j]);
      }
      Cyclotomic part = reduced(angles, scaled, scaled.length, scale + other.scale);
      product = product.plus(part.turned(other.angles[j]));
    }
    return product;
  }

  /** This over sqrt(2) to some power, which may be negative. */
  public Cyclotomic overRootTwo(int exponent) {
    if (exponent % 2 != 0) {
      return turned(PI / 4).minus(turned(PI / 4 * 3)).overRootTwo(exponent + 1);
    }
    return isZero() ? this : new Cyclotomic(angles, coefficients, scale - exponent / 2);
  }

  public Cyclotomic conjugate() {
    int terms = angles.length;
    int real = terms > 0 && angles[0] == 0 ? 1 : 0;
    int[] mirrored = angles.clone();
    BigInteger[] signed = coefficients.clone();
    for (int i = real; i < terms; i++) {
      mirrored[terms - 1 - i + real] = PI - angles[i];
      signed[terms - 1 - i + real] = coefficients[i].negate();
    }
    return new Cyclotomic(mirrored, signed, scale);
  }

  /** The probability of an amplitude. */
  public Cyclotomic squaredModulus() {
    return times(conjugate());
  }

  /** The angle that turns this number into the other, if there is one. Neither is 0. */
  public Optional<Angle> angleTo(Cyclotomic other) {
    boolean alike = scale == other.scale && angles.length == other.angles.length;
    for (int j = 0; alike && j < angles.length; j++) {
      if (coefficients[0].abs().equals(other.coefficients[j].abs())) {
        long halfTurn = coefficients[0].equals(other.coefficients[j]) ? 0 : PI;
        Angle angle = Angle.of(other.angles[j] - angles[0] + halfTurn, PI);
        if (turned(angle).equals(other)) {
          return Optional.of(angle);
        }
      }
    }
    return Optional.empty();
  }

  /** Its image under the ring homomorphism that {@link Residue} describes. */
  public Residue residue() {
    Residue sum = Residue.ZERO;
    for (int i = 0; i < angles.length; i++) {
      sum = sum.plus(Residue.of(coefficients[i]).times(Residue.phase(Angle.of(angles[i], PI))));
    }
    return sum.timesPowerOfTwo(scale);
  }

  /** The real part, rounded. It is for people to read, and never decides anything. */
  public double approximateRealPart() {
    double sum = 0;
    for (int i = 0; i < angles.length; i++) {
      int dropped = Math.max(0, coefficients[i].bitLength() - Long.SIZE);
      double coefficient = coefficients[i].shiftRight(dropped).doubleValue();
      sum += Math.scalb(coefficient, scale + dropped) * StrictMath.cos(Math.PI * angles[i] / PI);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cyclotomic that
        && scale == that.scale
        && Arrays.equals(angles, that.angles)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    int hash = scale;
    for (int i = 0; i < angles.length; i++) {
      hash = (hash + Integer.reverse(angles[i])) * 0x9e3779b1 + coefficients[i].hashCode();
      hash = Integer.rotateLeft(hash * 0x9e3779b1, 15);
    }
    return hash;
  }

  /**
   * Whole multiples of roots over the least power of sqrt(2), as in {@code exp(i*pi/4)} or {@code
   * (1+i-2*exp(3*i*pi/4))/(2*sqrt(2))}. An amplitude that is a {@link Scalar} is spelled like it.
   */
  @Override
  public String toString() {
    int exponent = Math.max(0, -2 * scale);
    if (exponent > 0 && overRootTwo(1 - exponent).scale >= 0) {
      exponent--;
    }
    Cyclotomic numerator = overRootTwo(-exponent);
    String sum = numerator.spellTerms();
    if (exponent == 0) {
      return sum;
    }
    BigInteger power = BigInteger.ONE.shiftLeft(exponent / 2);
    return (numerator.angles.length == 1 ? sum : "(" + sum + ")")
        + (exponent == 1
            ? "/sqrt(2)"
            : exponent % 2 == 0 ? "/" + power : "/(" + power + "*sqrt(2))");
  }

  private String spellTerms() {
    StringBuilder text = new StringBuilder(isZero() ? "0" : "");
    for (int i = 0; i < angles.length; i++) {
      BigInteger size = coefficients[i].abs().shiftLeft(scale);
      text.append(coefficients[i].signum() < 0 ? "-" : i > 0 ? "+" : "");
      if (angles[i] == 0) {
        text.append(size);
      } else {
        text.append(size.equals(BigInteger.ONE) ? "" : size + "*").append(spellRoot(angles[i]));
      }
    }
    return text.toString();
  }

  private static String spellRoot(int units) {
    Angle angle = Angle.of(units, PI);
    String factor = angle.numerator() == 1 ? "" : angle.numerator() + "*";
    return angle.level() == 1 ? "i" : "exp(" + factor + "i*pi/" + angle.denominator() + ")";
  }
}
