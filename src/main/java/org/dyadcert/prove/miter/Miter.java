package org.dyadcert.prove.miter;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.CommonEnds;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.refute.Evidence;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.rewrite.tactic.HadamardPlacement;
import org.jspecify.annotations.Nullable;

/**
 * FIRST, then the inverse of SECOND, which does nothing just when the two are equal. Gates that
 * both start or end with are left out, so the cost follows how much they differ.
 */
public final class Miter {
  private final Circuit first;
  private final Circuit second;
  private final int prefix;
  private final int suffix;
  private final Budget budget;

  /** What stands between the common gates, with the steps that push its swaps to the end. */
  private final CircuitDerivation middle;

  /** For each gate of the middle, its place before the swaps were pushed; null if they were not. */
  private final @Nullable List<Integer> origins;

  private Miter(
      Circuit first, Circuit second, BitSet fixed, @Nullable WordBridge swapPusher, Budget budget) {
    this.first = first;
    this.second = second;
    this.budget = budget;
    CommonEnds ends = CommonEnds.of(first, second, fixed);
    this.prefix = ends.head();
    this.suffix = ends.tail();
    List<Gate> gates = Circuit.concat(ends.between(first), secondInverted());
    this.middle =
        new CircuitDerivation(
            new Circuit(first.wires(), gates), budget.limitedTo(Budget.DEFAULT_STEPS));
    this.origins = swapPusher == null ? null : SwapRemoval.run(middle, swapPusher);
  }

  /** The miter as it stands, and before it, if there are swaps, with those pushed to the end. */
  public static List<Miter> variants(
      Circuit first, Circuit second, BitSet fixed, WordBridge bridge) {
    Miter plain = new Miter(first, second, fixed, null, bridge.budget());
    if (!SwapRemoval.hasSwap(plain.middle.gates())) {
      return List.of(plain);
    }
    return List.of(new Miter(first, second, fixed, bridge, bridge.budget()), plain);
  }

  private List<Gate> secondInverted() {
    return Circuit.inverse(second.gates().subList(prefix, second.size() - suffix));
  }

  public ReflectionCircuit reflections() {
    return ReflectionCircuit.of(middle.circuit());
  }

  /** The steps from FIRST, with -I after it if that is what is left, to SECOND. */
  public List<CircuitStep> prove(ReflectionCircuit trivial) {
    boolean negated = trivial.size() == 1;
    List<Gate> start =
        Circuit.concat(first.gates(), negated ? List.of(Gate.MINUS_IDENTITY) : List.of());
    CircuitDerivation proof = new CircuitDerivation(new Circuit(first.wires(), start), budget);
    ReflectionSteps.insertWithInverse(proof, first.size() - suffix, secondInverted());
    Transcriber transcriber = transcribe(proof, trivial);
    if (negated) {
      proof.move(proof.size() - 1, transcriber.start());
      ReflectionSteps.cancelNested(proof, transcriber.start(), 1);
    }
    transcriber.unwind();
    return proof.steps();
  }

  /** The proof that the whole miter is a conjugate of what is left of it. */
  public Evidence.Reduction reduce(
      ReflectionCircuit left, List<Integer> ancillas, boolean inverseFirst) {
    Circuit whole =
        new Circuit(first.wires(), Circuit.concat(first.gates(), second.inverse().gates()));
    CircuitDerivation proof = new CircuitDerivation(whole, budget);
    ReflectionSteps.cancelNested(proof, first.size() - suffix, suffix);
    Transcriber transcriber = transcribe(proof, left);
    HadamardPlacement.Conjugated core = core(left, ancillas.isEmpty() && !inverseFirst);
    transcriber.respell(core.gates());
    Relaxation relaxation = Relaxation.NONE.withAncillas(ancillas);
    return new Evidence.Reduction(
        inverseFirst,
        inverseFirst ? 0 : transcriber.start() + core.outer(),
        new Proof.OfCircuits(whole, proof.circuit(), relaxation, proof.steps()));
  }

  /** What is left, as plain gates. */
  public static HadamardPlacement.Conjugated core(ReflectionCircuit left, boolean conjugates) {
    return conjugates
        ? HadamardPlacement.conjugated(left)
        : new HadamardPlacement.Conjugated(HadamardPlacement.gates(left, false), 0);
  }

  private Transcriber transcribe(CircuitDerivation proof, ReflectionCircuit edited) {
    for (CircuitStep step : middle.steps()) {
      proof.perform(step.shifted(prefix));
    }
    Transcriber transcriber = Transcriber.ofGates(proof, prefix, middle.size());
    transcriber.follow(edited);
    return transcriber;
  }

  /** For a reflection's origin: its place in FIRST, or -2 - its place in SECOND, or -1 for none. */
  int placeOf(int place) {
    int origin = place;
    if (origins != null) {
      origin = origin < 0 || origin >= origins.size() ? Reflection.NONE : origins.get(origin);
    }
    int own = first.size() - prefix - suffix;
    return origin < 0
        ? -1
        : origin < own ? prefix + origin : -2 - (second.size() - suffix - 1 - (origin - own));
  }
}
