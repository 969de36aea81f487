package org.dyadcert.circuit;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.number.Scalar;

/** An exact state: the basis states that it has, each with an integer over one power of sqrt(2). */
public final class State {
  private final Map<BitSet, BigInteger> numerators;
  private final int rootTwoExponent;

  State(Map<BitSet, BigInteger> numerators, int rootTwoExponent) {
    this.numerators = numerators;
    this.rootTwoExponent = rootTwoExponent;
  }

  /** The basis states with an amplitude other than 0, in a fixed order. Never change one. */
  public Set<BitSet> support() {
    return Collections.unmodifiableSet(numerators.keySet());
  }

  public Scalar amplitude(BitSet basis) {
    return Scalar.of(numerators.getOrDefault(basis, BigInteger.ZERO), rootTwoExponent);
  }

  /** A basis state in which the other state's amplitude is not this one's times 1 or -1. */
  public Optional<BitSet> difference(State other, int sign) {
    // Both have length 1, so they are equal if they agree on this support.
    for (BitSet basis : support()) {
      if (!other.amplitude(basis).equals(sign > 0 ? amplitude(basis) : amplitude(basis).negate())) {
        return Optional.of(basis);
      }
    }
    return Optional.empty();
  }

  /** A basis state as 0s and 1s, with wire 0 first. */
  public static String spell(BitSet basis, int wires) {
    char[] bits = new char[wires];
    for (int wire = 0; wire < wires; wire++) {
      bits[wire] = basis.get(wire) ? '1' : '0';
    }
    return new String(bits);
  }
}
