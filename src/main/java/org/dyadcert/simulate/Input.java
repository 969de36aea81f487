package org.dyadcert.simulate;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;

/**
 * An input state: a basis state, or (|first&gt; + factor |second&gt;)/sqrt(2) for two different
 * ones.
 *
 * @param imaginary whether the factor is i, and not 1
 */
public record Input(BitSet first, BitSet second, boolean imaginary) {
  public static Input basis(BitSet ones) {
    return new Input(ones, ones, false);
  }

  public boolean isBasis() {
    return first.equals(second);
  }

  /** The gates that make it from {@link #first}. */
  List<Gate> preparation() {
    BitSet differing = (BitSet) first.clone();
    differing.xor(second);
    int pivot = differing.nextSetBit(0);
    if (pivot < 0) {
      return List.of();
    }
    List<Gate> flip = first.get(pivot) ? List.of(Gate.x(pivot)) : List.of();
    List<Gate> gates = Circuit.concat(flip, List.of(Gate.h(pivot)));
    gates.addAll(Gate.phases(imaginary ? Angle.HALF_PI : Angle.ZERO, pivot));
    differing.stream().skip(1).forEach(wire -> gates.add(Gate.x(pivot, wire)));
    return Circuit.concat(gates, flip);
  }
}
