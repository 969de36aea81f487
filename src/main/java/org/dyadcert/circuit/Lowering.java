package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/**
 * Turns a circuit on q wires into a word on n = 2^q indices, letter for letter as the checker does.
 * Index i + 1 is the basis state whose bit w is the value of wire w.
 */
public final class Lowering {
  public static final int MAX_WIRES = 16;

  private Lowering() {}

  public static Word lower(Circuit circuit) {
    if (circuit.wires() > MAX_WIRES) {
      throw new IllegalArgumentException("cannot lower more than " + MAX_WIRES + " wires");
    }
    List<Generator> letters = new ArrayList<>();
    for (int i = circuit.size() - 1; i >= 0; i--) {
      lower(circuit.gates().get(i), 1 << circuit.wires(), letters);
    }
    return Word.of(letters);
  }

  private static void lower(Gate gate, int n, List<Generator> letters) {
    int controls = 0;
    for (int control : gate.controls()) {
      controls |= 1 << control;
    }
    switch (gate.kind()) {
      case P -> throw new IllegalArgumentException(gate + " has no word: halve it first");
      case Z -> {
        for (int state = 0; state < n; state++) {
          if ((state & controls) == controls) {
            letters.add(Generator.minusOne(state + 1));
          }
        }
      }
      case X -> exchange(n, controls, 1 << gate.target(), 1 << gate.target(), letters);
      case H -> {
        int wire = 1 << gate.target();
        exchange(n, 1, wire, wire | 1, letters);
        letters.add(Generator.IH);
        exchange(n, 1, wire, wire | 1, letters);
      }
    }
  }

  /** Exchanges each state that has the bits {@code set} and lacks {@code clear} with its flip. */
  private static void exchange(int n, int set, int clear, int flip, List<Generator> letters) {
    for (int state = 0; state < n; state++) {
      if ((state & set) == set && (state & clear) == 0) {
        letters.add(Generator.x(state + 1, (state ^ flip) + 1));
      }
    }
  }

  /** About the number of letters that a circuit is lowered to; huge if it is too wide. */
  public static long letters(Circuit circuit) {
    long letters = 0;
    for (Gate gate : circuit.gates()) {
      letters += 1L << Math.min(40, circuit.wires() - gate.width());
    }
    return circuit.wires() > MAX_WIRES ? Math.max(letters, 1L << 40) : letters;
  }
}
