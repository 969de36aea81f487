package org.dyadcert.optimize;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.clifford.TwinCancellation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GlobalPhase;
import org.dyadcert.phase.ParityExpansion;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.rotation.RotationFolding;
import org.dyadcert.rotation.RotationProver;

/** Lowers a circuit's T-count by merging rotations, and then cancels the gates that this frees. */
public final class PhaseOptimizer {
  private final Circuit input;
  private final Relaxation allowed;
  private final Budget search;
  private final Budget finish;
  private boolean stoppedEarly;

  /**
   * Of the relaxation it uses the ancillas and a free phase. Merging stops when the search ends.
   */
  public PhaseOptimizer(Circuit input, Relaxation allowed, Budget search, Budget finish) {
    this.input = input;
    this.allowed = allowed;
    this.search = search;
    this.finish = finish;
  }

  public boolean stoppedEarly() {
    return stoppedEarly;
  }

  /** The result has no wider gates and no finer angles than the input, and is never worse. */
  public Proof.OfCircuits keepingKinds() {
    CircuitDerivation proof = new CircuitDerivation(input, finish.limitedTo(Budget.DEFAULT_STEPS));
    Proof.OfCircuits result = finished(proof, reduce(proof));
    return PhaseMetrics.of(result.right()).isBetterThan(PhaseMetrics.of(input))
        ? result
        : proofOf(input, Angle.ZERO, List.of());
  }

  /** The result has only Clifford gates on one and two wires, and T's. */
  public Proof.OfCircuits inCliffordT() throws NotCliffordTException {
    Proof.OfCircuits best = null;
    NotCliffordTException refusal = null;
    for (Proof.OfCircuits start : starts()) {
      try {
        Proof.OfCircuits result = best == null || !search.expired() ? inCliffordT(start) : best;
        if (best == null
            || PhaseMetrics.of(result.right()).isBetterThan(PhaseMetrics.of(best.right()))) {
          best = result;
        }
      } catch (NotCliffordTException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (best == null) {
      throw Objects.requireNonNull(refusal);
    }
    return best;
  }

  /** The input, and the input with fewer Toffolis, which mostly but not always takes fewer T's. */
  private List<Proof.OfCircuits> starts() {
    Proof.OfCircuits itself = proofOf(input, Angle.ZERO, List.of());
    if (input.level() > 0 || Metrics.of(input).toffolis() == 0) {
      return List.of(itself);
    }
    CircuitOptimizer toffolis = new CircuitOptimizer(input, allowed.ancillas(), false);
    toffolis.search(search.within(Duration.ofNanos(Math.max(0, search.nanosLeft() / 3))));
    Proof.OfCircuits fewer = toffolis.proof(finish);
    stoppedEarly = toffolis.timedOut();
    return Metrics.of(fewer.right()).toffolis() < Metrics.of(input).toffolis()
        ? List.of(itself, fewer)
        : List.of(itself);
  }

  private Proof.OfCircuits inCliffordT(Proof.OfCircuits start) throws NotCliffordTException {
    CircuitDerivation proof = new CircuitDerivation(input, finish.limitedTo(Budget.DEFAULT_STEPS));
    start.steps().forEach(proof::perform);
    TwinCancellation.pass(proof, 0, proof.size());
    ToffoliLadder.spellAll(proof);
    refuseIfAny(
        proof,
        ToffoliLadder::isNeeded,
        gate -> gate.width() == input.wires() && gate.angle().isPi(),
        "a gate on all the wires is no Clifford+T circuit on them, as its determinant is -1;"
            + " declare one more wire, which it borrows and leaves as it was");
    Predicate<Gate> tooLarge =
        gate -> ParityExpansion.isNeeded(gate) && !ParityExpansion.isPossible(gate);
    String tooFine =
        "it takes angles finer than T's, which do not cancel; without --gates they stay";
    refuseIfAny(proof, tooLarge, PhaseMetrics::needsFinerAngles, tooFine);
    TwinCancellation.pass(proof, 0, proof.size());
    RotationProver.spellOut(proof, 0, proof.size(), false);
    Angle phase = reduce(proof);
    if (search.expired() && input.gates().stream().anyMatch(PhaseMetrics::needsFinerAngles)) {
      throw new OverBudgetException(
          "the budget ended before the angles finer than T's were merged");
    }
    refuseIfAny(proof, PhaseMetrics::needsFinerAngles, PhaseMetrics::needsFinerAngles, tooFine);
    if (!allowed.ignoresPhases() && phase.level() > 2) {
      throw new NotCliffordTException(
          firstOfInput(gate -> gate.angle().level() > 2),
          "no Clifford+T circuit has the global phase e^(i pi "
              + phase
              + ") that is left; --up-to-phase drops it");
    }
    return finished(proof, phase);
  }

  private void refuseIfAny(
      CircuitDerivation proof, Predicate<Gate> bad, Predicate<Gate> source, String cause)
      throws NotCliffordTException {
    if (proof.gates().stream().anyMatch(bad)) {
      throw new NotCliffordTException(firstOfInput(source), cause);
    }
  }

  private int firstOfInput(Predicate<Gate> source) {
    return IntStream.range(0, input.size())
        .filter(at -> source.test(input.gates().get(at)))
        .findFirst()
        .orElse(0);
  }

  /** Returns the global phase, which then stands last. */
  private Angle reduce(CircuitDerivation proof) {
    stoppedEarly |= !RotationFolding.run(proof, allowed.ancillaSet(), search);
    NamedPhases.splitThreeEighths(proof);
    return GlobalPhase.gather(proof);
  }

  private Proof.OfCircuits finished(CircuitDerivation proof, Angle phase) {
    int last = proof.size() - 1;
    if (!phase.isZero() && (allowed.ignoresPhases() || allowed.allowsPhase(phase.negate()))) {
      Circuit output = new Circuit(input.wires(), proof.gates().subList(0, last));
      return proofOf(output, phase.negate(), GlobalPhase.stepsThatClaim(proof, last));
    }
    if (!phase.isZero() && phase.level() <= 2 && input.wires() > 0) {
      NamedPhases.spellGlobal(proof, last);
    }
    return proofOf(proof.circuit(), Angle.ZERO, proof.steps());
  }

  private Proof.OfCircuits proofOf(Circuit output, Angle phase, List<CircuitStep> steps) {
    return new Proof.OfCircuits(
        input, output, Relaxation.NONE.withAncillas(allowed.ancillas()).withPhase(phase), steps);
  }
}
