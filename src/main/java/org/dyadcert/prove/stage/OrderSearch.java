package org.dyadcert.prove.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.goal.Goal;
import org.dyadcert.prove.goal.Stage;
import org.dyadcert.prove.miter.Miter;
import org.dyadcert.prove.miter.MiterAttempts;
import org.dyadcert.prove.miter.MiterReducer;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.WireSearch;
import org.dyadcert.refute.verify.Observation;
import org.dyadcert.refute.verify.PermutationSearch;
import org.dyadcert.refute.verify.RotationForm;
import org.dyadcert.refute.verify.Witnesses;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Simulator;
import org.jspecify.annotations.Nullable;

/** Finds an order of the outputs where that is free: from the circuits' swaps, or by simulation. */
public final class OrderSearch implements Stage {
  private static final int RANDOM_INPUTS = 12;

  @Override
  public boolean takes(Question question) {
    return question.allowed().anyPermutation();
  }

  @Override
  public Optional<Decision> attempt(Goal goal) {
    Question question = goal.question();
    List<Integer> bySwaps = permutationOfSwaps(question);
    Goal guessed = GivenOrder.goalFor(goal, bySwaps);
    Optional<Decision> decision = byQuickStages(goal, bySwaps, guessed);
    if (decision.isPresent()) {
      return decision;
    }
    decision = bySimulation(goal, null, InputSearch.Effort.QUICK);
    if (decision.isEmpty()
        && question.ancillas().isEmpty()
        && MiterAttempts.fits(guessed.question())) {
      decision = bySimulation(goal, reduction(goal), InputSearch.Effort.THOROUGH);
    }
    if (decision.isEmpty() && Witnesses.differInParity(question)) {
      return Optional.of(new Decision.Different(Evidence.ofParity(question)));
    }
    if (decision.isEmpty() && question.has(Gate.Kind.P)) {
      decision =
          bySimulation(goal, null, InputSearch.Effort.MODERATE)
              .or(() -> WireSearch.run(question, goal.budget()).map(Decision.Different::new));
    }
    if (decision.isEmpty() && RotationForm.takes(question)) {
      decision = new Observing(InputSearch.Effort.MODERATE).attempt(goal);
    }
    decision =
        decision
            .or(() -> bySimulation(goal, null, InputSearch.Effort.THOROUGH))
            .or(() -> ifEqual(goal, bySwaps, Optional.of(guessed.decide())));
    if (decision.isEmpty()) {
      throw new OverBudgetException(
          "the circuits are too wide to simulate, so the order of the outputs is unknown");
    }
    return decision;
  }

  /** Only the first and cheapest ways. */
  public static Optional<Decision> quickly(Goal goal) {
    if (fewInputsRuleOut(goal)) {
      return Optional.empty();
    }
    List<Integer> bySwaps = permutationOfSwaps(goal.question());
    Goal guessed = GivenOrder.goalFor(goal, bySwaps);
    return goal.decideQuickly()
        .or(() -> byQuickStages(goal, bySwaps, guessed))
        .or(() -> bySimulation(goal, null, InputSearch.Effort.QUICK));
  }

  private static boolean fewInputsRuleOut(Goal goal) {
    Simulator simulator = InputSearch.Effort.QUICK.simulator(goal.budget());
    List<Observation> seen =
        randomInputs(goal.question()).stream()
            .map(input -> Observation.of(goal.question(), input, simulator))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return Observation.ruleOut(goal.question(), seen, goal.budget());
  }

  private static Optional<Decision> byQuickStages(Goal goal, List<Integer> bySwaps, Goal guessed) {
    Optional<Decision> decision = ifEqual(goal, bySwaps, guessed.decideQuickly());
    return decision.isPresent() || bySwaps.isEmpty()
        ? decision
        : ifEqual(goal, List.of(), GivenOrder.goalFor(goal, List.of()).decideQuickly());
  }

  /** Evidence against one order says nothing of the others. */
  private static Optional<Decision> ifEqual(
      Goal goal, List<Integer> order, Optional<Decision> decision) {
    return decision.isPresent() && decision.get() instanceof Decision.Equal
        ? Optional.of(GivenOrder.restated(goal, order, decision.get()))
        : Optional.empty();
  }

