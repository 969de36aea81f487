package org.dyadcert.prove.stage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.CoreProver;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.prove.miter.MiterReducer;
import org.dyadcert.refute.ExhaustiveRun;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.rewrite.loop.AffineLoop;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/** Hands what is left of the miter to the word prover, which is complete within the budget. */
public final class WordProof implements Stage {
  /** The simulation that it is worth to be able to say, at a timeout, that the two are equal. */
  private static final long EXACT_WORK = 100_000_000;

  @Override
  public boolean takes(Question question) {
    return MiterAttempts.fits(question);
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    MiterAttempts.Attempt attempt = goal.miters().cheapest();
    goal.budget().report(MiterReducer.describe(attempt.rest()));
    Question core = attempt.core();
    for (BitSet wires : CoreProver.components(attempt.rest())) {
      if (!looksTrivial(core, wires, goal.budget())) {
        throw new OverBudgetException("what is left is too wide to prove or to simulate");
      }
    }
    if (!attempt.isCheapClassical()) {
      ExhaustiveRun.reportIfEqual(core, EXACT_WORK, goal.budget());
    }
    ReflectionCircuit erased =
        new CoreProver(core.allowed().ancillaSet(), goal.loops()).erase(attempt.rest());
    Optional<Proof.OfCircuits> proof = goal.miters().record(attempt.miter(), erased);
    // Without a proof, just -I is left, and the claim allows no sign.
    return proof.isPresent()
        ? Optional.of(new Decision.Equal(proof.get()))
        : new Simulating(InputSearch.Effort.QUICK).attempt(goal);
  }

  /** Whether what is left of the miter is small enough for the word prover to have a chance. */
  static boolean isWithinReach(Goal goal) {
    MiterAttempts.Attempt attempt = goal.miters().cheapest();
    if (attempt.isCheapClassical()) {
      return true;
    }
    Question core = attempt.core();
    for (BitSet wires : CoreProver.components(attempt.rest())) {
      List<Gate> part = part(core, wires);
      Circuit narrow = WordBridge.narrowed(part);
      boolean hasAncilla = wires.intersects(core.allowed().ancillaSet());
      // Sorting a word takes more than two steps for each letter and wire.
      boolean isTooLong = Lowering.letters(narrow) > Budget.DEFAULT_STEPS / (2L * narrow.wires());
      if ((hasAncilla && wires.cardinality() > CoreProver.MAX_RESYNTHESIS_WIRES)
          || (isTooLong && !AffineLoop.isAffine(part))) {
        return false;
      }
    }
    return true;
  }

  private static List<Gate> part(Question core, BitSet wires) {
    return core.left().gates().stream()
        .filter(gate -> gate.width() > 0 && wires.get(gate.wire(0)))
        .toList();
  }

  /** Whether a part of the core seems to be I or -I, as the word prover needs. */
  private static boolean looksTrivial(Question core, BitSet wires, Budget budget) {
    List<Gate> part = part(core, wires);
    boolean hasAncilla = wires.intersects(core.allowed().ancillaSet());
    Circuit narrow = hasAncilla ? new Circuit(core.wires(), part) : WordBridge.narrowed(part);
    Relaxation eitherSign =
        Relaxation.NONE
            .withAncillas(hasAncilla ? core.ancillas() : List.of())
            .withPhases(Relaxation.Phases.EITHER_SIGN);
    InputSearch search =
        InputSearch.of(
            new Question(narrow, new Circuit(narrow.wires(), List.of()), eitherSign),
            InputSearch.Effort.THOROUGH,
            budget);
    search.run(List.of());
    return search.looksEqual();
  }
}
