package org.dyadcert.equivalence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;

/**
 * Whether two circuits of one width are equal, under what the caller allows.
 *
 * @param ancillas the wires that start in 0, increasing
 */
public record Question(
    Circuit left,
    Circuit right,
    List<Integer> ancillas,
    boolean upToSign,
    boolean upToPermutation) {

  public int wires() {
    return left.wires();
  }

  BitSet ancillaSet() {
    BitSet set = new BitSet();
    for (int wire : ancillas) {
      set.set(wire);
    }
    return set;
  }

  /** The same question about other circuits. */
  public Question about(List<Gate> otherLeft, List<Gate> otherRight) {
    return new Question(
        new Circuit(wires(), otherLeft),
        new Circuit(wires(), otherRight),
        ancillas,
        upToSign,
        upToPermutation);
  }

  /** The question for one permutation, whose swaps are appended to the left circuit. */
  Question permuted(List<Integer> permutation) {
    List<Gate> gates = concat(left.gates(), new Relaxation(List.of(), permutation, false).suffix());
    return new Question(new Circuit(wires(), gates), right, ancillas, upToSign, false);
  }

  int[] signs() {
    return upToSign ? new int[] {1, -1} : new int[] {1};
  }

  static List<Gate> concat(List<Gate> first, List<Gate> second) {
    List<Gate> gates = new ArrayList<>(first);
    gates.addAll(second);
    return gates;
  }
}
