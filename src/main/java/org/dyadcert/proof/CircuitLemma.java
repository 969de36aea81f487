package org.dyadcert.proof;

import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.circuit.Lowering;
import org.jspecify.annotations.Nullable;

/**
 * An equation of circuits, proved by a word lemma about their lowerings, by a lemma about their
 * halvings, or by the steps of a {@link CircuitDerivation}. Lemmas compare by identity.
 */
public final class CircuitLemma {
  private final String label;
  private final Circuit left;
  private final Circuit right;
  private final @Nullable Lemma word;
  private final @Nullable CircuitLemma halved;
  private final CircuitSteps steps;
  private final Substitution<Gate, int[][]> forwards;
  private final Substitution<Gate, int[][]> backwards;
  private final int relations;

  private CircuitLemma(
      String label,
      Circuit left,
      Circuit right,
      @Nullable Lemma word,
      @Nullable CircuitLemma halved,
      List<CircuitStep> steps) {
    this.halved = halved;
    this.label = label;
    this.left = left;
    this.right = right;
    this.word = word;
    this.steps = CircuitSteps.copyOf(steps);
    this.forwards = new Substitution.OfGates(label, left, right);
    this.backwards = new Substitution.OfGates(label, right, left);
    this.relations =
        word != null
            ? word.relationBits()
            : halved != null ? halved.relations : this.steps.relationBits();
  }

  /** Lifts a word lemma whose sides are the lowerings of the two circuits. */
  public static CircuitLemma byWords(String label, Circuit left, Circuit right, Lemma word) {
    if (left.wires() != right.wires()
        || word.n() != 1 << left.wires()
        || !word.left().equals(Lowering.lower(left))
        || !word.right().equals(Lowering.lower(right))) {
      throw new IllegalArgumentException(label + ": the word lemma is about other circuits");
    }
    return new CircuitLemma(label, left, right, word, null, List.of());
  }

  /** Lifts a lemma whose sides are the halvings of the two circuits. */
  public static CircuitLemma byHalving(
      String label, Circuit left, Circuit right, CircuitLemma halved) {
    int level = Math.max(left.level(), right.level());
    if (halved.wires() != left.wires() + 1
        || !halved.left.gates().equals(Halving.of(left, level).gates())
        || !halved.right.gates().equals(Halving.of(right, level).gates())) {
      throw new IllegalArgumentException(label + ": the halved lemma is about other circuits");
    }
    return new CircuitLemma(label, left, right, null, halved, List.of());
  }

  /** The steps may use scratch wires, which are numbered after those of the two circuits. */
  public static CircuitLemma bySteps(
      String label, Circuit left, Circuit right, List<CircuitStep> steps) {
    return new CircuitLemma(label, left, right, null, null, steps);
  }

  int relationBits() {
    return relations;
  }

  Substitution<Gate, int[][]> substitution(boolean reverse) {
    return reverse ? backwards : forwards;
  }

  public String label() {
    return label;
  }

  public int wires() {
    return left.wires();
  }

  public Circuit left() {
    return left;
  }

  public Circuit right() {
    return right;
  }

  /** The word lemma that proves this one, if no steps do. */
  public Optional<Lemma> word() {
    return Optional.ofNullable(word);
  }

  /** The lemma on one more wire that proves this one, if halving does. */
  public Optional<CircuitLemma> halved() {
    return Optional.ofNullable(halved);
  }

  /** The number of wires that the steps use besides the lemma's own. */
  public int scratch() {
    return steps.scratch(wires());
  }

  public List<CircuitStep> steps() {
    return steps;
  }

  @Override
  public String toString() {
    return label + " (" + wires() + " wires): " + left + " = " + right;
  }
}
