package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.word.fast.FastStrategy;

/** Chains proofs that meet end to end into one. */
public final class Composition {
  private Composition() {}

  /** Why the second proof cannot follow the first, if it cannot. */
  public static Optional<String> gap(Proof first, Proof second) {
    if (first instanceof Proof.OfWords one && second instanceof Proof.OfWords other) {
      return one.claim().n() == other.claim().n()
          ? gap(one.claim().right().letters(), other.claim().left().letters())
          : Optional.of(
              "one has n = " + one.claim().n() + " and the other n = " + other.claim().n());
    } else if (first instanceof Proof.OfCircuits one && second instanceof Proof.OfCircuits other) {
      return gap(one.right().gates(), other.left().gates());
    }
    return Optional.of("one is about words and the other about circuits");
  }

  private static Optional<String> gap(List<?> end, List<?> start) {
    int at = Arrays.mismatch(end.toArray(), start.toArray());
    return at < 0
        ? Optional.empty()
        : Optional.of(
            "at offset "
                + at
                + ", the first one's right side has "
                + (at < end.size() ? end.get(at) : "its end")
                + " and the second one's left side has "
                + (at < start.size() ? start.get(at) : "its end"));
  }

  /** There must be no {@link #gap} between neighbours. */
  public static Proof of(List<Proof> proofs, Budget budget) {
    if (proofs.get(0) instanceof Proof.OfWords first) {
      Derivation chain = new Derivation(first.claim().n(), first.claim().left(), budget);
      proofs.forEach(proof -> chain.inline(((Proof.OfWords) proof).claim(), 0, false));
      return new Proof.OfWords(chain.toLemma("chain"));
    }
    return ofCircuits(proofs.stream().map(Proof.OfCircuits.class::cast).toList(), budget);
  }

  /**
   * First splits the whole permutation and sign into each pass's own, which the passes then use up.
   */
  private static Proof ofCircuits(List<Proof.OfCircuits> proofs, Budget budget) {
    int wires = proofs.stream().mapToInt(proof -> proof.left().wires()).max().orElseThrow();
    List<Integer> ancillas = new ArrayList<>();
    List<Integer> permutation = new ArrayList<>(IntStream.range(0, wires).boxed().toList());
    List<Gate> suffixes = new ArrayList<>();
    Angle phase = Angle.ZERO;
    for (Proof.OfCircuits proof : proofs) {
      Relaxation own = proof.relaxation();
      ancillas.addAll(own.ancillas());
      permutation.replaceAll(
          wire -> wire < own.permutation().size() ? own.permutation().get(wire) : wire);
      phase = phase.plus(own.phase());
      suffixes.addAll(own.suffix());
    }
    Relaxation whole =
        Relaxation.NONE.withAncillas(ancillas).withPermutation(permutation).withPhase(phase);
    Question split =
        new Question(
            new Circuit(wires, whole.suffix()), new Circuit(wires, suffixes), Relaxation.NONE);
    Circuit left = proofs.get(0).left().paddedTo(wires);
    List<CircuitStep> steps = new ArrayList<>();
    for (CircuitStep step :
        ((Decision.Equal) new CircuitProver(FastStrategy::new, budget).decide(split))
            .proof()
            .steps()) {
      steps.add(step.shifted(left.size()));
    }
    proofs.forEach(proof -> steps.addAll(proof.steps()));
    return new Proof.OfCircuits(
        left, proofs.get(proofs.size() - 1).right().paddedTo(wires), whole, steps);
  }
}
