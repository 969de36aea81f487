package org.dyadcert.refute.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;

/** An operator, as an exact sum of the Paulis X^x Z^z. */
final class PauliSum {

  private final Map<Pauli, Cyclotomic> terms = new HashMap<>();

  int size() {
    return terms.size();
  }

  void add(Pauli pauli, Cyclotomic coefficient) {
    Pauli key = pauli.unsigned();
    Cyclotomic turned = coefficient.turned(Angle.HALF_PI.times(pauli.quarterTurns()));
    if (terms.merge(key, turned, Cyclotomic::plus).isZero()) {
      terms.remove(key);
    }
  }

  /**
   * Takes it from after a rotation to before it. A term P that anticommutes with the axis Q becomes
   * cos(angle) P - i sin(angle) P Q.
   *
   * @return about the work that it took
   */
  long pullBack(Pauli axis, Angle angle) {
    long work = terms.size();
    List<Pauli> moved = new ArrayList<>();
    List<Cyclotomic> sines = new ArrayList<>();
    for (Map.Entry<Pauli, Cyclotomic> term : terms.entrySet()) {
      if (!term.getKey().commutesWith(axis)) {
        Cyclotomic half = term.getValue().overRootTwo(2);
        Cyclotomic ahead = half.turned(angle);
        Cyclotomic behind = half.turned(angle.negate());
        term.setValue(behind.plus(ahead));
        moved.add(term.getKey().times(axis));
        sines.add(behind.minus(ahead));
        work += 16L * half.size();
      }
    }
    for (int i = 0; i < moved.size(); i++) {
      add(moved.get(i), sines.get(i));
    }
    return work;
  }

  /** What it is between inputs whose ancillas are 0, where Z on an ancilla is 1. */
  PauliSum onCleanInputs(BitSet ancillas) {
    PauliSum clean = new PauliSum();
    long[] words = ancillas.toLongArray();
    for (Map.Entry<Pauli, Cyclotomic> term : terms.entrySet()) {
      if (!term.getKey().xWires().intersects(ancillas)) {
        clean.add(term.getKey().withoutZ(words), term.getValue());
      }
    }
    return clean;
  }

  /** The trace of this operator's adjoint times the other, over that of the identity. */
  Cyclotomic overlap(PauliSum other) {
    Cyclotomic sum = Cyclotomic.ZERO;
    for (Map.Entry<Pauli, Cyclotomic> term : terms.entrySet()) {
      Cyclotomic theirs = other.terms.get(term.getKey());
      sum = theirs == null ? sum : sum.plus(term.getValue().conjugate().times(theirs));
    }
    return sum;
  }
}
