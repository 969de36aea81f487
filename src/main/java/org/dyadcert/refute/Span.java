package org.dyadcert.refute;

import java.util.HashMap;
import java.util.Map;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;

/** The products of some Paulis, without their factors. */
final class Span {
  /** Each has a lowest entry of its own, which is its key. */
  private final Map<Integer, Pauli> basis = new HashMap<>();

  /** All that a Clifford multiplies Paulis by. If the Clifford is a Pauli, it is that one. */
  static Span movedBy(Tableau clifford) {
    Span span = new Span();
    Pauli asPauli = Pauli.IDENTITY;
    for (int wire = 0; wire < clifford.wires(); wire++) {
      span.add(clifford.x(wire).times(Pauli.x(wire)));
      span.add(clifford.z(wire).times(Pauli.z(wire)));
      asPauli = clifford.x(wire).quarterTurns() == 0 ? asPauli : asPauli.times(Pauli.z(wire));
      asPauli = clifford.z(wire).quarterTurns() == 0 ? asPauli : asPauli.times(Pauli.x(wire));
    }
    if (span.rank() == 0) {
      span.add(asPauli);
    }
    return span;
  }

  int rank() {
    return basis.size();
  }

  boolean contains(Pauli pauli) {
    return reduced(pauli).isScalar();
  }

  void add(Pauli pauli) {
    Pauli rest = reduced(pauli);
    if (!rest.isScalar()) {
      basis.put(lowestEntry(rest), rest);
    }
  }

  private Pauli reduced(Pauli pauli) {
    Pauli rest = pauli;
    while (!rest.isScalar()) {
      Pauli known = basis.get(lowestEntry(rest));
      if (known == null) {
        break;
      }
      rest = rest.times(known);
    }
    return rest;
  }

  private static int lowestEntry(Pauli pauli) {
    int wire = pauli.nextWire(0);
    return 2 * wire + (pauli.hasX(wire) ? 0 : 1);
  }
}
