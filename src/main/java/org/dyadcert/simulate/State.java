package org.dyadcert.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;

/** An exact state of length 1, as the basis states that it has. */
public final class State {
  /** The amplitudes, times sqrt(2) to the exponent. That keeps real ones rational. */
  private final Map<Basis, Cyclotomic> scaled;

  private final int rootTwoExponent;

  State(Map<Basis, Cyclotomic> scaled, int rootTwoExponent) {
    this.scaled = scaled;
    this.rootTwoExponent = rootTwoExponent;
  }

  /** The basis states with an amplitude other than 0, in a fixed order. Never change one. */
  public List<BitSet> support() {
    List<BitSet> support = new ArrayList<>(scaled.size());
    for (Basis basis : scaled.keySet()) {
      support.add(basis.ones());
    }
    return support;
  }

  /** The number of basis states in the support. */
  public int size() {
    return scaled.size();
  }

  /** The first of the support. */
  public BitSet first() {
    return scaled.keySet().iterator().next().ones();
  }

  public Cyclotomic amplitude(BitSet basis) {
    return scaled.getOrDefault(new Basis(basis), Cyclotomic.ZERO).overRootTwo(rootTwoExponent);
  }

  /** The phase that turns this state's first amplitude into the other's, if one does. */
  public Optional<Angle> leadingPhaseTo(State other) {
    return amplitude(first()).angleTo(other.amplitude(first()));
  }

  /** A basis state in which the other state's amplitude is not this one's times a phase. */
  public Optional<BitSet> difference(State other, Angle phase) {
    // Both have length 1, so they are equal if they agree on this support.
    for (Map.Entry<Basis, Cyclotomic> entry : scaled.entrySet()) {
      Cyclotomic wanted =
          entry.getValue().turned(phase).overRootTwo(rootTwoExponent - other.rootTwoExponent);
      if (!wanted.equals(other.scaled.get(entry.getKey()))) {
        return Optional.of(entry.getKey().ones());
      }
    }
    return Optional.empty();
  }

  /** The outcomes of measuring some wires that can occur, with their probabilities. */
  public Map<Basis, Cyclotomic> probabilities(BitSet measured) {
    Map<Basis, Cyclotomic> probabilities = new LinkedHashMap<>();
    for (Map.Entry<Basis, Cyclotomic> entry : scaled.entrySet()) {
      BitSet outcome = (BitSet) entry.getKey().ones().clone();
      outcome.and(measured);
      Cyclotomic probability = entry.getValue().squaredModulus().overRootTwo(2 * rootTwoExponent);
      probabilities.merge(new Basis(outcome), probability, Cyclotomic::plus);
    }
    return probabilities;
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
