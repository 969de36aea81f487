package org.dyadcert.prove;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.prove.stage.Cancelling;
import org.dyadcert.prove.stage.FullHalving;
import org.dyadcert.prove.stage.GivenOrder;
import org.dyadcert.prove.stage.HadamardParity;
import org.dyadcert.prove.stage.MeasuredAsOperators;
import org.dyadcert.prove.stage.MeasuredAsOperators.Way;
import org.dyadcert.prove.stage.NetlistMatching;
import org.dyadcert.prove.stage.NetlistMatching.Scope;
import org.dyadcert.prove.stage.Observing;
import org.dyadcert.prove.stage.OrderSearch;
import org.dyadcert.prove.stage.RotationMerging;
import org.dyadcert.prove.stage.Simulating;
import org.dyadcert.prove.stage.SimulatingWhole;
import org.dyadcert.prove.stage.TableauOrder;
import org.dyadcert.prove.stage.ToffoliRecovery;
import org.dyadcert.prove.stage.WindowRewriting;
import org.dyadcert.prove.stage.WordProof;
import org.dyadcert.refute.Cuts;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.verify.RotationForm;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.word.lemmas.WordProver;
import org.jspecify.annotations.Nullable;

/** Decides questions about circuits, by trying one stage after another. */
public final class CircuitProver {
  /**
   * From cheap to complete. The first stages reduce a question to ones with a fixed order of the
   * outputs, which all the later ones need. docs/architecture.md has the same list.
   */
  static final List<Stage> STAGES =
      List.of(
          new GivenOrder(),
          new TableauOrder(),
          new OrderSearch(),
          new Cancelling(),
          new Simulating(InputSearch.Effort.QUICK),
          new NetlistMatching(Scope.COMPILED),
          new RotationMerging(true),
          new MeasuredAsOperators(Way.UNCHANGED, true),
          new SimulatingWhole(InputSearch.Effort.QUICK),
          new NetlistMatching(Scope.VERSION_2),
          new ToffoliRecovery(),
          new MeasuredAsOperators(Way.TRIMMED, true),
          new MeasuredAsOperators(Way.UNCOMPUTED, true),
          new NetlistMatching(Scope.UNRELATED),
          new WindowRewriting(),
          new Simulating(InputSearch.Effort.QUICK),
          new HadamardParity(),
          new NetlistMatching(Scope.TOO_WIDE_FOR_WORDS),
          new Observing(InputSearch.Effort.QUICK),
          new SimulatingWhole(InputSearch.Effort.MODERATE),
          new Observing(InputSearch.Effort.MODERATE),
          new Simulating(InputSearch.Effort.THOROUGH),
          new MeasuredAsOperators(Way.UNCHANGED, false),
          new MeasuredAsOperators(Way.TRIMMED, false),
          new MeasuredAsOperators(Way.UNCOMPUTED, false),
          new WordProof(),
          new NetlistMatching(Scope.ANY),
          new RotationMerging(false),
          new SimulatingWhole(InputSearch.Effort.THOROUGH),
          new FullHalving());

  private static final int FEW_GATES = 500;

  private final LoopProver loops;
  private volatile @Nullable Goal goal;

  public CircuitProver(WordProver.Factory strategy, Budget budget) {
    this.loops = new LoopProver(new WordBridge(strategy, budget));
  }

  /**
   * Returns a proof or evidence.
   *
   * @throws OverBudgetException if it has neither
   */
  public Decision decide(Question question) {
    int gates = question.left().size() + question.right().size();
    loops.budget().report(gates + " gates on " + question.wires() + " wires are left");
    Goal started = new Goal(question, STAGES, loops);
    goal = started;
    return started.decide();
  }

  /** Spends some time on making the {@link #leftovers} of the last question fewer. */
  public void locate() {
    Objects.requireNonNull(goal).locate();
  }

  /** The gates of the last question that have not cancelled. Another thread may ask at any time. */
  public Optional<Leftovers> leftovers() {
    Goal last = goal;
    return last == null ? Optional.empty() : Optional.of(last.leftovers());
  }

  /**
   * The phase and order of the outputs that make the circuits equal, if a quick look proves one.
   */
  public Optional<Relaxation> relaxationThatHolds(Question asked) {
    // Merging rotations for a proof is slow to fail, and the first run would have found a mere
    // phase.
    if (asked.has(Gate.Kind.P)
        && asked.miter().size() > FEW_GATES
        && !(RotationForm.takes(asked)
            && new Cuts(asked.allowing(Relaxation.NONE), loops.budget()).suggestsReordering())) {
      return Optional.empty();
    }
    Relaxation open = asked.allowed().withPhases(Relaxation.Phases.ANY).withAnyPermutation(true);
    return OrderSearch.quickly(new Goal(asked.allowing(open), STAGES, loops))
        .filter(Decision.Equal.class::isInstance)
        .map(decision -> ((Decision.Equal) decision).proof().relaxation());
  }
}
