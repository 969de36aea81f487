package org.dyadcert.format.gates;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An exact complex number: a sum of dyadic multiples of roots of unity. The roots exp(i k pi /
 * 2^BITS) for 0 &lt;= k &lt; 2^BITS are linearly independent, so the terms are unique.
 */
final class Cyclotomic {
  static final int BITS = 48;

  /** The angle pi, in the units of this class. */
  static final long PI = 1L << BITS;

  static final Cyclotomic ZERO = new Cyclotomic(Map.of());
  static final Cyclotomic ONE = phase(0);
  static final Cyclotomic MINUS_ONE = phase(PI);

  private static final Cyclotomic HALF = new Cyclotomic(Map.of(0L, new BigDecimal("0.5")));

  private final Map<Long, BigDecimal> terms;

  private Cyclotomic(Map<Long, BigDecimal> terms) {
    this.terms = terms;
  }

  /** exp(i angle). */
  static Cyclotomic phase(long angle) {
    Map<Long, BigDecimal> terms = new TreeMap<>();
    add(terms, angle, BigDecimal.ONE);
    return new Cyclotomic(terms);
  }

  static Cyclotomic cos(long angle) {
    return phase(angle).plus(phase(-angle)).times(HALF);
  }

  private static void add(Map<Long, BigDecimal> terms, long angle, BigDecimal coefficient) {
    long key = angle & (PI - 1);
    BigDecimal signed = (angle & PI) == 0 ? coefficient : coefficient.negate();
    BigDecimal sum = terms.getOrDefault(key, BigDecimal.ZERO).add(signed);
    if (sum.signum() == 0) {
      terms.remove(key);
    } else {
      terms.put(key, sum.stripTrailingZeros());
    }
  }

  Cyclotomic plus(Cyclotomic other) {
    Map<Long, BigDecimal> sum = new TreeMap<>(terms);
    other.terms.forEach((angle, coefficient) -> add(sum, angle, coefficient));
    return new Cyclotomic(sum);
  }

  Cyclotomic times(Cyclotomic other) {
    Map<Long, BigDecimal> product = new TreeMap<>();
    terms.forEach((a, x) -> other.terms.forEach((b, y) -> add(product, a + b, x.multiply(y))));
    return new Cyclotomic(product);
  }

  Cyclotomic conjugate() {
    Map<Long, BigDecimal> mirrored = new TreeMap<>();
    terms.forEach((angle, coefficient) -> add(mirrored, -angle, coefficient));
    return new Cyclotomic(mirrored);
  }

  /** About what arithmetic on this number costs; 0 for zero. */
  int size() {
    int size = 0;
    for (BigDecimal coefficient : terms.values()) {
      size += 1 + coefficient.scale() / 8;
    }
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cyclotomic that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
