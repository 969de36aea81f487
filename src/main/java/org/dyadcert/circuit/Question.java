package org.dyadcert.circuit;

import java.util.List;
import java.util.stream.IntStream;

/** Whether two circuits of one width are equal, under what the caller allows. */
public record Question(Circuit left, Circuit right, Relaxation allowed) {
  public int wires() {
    return left.wires();
  }

  /** The wires that start in 0, increasing. */
  public List<Integer> ancillas() {
    return allowed.ancillas();
  }

  /** The wires of RIGHT that the claim speaks of. */
  public List<Integer> observed() {
    return allowed.measured().orElseGet(() -> IntStream.range(0, wires()).boxed().toList());
  }

  /** The gates of LEFT, and then those of the inverse of RIGHT. */
  public List<Gate> miter() {
    return Circuit.concat(left.gates(), right.inverse().gates());
  }

  /** Whether either side has a gate of that kind. */
  public boolean has(Gate.Kind kind) {
    return left.count(kind) + right.count(kind) > 0;
  }

  /** Whether it is about operators, with the outputs in the order that they have. */
  public boolean isPlain() {
    return hasFixedOrder() && allowed.measured().isEmpty();
  }

  /** Whether the outputs keep the order that they have. */
  public boolean hasFixedOrder() {
    return !allowed.anyPermutation() && allowed.permutation().isEmpty();
  }

  /** The same question about other circuits. */
  public Question about(List<Gate> otherLeft, List<Gate> otherRight) {
    return new Question(new Circuit(wires(), otherLeft), new Circuit(wires(), otherRight), allowed);
  }

  /** The same circuits under another relaxation. */
  public Question allowing(Relaxation other) {
    return new Question(left, right, other);
  }

  /** The question for one permutation, whose swaps are appended to the left circuit. */
  public Question permuted(List<Integer> permutation) {
    List<Gate> swaps = Relaxation.NONE.withPermutation(permutation).suffix();
    return about(Circuit.concat(left.gates(), swaps), right.gates())
        .allowing(allowed.withPermutation(List.of()));
  }
}
