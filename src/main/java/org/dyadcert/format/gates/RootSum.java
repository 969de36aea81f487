package org.dyadcert.format.gates;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An exact complex number: a sum of dyadic multiples of roots of unity. The roots exp(i k pi /
 * 2^BITS) for 0 &lt;= k &lt; 2^BITS are linearly independent, so the terms are unique. BITS is that
 * of {@link Radians}: inside a definition, angles may be finer than those of a circuit.
 */
final class RootSum {
  private static final long PI = Radians.PI.units;

  static final RootSum ZERO = new RootSum(Map.of());
  static final RootSum ONE = new RootSum(Map.of(0L, BigDecimal.ONE));

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Map<Long, BigDecimal> terms;

  private RootSum(Map<Long, BigDecimal> terms) {
    this.terms = terms;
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

  /** This plus the other times exp(i angle). */
  RootSum plus(RootSum other, Radians angle) {
    Map<Long, BigDecimal> sum = new TreeMap<>(terms);
    for (Map.Entry<Long, BigDecimal> term : other.terms.entrySet()) {
      add(sum, term.getKey() + angle.units, term.getValue());
    }
    return new RootSum(sum);
  }

  /** 1/sqrt(2) is the mean of exp(i pi/4) and its conjugate. */
  RootSum overSqrt2() {
    Map<Long, BigDecimal> product = new TreeMap<>();
    for (Map.Entry<Long, BigDecimal> term : terms.entrySet()) {
      BigDecimal half = term.getValue().multiply(HALF);
      add(product, term.getKey() + PI / 4, half);
      add(product, term.getKey() - PI / 4, half);
    }
    return new RootSum(product);
  }

  /** The angle, if this is a root of unity. */
  Optional<Radians> asPhase() {
    if (terms.size() != 1) {
      return Optional.empty();
    }
    Map.Entry<Long, BigDecimal> term = terms.entrySet().iterator().next();
    return term.getValue().abs().compareTo(BigDecimal.ONE) == 0
        ? Optional.of(new Radians(term.getKey() + (term.getValue().signum() < 0 ? PI : 0)))
        : Optional.empty();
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
    return other instanceof RootSum that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
