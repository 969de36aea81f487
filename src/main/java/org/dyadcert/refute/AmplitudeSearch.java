package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Residue;
import org.dyadcert.refute.verify.Observation;
import org.dyadcert.refute.verify.ResidueWitnesses;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Residues;
import org.jspecify.annotations.Nullable;

/** Looks for inputs whose outputs differ, with every global phase that is allowed. */
final class AmplitudeSearch extends InputSearch {
  /** The first input whose outputs differ by just an allowed phase. Others must have the same. */
  private @Nullable Observation reference;

  AmplitudeSearch(Question question, Effort effort, Budget budget) {
    super(question, effort, budget);
  }

  @Override
  void observe(BitSet input) {
    Observation seen = Observation.of(question, Input.basis(input), simulator).orElse(null);
    if (seen == null) {
      failedRuns++;
    } else if (Observation.ruleOut(question, List.of(seen), budget)) {
      found = Evidence.of(question, List.of(seen));
    } else if (reference == null) {
      reference = seen;
    } else if (Observation.ruleOut(question, List.of(reference, seen), budget)) {
      found = Evidence.of(question, List.of(reference, seen));
    }
  }

  /** One or two outputs whose amplitudes let a reader see what an observation shows. */
  static List<BitSet> tellingOutputs(Observation seen, Relaxation allowed) {
    BitSet first = seen.left().first();
    Optional<Angle> phase = seen.left().leadingPhaseTo(seen.right());
    Optional<BitSet> other =
        phase.isPresent() && allowed.allowsPhase(phase.get())
            ? seen.left().difference(seen.right(), phase.get())
            : Optional.empty();
    if (other.isEmpty()) {
      return List.of(first);
    }
    Optional<Angle> otherPhase =
        seen.left().amplitude(other.get()).angleTo(seen.right().amplitude(other.get()));
    return otherPhase.isPresent() && allowed.allowsPhase(otherPhase.get())
        ? List.of(first, other.get())
        : List.of(other.get());
  }

  /**
   * Each gate is a symmetric matrix, so the gates in reverse make the transpose of the miter. Entry
   * x of its image is the product of column x with the random vector.
   */
  @Override
  void askResidues() {
    List<Gate> reversed = new ArrayList<>(miter);
    Collections.reverse(reversed);
    Residues start = Residues.random(touched.count());
    Residues image = touched.apply(reversed, start.copy(), budget);
    int dirty = touched.index(question.allowed().ancillaSet());
    for (int state = 0; state < start.size(); state++) {
      if ((state & dirty) == 0
          && ruleOut(image.get(0), start.get(0), image.get(state), start.get(state))) {
        if (question.has(Gate.Kind.P)) {
          simulator = Effort.MODERATE.simulator(budget);
        }
        offer(touched.basis(state));
        offer(new BitSet());
        if (found == null && question.has(Gate.Kind.P)) {
          compareResidues(state);
        }
        return;
      }
    }
    looksEqual = true;
  }

  /**
   * With phase gates, a dense exact state costs a hundred times as much, or more at fine angles.
   */
  private void compareResidues(int suspect) {
    Evidence.Witness<Residue> first = null;
    for (int input : suspect == 0 ? List.of(0) : List.of(suspect, 0)) {
      Residues left = touched.run(question.left().gates(), input, budget);
      Residues right = touched.run(question.right().gates(), input, budget);
      for (int output = 0; output < left.size(); output++) {
        Residue one = left.get(output);
        Residue other = right.get(output);
        if (first == null
            ? !one.equals(Residue.ZERO)
            : ruleOut(first.left(), first.right(), one, other)) {
          Evidence.Witness<Residue> witness =
              new Evidence.Witness<>(touched.basis(input), touched.basis(output), one, other);
          if (first != null || ruleOut(one, other, one, other)) {
            found =
                new Evidence(
                    question,
                    new Evidence.Remainders(
                        first == null ? List.of(witness) : List.of(first, witness)));
            return;
          }
          first = witness;
        }
      }
    }
  }

  private boolean ruleOut(Residue left, Residue right, Residue otherLeft, Residue otherRight) {
    return ResidueWitnesses.ruleOut(
        question.allowed(), List.of(left, otherLeft), List.of(right, otherRight));
  }
}
