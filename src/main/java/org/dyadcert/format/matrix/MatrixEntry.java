package org.dyadcert.format.matrix;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.io.Token;
import org.dyadcert.number.Scalar;

/** The exact number {@code numerator / sqrt(2)^rootTwoExponent}, as a matrix file writes it. */
record MatrixEntry(BigInteger numerator, int rootTwoExponent) {
  static final MatrixEntry ONE = new MatrixEntry(BigInteger.ONE, 0);
  static final int MAX_EXPONENT = 99_999;

  private static final int MAX_DIGITS = 40_000;

  /** A decimal, then perhaps a division by an integer, a power of 2 or of sqrt(2), or a product. */
  private static final Pattern FORM =
      Pattern.compile(
          "([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?)"
              + "(?:/\\(?(?:2\\^(\\d{1,5})|(\\d++))?\\*?(?:(sqrt\\(2\\)|sqrt2|√2)(?:\\^\\(?(\\d{1,5})\\)?)?)?\\)?)?");

  /** The place says which entry this is. */
  static MatrixEntry parse(Token cell, String place) {
    if (cell.is("0")) {
      return new MatrixEntry(BigInteger.ZERO, 0);
    }
    if (cell.text().length() > MAX_DIGITS) {
      throw cell.error("past the limit of " + MAX_DIGITS + " characters in an entry");
    }
    Matcher parts =
        FORM.matcher(
            StringUtils.deleteWhitespace(cell.text()).replace(',', '.').replace("**", "^"));
    if (!parts.matches()
        || cell.text().matches("(?s).*\\d\\s+\\d.*")
        || (cell.text().contains("/")
            && parts.group(2) == null
            && parts.group(3) == null
            && parts.group(4) == null)) {
      throw cell.error(place + " is no integer, fraction or exact decimal, nor one over sqrt(2)^k");
    }
    BigDecimal decimal = new BigDecimal(parts.group(1));
    decimal = decimal.setScale(Math.max(0, decimal.scale()));
    BigInteger denominator =
        parts.group(3) == null ? BigInteger.ONE : new BigInteger(parts.group(3));
    denominator = denominator.multiply(BigInteger.TEN.pow(decimal.scale()));
    if (denominator.signum() == 0) {
      throw cell.error(place + " divides by 0");
    }
    int twos = denominator.getLowestSetBit();
    BigInteger[] quotient =
        decimal.unscaledValue().divideAndRemainder(denominator.shiftRight(twos));
    if (quotient[1].signum() != 0) {
      throw cell.error(
          place
              + " is not dyadic: its denominator is no power of 2; a rounded decimal must be written exactly");
    }
    twos += parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    int roots =
        parts.group(4) == null ? 0 : parts.group(5) == null ? 1 : Integer.parseInt(parts.group(5));
    return new MatrixEntry(quotient[0], 2 * twos + roots);
  }

  Scalar times(MatrixEntry factor) {
    return Scalar.of(
        numerator.multiply(factor.numerator), rootTwoExponent + factor.rootTwoExponent);
  }
}
