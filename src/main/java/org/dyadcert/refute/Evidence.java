package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.number.Residue;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.proof.Proof;
import org.dyadcert.refute.verify.Observation;
import org.dyadcert.simulate.Input;
import org.jspecify.annotations.Nullable;

/**
 * Why a question's answer is no. docs/refutations.md says what each kind of grounds proves.
 *
 * @param reduction if there is one, the grounds are about its core
 */
public record Evidence(Question question, @Nullable Reduction reduction, Grounds grounds) {
  /** The kinds of evidence. */
  public sealed interface Grounds {}

  /** Exact amplitudes. With none, it is that just one circuit has an odd number of H's. */
  public record Amplitudes(List<Witness<Cyclotomic>> witnesses) implements Grounds {}

  /** Amplitudes modulo a prime, where the exact ones are too long. */
  public record Remainders(List<Witness<Residue>> witnesses) implements Grounds {}

  /** Exact probabilities, against a measured claim. */
  public record Probabilities(List<Outcome> outcomes) implements Grounds {}

  /** An observable that the {@link CutMiter} does not keep, on one input or on average over all. */
  public record Expectation(int cut, @Nullable BitSet input, Pauli observable, Cyclotomic value)
      implements Grounds {}

  /** A proof that the circuits are equal with a global phase that the claim does not allow. */
  public record OtherPhase(Proof.OfCircuits proof) implements Grounds {}

  /** An input, and an output on which the two sides have these amplitudes. */
  public record Witness<N>(BitSet input, BitSet output, N left, N right) {}

  /** An input, and the two probabilities that just the {@code ones} among some wires show 1. */
  public record Outcome(
      Input input, BitSet wires, BitSet ones, Cyclotomic left, Cyclotomic right) {}

  /**
   * A proof that the miter equals A, then a core, then the inverse of A.
   *
   * @param inverseFirst whether the miter is LEFT^-1 then RIGHT, and not LEFT then RIGHT^-1
   * @param conjugator the number of gates of A
   */
  public record Reduction(boolean inverseFirst, int conjugator, Proof.OfCircuits proof) {
    public List<Gate> core() {
      return proof.right().gates().subList(conjugator, proof.right().size() - conjugator);
    }
  }

  public Evidence(Question question, Grounds grounds) {
    this(question, null, grounds);
  }

  /** For a question whose circuits {@link Witnesses#differInParity}. */
  public static Evidence ofParity(Question question) {
    return new Evidence(question, new Amplitudes(List.of()));
  }

  /** From observations that {@link Observation#ruleOut} all that a question allows. */
  public static Evidence of(Question question, List<Observation> seen) {
    if (question.allowed().measured().isPresent()) {
      BitSet wires = question.allowed().measuredSet();
      List<Outcome> outcomes = new ArrayList<>();
      for (Observation one : seen) {
        outcomes.add(
            OutcomeSearch.outcome(
                one.input(),
                wires,
                one.left().probabilities(wires),
                one.right().probabilities(wires)));
      }
      return new Evidence(question, new Probabilities(outcomes));
    }
    List<Witness<Cyclotomic>> witnesses = new ArrayList<>();
    for (Observation one : seen) {
      for (BitSet output : AmplitudeSearch.tellingOutputs(one, question.allowed())) {
        witnesses.add(
            new Witness<>(
                one.input().first(),
                output,
                one.left().amplitude(output),
                one.right().amplitude(output)));
      }
    }
    return new Evidence(question, new Amplitudes(witnesses));
  }

  /** Evidence about the core of a reduction, as evidence against the whole question. */
  public Evidence through(@Nullable Reduction toCore, Question whole) {
    return new Evidence(whole, toCore, grounds);
  }

  /** The inputs on which it runs both circuits, or their core. */
  public List<Input> inputs() {
    Set<Input> inputs = new LinkedHashSet<>();
    if (grounds instanceof Amplitudes amplitudes) {
      amplitudes.witnesses.forEach(witness -> inputs.add(Input.basis(witness.input)));
    } else if (grounds instanceof Remainders remainders) {
      remainders.witnesses.forEach(witness -> inputs.add(Input.basis(witness.input)));
    } else if (grounds instanceof Probabilities probabilities) {
      probabilities.outcomes.forEach(outcome -> inputs.add(outcome.input));
    }
    return List.copyOf(inputs);
  }
}
