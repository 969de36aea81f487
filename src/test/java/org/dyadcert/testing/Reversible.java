package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;

/** Circuits of x gates whose functions are known, in unrelated spellings. */
public final class Reversible {
  private Reversible() {}

  /** Random x gates with up to that many controls. */
  public static List<Gate> random(Random random, int wires, int gates, int controls) {
    List<Gate> list = new ArrayList<>();
    for (int i = 0; i < gates; i++) {
      int width = 1 + random.nextInt(Math.min(wires, controls + 1));
      list.add(Gate.x(random.ints(0, wires).distinct().limit(width).toArray()));
    }
    return list;
  }

  /** The output of x gates on a basis state. */
  public static BitSet run(List<Gate> gates, BitSet input) {
    BitSet state = (BitSet) input.clone();
    for (Gate gate : gates) {
      if (Arrays.stream(gate.controls()).allMatch(state::get)) {
        state.flip(gate.target());
      }
    }
    return state;
  }

  /** The same permutation, synthesised anew from its table, one row after another. */
  public static List<Gate> fromTable(List<Gate> gates, int wires) {
    List<Gate> undoing = new ArrayList<>();
    for (long row = 0; row < 1 << wires; row++) {
      BitSet input = BitSet.valueOf(new long[] {row});
      BitSet output = run(undoing, run(gates, input));
      for (boolean sets : new boolean[] {true, false}) {
        for (int wire = 0; wire < wires; wire++) {
          if (input.get(wire) == sets && output.get(wire) != sets) {
            undoing.add(Gate.controlledX((sets ? output : input).stream().toArray(), wire));
            output.flip(wire);
          }
        }
      }
    }
    return Circuit.inverse(undoing);
  }

  /**
   * Adds the wires from 0 to those from n, with the carry out on wire 2n. The carry ripples through
   * the first number's wires, from the ancilla 2n + 1.
   */
  public static List<Gate> addInPlace(int n) {
    List<Gate> gates = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int carry = i == 0 ? 2 * n + 1 : i - 1;
      gates.addAll(List.of(Gate.x(i, n + i), Gate.x(i, carry), Gate.x(carry, n + i, i)));
    }
    gates.add(Gate.x(n - 1, 2 * n));
    for (int i = n - 1; i >= 0; i--) {
      int carry = i == 0 ? 2 * n + 1 : i - 1;
      gates.addAll(List.of(Gate.x(carry, n + i, i), Gate.x(i, carry), Gate.x(carry, n + i)));
    }
    return gates;
  }

  /** The same sum, with an ancilla for each carry, on the wires 2n + 1 to 3n. */
  public static List<Gate> addWithCarries(int n) {
    List<Gate> gates = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      gates.addAll(majority(n, i, 2 * n + 1 + i));
    }
    gates.add(Gate.x(3 * n, 2 * n));
    for (int i = n - 1; i >= 0; i--) {
      gates.addAll(majority(n, i, 2 * n + 1 + i));
      gates.add(Gate.x(i, n + i));
      gates.addAll(i == 0 ? List.of() : List.of(Gate.x(2 * n + i, n + i)));
    }
    return gates;
  }

  private static List<Gate> majority(int n, int i, int target) {
    Gate both = Gate.x(i, n + i, target);
    return i == 0
        ? List.of(both)
        : List.of(both, Gate.x(i, target - 1, target), Gate.x(n + i, target - 1, target));
  }

  /** Whether the two adders agree when their ancillas are 0. */
  public static Question adders(int n) {
    return new Question(
        new Circuit(3 * n + 1, addInPlace(n)),
        new Circuit(3 * n + 1, addWithCarries(n)),
        Relaxation.NONE.withAncillas(IntStream.rangeClosed(2 * n + 1, 3 * n).boxed().toList()));
  }
}
