package org.dyadcert.format.gates;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.number.Angle;

/**
 * Reads the angles of one file as dyadic multiples of pi, or refuses them. A multiple of pi is
 * exact. A decimal in radians must agree with such an angle to 12 digits, or, if the user asks for
 * it, be what that angle rounds to. Either gets a note.
 */
public final class AngleReader {
  private static final int DIGITS = 12;
  private static final int MAX_DECIMAL_LEVEL = 20;

  /**
   * A decimal stands for k pi/d only if at most one in this many decimals of its length would match
   * that d. Otherwise 0.3 would be 3 pi/32.
   */
  private static final int RARITY = 100;

  private record Fraction(long k, long d) {
    @Override
    public String toString() {
      return spell(k, d);
    }
  }

  private final boolean roundAngles;
  private boolean anyDecimal;
  private boolean rounded;
  private String example = "";

  public AngleReader(boolean roundAngles) {
    this.roundAngles = roundAngles;
  }

  /** The angle that the value of some text stands for. */
  public Radians read(WrittenNumber value, Token text) {
    if (!value.isKnown() || (value.power != 0 && value.power != 1)) {
      throw text.error(
          "this angle is not exactly a dyadic multiple of pi, such as pi/8, of at most 300 digits");
    }
    BigInteger common = value.factor.gcd(value.denominator);
    BigInteger denominator = value.denominator.divide(common);
    int level = denominator.bitLength() - 1;
    if (denominator.bitCount() != 1) {
      return decimal(value, value.roughly(), false, text);
    } else if (level > Radians.MAX_LEVEL) {
      throw text.error("this angle is finer than the limit of pi/2^" + Angle.MAX_LEVEL);
    }
    Radians exact = Radians.ofPi(value.factor.divide(common), level);
    return value.plain.signum() == 0
        ? exact
        : exact.plus(decimal(value, value.over(value.plain), true, text));
  }

  private Radians decimal(WrittenNumber value, double radians, boolean inRadians, Token text) {
    Optional<Fraction> close = agreeing(radians);
    boolean agrees = inRadians && close.isPresent();
    if (close.isEmpty() && value.slack > 0) {
      // Neither a tie, such as 0.007812 for 1/128, nor a long decimal may be lost to a double's
      // error.
      close = nearest(radians, value.slack + 4 * Math.ulp(radians), Angle.MAX_LEVEL);
    }
    if (close.isEmpty() || !(agrees || roundAngles)) {
      throw refusal(value, close, text);
    }
    if (!anyDecimal || (!agrees && !rounded)) {
      example = Source.quote(text.text()) + " at line " + text.line() + " as " + close.get();
    }
    anyDecimal = true;
    rounded |= !agrees;
    return Radians.ofPi(close.get().k, close.get().d);
  }

  /** The angle that has the same first digits, whether the rest were rounded or cut off. */
  private static Optional<Fraction> agreeing(double radians) {
    double digit = Math.pow(10, Math.floor(Math.log10(Math.abs(radians))) - DIGITS + 1);
    Optional<Fraction> rounded = nearest(radians, digit / 2, MAX_DECIMAL_LEVEL);
    double cutOff = (Math.floor(Math.abs(radians) / digit + 1e-3) + 0.5) * digit;
    return rounded.isPresent()
        ? rounded
        : nearest(Math.copySign(cutOff, radians), digit / 2, MAX_DECIMAL_LEVEL);
  }

  /** The coarsest nonzero angle within the tolerance. */
  private static Optional<Fraction> nearest(double radians, double tolerance, int maxLevel) {
    for (long d = 1;
        d <= 1L << maxLevel && Math.PI / (double) d >= RARITY * 2 * tolerance;
        d *= 2) {
      double step = Math.PI / (double) d;
      long k = Math.round(radians / step);
      if (k != 0 && Math.abs(radians - (double) k * step) <= tolerance && Math.abs(radians) < 1e9) {
        return Optional.of(new Fraction(k, d));
      }
    }
    return Optional.empty();
  }

  private static BadInputException refusal(
      WrittenNumber value, Optional<Fraction> close, Token text) {
    return text.error(
        "the angle "
            + value.roughly()
            + " is no dyadic multiple of pi, such as pi/8"
            + (close.isPresent() ? "; --round-angles would read it as " + close.get() : ""));
  }

  /** The angle k pi/d as files write it, such as "-3*pi/8". */
  public static String spell(long k, long d) {
    return (k == 1 ? "" : k == -1 ? "-" : k + "*") + "pi" + (d == 1 ? "" : "/" + d);
  }

  /** Adds what was read as an angle that it only comes close to. */
  public void addNote(Source source, List<String> notes) {
    if (anyDecimal) {
      notes.add(
          "note: "
              + source.name()
              + (rounded
                  ? ": rounded decimal angles to dyadic multiples of pi, such as "
                  : ": read decimal angles as the dyadic multiples of pi that they agree with to "
                      + DIGITS
                      + " digits, such as ")
              + example);
    }
  }
}
