package org.dyadcert.format.matrix;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/**
 * Reads an entry or a factor: a product of decimals, square roots and their powers, with the usual
 * precedence. So {@code 1/2*sqrt(2)} is {@code sqrt(2)/2}, while {@code 1/2√2} is {@code 1/(2√2)}.
 */
final class EntryParser {
  private static final int MAX_CHARACTERS = 40_000;
  private static final int MAX_BITS = 1_000_000;
  private static final Pattern DECIMAL =
      Pattern.compile("(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d{1,4})?");
  private static final Pattern ROOT = Pattern.compile("(?i)(?:[a-z]++\\.)?sqrt|√");
  private static final Pattern POWER =
      Pattern.compile("(?:\\^|\\*\\*) *+(?:([+-]?\\d{1,5})|\\( *+([+-]?\\d{1,5}) *+\\))");

  private final Token cell;
  private final String text;
  private final String place;
  private int at;
  private int depth;

  private EntryParser(Token cell, String place) {
    this.cell = cell;
    this.text = cell.text();
    this.place = place;
  }

  /** The place says which entry this is. */
  static MatrixEntry parse(Token cell, String place) {
    if (cell.text().length() > MAX_CHARACTERS) {
      throw cell.error("past the limit of " + MAX_CHARACTERS + " characters in an entry");
    }
    EntryParser parser = new EntryParser(cell, place);
    MatrixEntry value = parser.product();
    if (parser.at < parser.text.length()) {
      throw parser.malformed();
    }
    return value;
  }

  private MatrixEntry product() {
    MatrixEntry value = signed();
    while (true) {
      if (take("*×·")) {
        value = times(value, signed());
      } else if (take("/")) {
        value = times(value, inverse(signed()));
      } else {
        return value;
      }
    }
  }

  private MatrixEntry signed() {
    boolean negative = take("-");
    if (!negative) {
      take("+");
    }
    MatrixEntry value = power();
    if (ahead(ROOT).isPresent()) {
      value = times(value, power());
    }
    return negative ? value.negate() : value;
  }

  private MatrixEntry power() {
    MatrixEntry base = atom();
    Optional<Matcher> power = take(POWER);
    if (power.isEmpty()) {
      return base;
    }
    int exponent = Integer.parseInt(power.get().group(power.get().group(1) == null ? 2 : 1));
    requireSmall(base.bits() * Math.abs(exponent));
    return (exponent < 0 ? inverse(base) : base).pow(Math.abs(exponent));
  }

  private MatrixEntry atom() {
    return take(ROOT).isPresent() ? root(numberOrBracket()) : numberOrBracket();
  }

  private MatrixEntry numberOrBracket() {
    if (!take("(")) {
      String digits = take(DECIMAL).orElseThrow(this::malformed).group();
      BigDecimal decimal = new BigDecimal(digits.replace(',', '.'));
      decimal = decimal.setScale(Math.max(0, decimal.scale()));
      return new MatrixEntry(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()), 0);
    } else if (++depth > Limits.NESTING) {
      throw cell.error("past the limit of " + Limits.NESTING + " nested brackets");
    }
    MatrixEntry value = product();
    depth--;
    if (!take(")")) {
      throw malformed();
    }
    return value;
  }

  /** The root of a/b is that of ab, over b. */
  private MatrixEntry root(MatrixEntry square) {
    BigInteger whole = square.numerator().multiply(square.denominator());
    int twos = Math.max(0, whole.getLowestSetBit());
    BigInteger[] odd = whole.abs().shiftRight(twos).sqrtAndRemainder();
    if (whole.signum() < 0 || odd[1].signum() != 0 || square.rootTwoExponent() % 2 != 0) {
      throw cell.error(place + " has a root that is no rational multiple of 1 or of sqrt(2)");
    }
    return new MatrixEntry(odd[0], square.denominator().abs(), square.rootTwoExponent() / 2 - twos);
  }

  private MatrixEntry times(MatrixEntry one, MatrixEntry other) {
    requireSmall(one.bits() + other.bits());
    return one.times(other);
  }

  private MatrixEntry inverse(MatrixEntry value) {
    if (value.numerator().signum() == 0) {
      throw cell.error(place + " divides by 0");
    }
    return value.inverse();
  }

  private void requireSmall(long bits) {
    if (bits > MAX_BITS) {
      throw cell.error(place + " is past the limit of " + MAX_BITS + " bits");
    }
  }

  /** Takes one of these characters, if it comes next. */
  private boolean take(String characters) {
    skipSpaces();
    boolean found = at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private Optional<Matcher> take(Pattern pattern) {
    Optional<Matcher> found = ahead(pattern);
    at = found.map(Matcher::end).orElse(at);
    return found;
  }

  private Optional<Matcher> ahead(Pattern pattern) {
    skipSpaces();
    return Optional.of(pattern.matcher(text).region(at, text.length())).filter(Matcher::lookingAt);
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private BadInputException malformed() {
    return cell.error(
        place + " is no integer, fraction or exact decimal, nor one times a power of sqrt(2)");
  }
}
