package org.dyadcert.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * What a proved claim grants: LEFT, then the permutation, then the sign, equals RIGHT on every
 * input whose ancillas are 0.
 *
 * @param ancillas the wires that start in 0, increasing
 * @param permutation entry i is the wire of RIGHT that carries output i of LEFT; empty for none
 * @param negated whether the sign is -1
 */
public record Relaxation(List<Integer> ancillas, List<Integer> permutation, boolean negated) {
  public static final Relaxation NONE = new Relaxation(List.of(), List.of(), false);

  public Relaxation {
    ancillas = List.copyOf(new TreeSet<>(ancillas));
    boolean moves = false;
    for (int wire = 0; wire < permutation.size(); wire++) {
      moves |= permutation.get(wire) != wire;
    }
    permutation = moves ? List.copyOf(permutation) : List.of();
  }

  /** The swaps P and the sign S that the checker appends to LEFT. */
  public List<Gate> suffix() {
    List<Gate> gates = new ArrayList<>();
    List<Integer> destination = new ArrayList<>(permutation);
    for (int wire = 0; wire < destination.size(); wire++) {
      for (int to = destination.get(wire); to != wire; to = destination.get(wire)) {
        gates.addAll(Circuit.swap(wire, to));
        destination.set(wire, destination.set(to, to));
      }
    }
    if (negated) {
      gates.add(Gate.MINUS_IDENTITY);
    }
    return gates;
  }
}