  /** The order that the circuits' own swaps suggest, which is right for a routed circuit. */
  private static List<Integer> permutationOfSwaps(Question question) {
    int[] left = SwapRemoval.permutation(question.left());
    int[] right = SwapRemoval.permutation(question.right());
    Integer[] image = new Integer[question.wires()];
    for (int wire = 0; wire < image.length; wire++) {
      image[left[wire]] = right[wire];
    }
    return Relaxation.NONE.withPermutation(List.of(image)).permutation();
  }

  /** LEFT^-1 then RIGHT is the permutation itself, if there is one. It must not be conjugated. */
  private static Evidence.Reduction reduction(Goal goal) {
    Question question = goal.question();
    BitSet all = new BitSet();
    all.set(0, question.wires());
    MiterReducer reducer = new MiterReducer(new BitSet(), false, goal.loops());
    Miter bestMiter = null;
    ReflectionCircuit best = null;
    for (Miter miter :
        Miter.variants(
            question.left().inverse(), question.right().inverse(), all, goal.loops().bridge())) {
      ReflectionCircuit rest = reducer.quickly(miter.reflections());
      if (rest.size() > 4 * question.wires()) {
        rest =
            Collections.min(
                List.of(rest, reducer.deeply(miter.reflections())),
                Comparator.comparingInt(ReflectionCircuit::size));
      }
      if (best == null || rest.size() < best.size()) {
        bestMiter = miter;
        best = rest;
      }
    }
    return Objects.requireNonNull(bestMiter).reduce(Objects.requireNonNull(best), List.of(), true);
  }

  /**
   * Takes an order that fits the inputs so far, and adds an input that refutes it, until no order
   * fits or one survives. Returns nothing if the simulation is too large.
   */
  static Optional<Decision> bySimulation(
      Goal goal, Evidence.@Nullable Reduction reduction, InputSearch.Effort effort) {
    Question question = goal.question();
    Budget budget = goal.budget();
    Question simulated = reduction == null ? question : question.about(List.of(), reduction.core());
    Simulator simulator = effort.simulator(budget);
    List<Observation> seen = new ArrayList<>();
    for (List<Input> inputs = randomInputs(question); ; ) {
      for (Input input : inputs) {
        Optional<Observation> observation = Observation.of(simulated, input, simulator);
        if (observation.isEmpty()) {
          return Optional.empty();
        }
        seen.add(observation.get());
        if (PermutationSearch.find(question, seen, budget).isEmpty()) {
          Evidence evidence = Evidence.of(simulated, fewest(question, seen, budget));
          return Optional.of(new Decision.Different(evidence.through(reduction, question)));
        }
      }
      List<Integer> candidate = PermutationSearch.find(question, seen, budget).orElseThrow();
      Optional<Evidence> against =
          InputSearch.of(simulated.permuted(candidate), effort, budget).run(List.of());
      if (against.isEmpty()) {
        Decision decision =
            GivenOrder.restated(goal, candidate, GivenOrder.goalFor(goal, candidate).decide());
        if (!(decision instanceof Decision.Different different)) {
          return Optional.of(decision);
        } else if (reduction != null || different.evidence().reduction() != null) {
          return Optional.empty();
        }
        against = Optional.of(different.evidence());
      }
      inputs =
          against.get().inputs().stream()
              .filter(input -> seen.stream().noneMatch(old -> old.input().equals(input)))
              .toList();
      if (inputs.isEmpty()) {
        return Optional.empty();
      }
    }
  }

  /** Leaves out the observations that the evidence can do without. */
  private static List<Observation> fewest(
      Question question, List<Observation> seen, Budget budget) {
    List<Observation> kept = new ArrayList<>(seen);
    for (int i = kept.size() - 2; i >= 0; i--) {
      Observation removed = kept.remove(i);
      if (PermutationSearch.find(question, kept, budget).isPresent()) {
        kept.add(i, removed);
      }
    }
    return kept;
  }

  /** Enough to tell all wires apart, most of the time. */
  private static List<Input> randomInputs(Question question) {
    SplittableRandom random = new SplittableRandom(0);
    Set<Input> inputs = new LinkedHashSet<>();
    for (int i = 0;
        i < RANDOM_INPUTS + 2 * Integer.toBinaryString(question.wires()).length();
        i++) {
      BitSet input = new BitSet();
      for (int wire = 0; wire < question.wires(); wire++) {
        input.set(wire, random.nextBoolean());
      }
      input.andNot(question.allowed().ancillaSet());
      inputs.add(Input.basis(input));
    }
    return List.copyOf(inputs);
  }
}
