package org.dyadcert.equivalence;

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
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.circuit.Simulator;
import org.dyadcert.derived.WordProver;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.rewrite.Loops;
import org.dyadcert.rewrite.ReflectionCircuit;
import org.dyadcert.rewrite.SwapRemoval;
import org.dyadcert.rewrite.WordBridge;
import org.jspecify.annotations.Nullable;

/** Decides questions about circuits, and finds the order of the outputs where that is free. */
public final class CircuitProver {
  private static final int RANDOM_INPUTS = 12;

  private final WordBridge bridge;
  private final Loops loops;
  private final Budget budget;

  public CircuitProver(WordProver.Factory strategy, Budget budget) {
    this.bridge = new WordBridge(strategy, budget);
    this.loops = new Loops(bridge);
    this.budget = budget;
  }

  /**
   * Returns a proof or evidence.
   *
   * @throws OverBudgetException if it has neither
   */
  public Decision decide(Question question) {
    budget.report(
        (question.left().size() + question.right().size())
            + " gates on "
            + question.wires()
            + " wires are left");
    FixedOrderProver unpermuted = inOrder(question, List.of());
    if (!question.upToPermutation()) {
      return unpermuted.decide();
    }
    List<Integer> bySwaps = permutationOfSwaps(question);
    FixedOrderProver guessed = bySwaps.isEmpty() ? unpermuted : inOrder(question, bySwaps);
    Optional<Decision> decision = guessed.byCancellation().or(unpermuted::byCancellation);
    if (decision.isPresent()) {
      return decision.get();
    }
    Leftovers leftovers = guessed.leftovers();
    decision = bySimulation(question, null, InputSearch.Effort.QUICK, leftovers);
    if (decision.isEmpty() && question.ancillas().isEmpty()) {
      decision =
          bySimulation(question, reduction(question), InputSearch.Effort.THOROUGH, leftovers);
    }
    if (decision.isEmpty() && Evidence.differInParity(question)) {
      return new Decision.Different(new Evidence(question, null, List.of()), leftovers);
    }
    return decision
        .or(() -> bySimulation(question, null, InputSearch.Effort.THOROUGH, leftovers))
        .or(() -> Optional.of(guessed.decide()).filter(Decision.Equal.class::isInstance))
        .orElseThrow(
            () ->
                new OverBudgetException(
                    "the circuits are too wide to simulate, so the order of the outputs is unknown"));
  }

  /** The sign and order of the outputs that make the circuits equal, if a quick look proves one. */
  public Optional<Relaxation> relaxationThatHolds(Question asked) {
    Question question = new Question(asked.left(), asked.right(), asked.ancillas(), true, true);
    List<Integer> bySwaps = permutationOfSwaps(question);
    FixedOrderProver guessed = inOrder(question, bySwaps);
    return guessed
        .byCancellation()
        .or(
            () ->
                bySwaps.isEmpty()
                    ? Optional.empty()
                    : inOrder(question, List.of()).byCancellation())
        .or(() -> bySimulation(question, null, InputSearch.Effort.QUICK, guessed.leftovers()))
        .filter(Decision.Equal.class::isInstance)
        .map(decision -> ((Decision.Equal) decision).proof().relaxation());
  }

  private FixedOrderProver inOrder(Question question, List<Integer> permutation) {
    return new FixedOrderProver(question, permutation, bridge, loops);
  }

  /** The order that the circuits' own swaps suggest, which is right for a routed circuit. */
  private static List<Integer> permutationOfSwaps(Question question) {
    int[] left = SwapRemoval.permutation(question.left());
    int[] right = SwapRemoval.permutation(question.right());
    Integer[] image = new Integer[question.wires()];
    for (int wire = 0; wire < image.length; wire++) {
      image[left[wire]] = right[wire];
    }
    return new Relaxation(List.of(), List.of(image), false).permutation();
  }

  /** LEFT^-1 then RIGHT is the permutation itself, if there is one. It must not be conjugated. */
  private Evidence.Reduction reduction(Question question) {
    BitSet all = new BitSet();
    all.set(0, question.wires());
    Reducer reducer = new Reducer(new BitSet(), false, loops);
    Miter bestMiter = null;
    ReflectionCircuit best = null;
    for (Miter miter :
        Miter.variants(question.left().inverse(), question.right().inverse(), all, bridge)) {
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
  private Optional<Decision> bySimulation(
      Question question,
      Evidence.@Nullable Reduction reduction,
      InputSearch.Effort effort,
      Leftovers leftovers) {
    Question simulated = reduction == null ? question : question.about(List.of(), reduction.core());
    Simulator simulator = effort.simulator(budget);
    List<Observation> seen = new ArrayList<>();
    for (List<BitSet> inputs = randomInputs(question); ; ) {
      for (BitSet input : inputs) {
        Optional<Observation> observation = Observation.of(simulated, input, simulator);
        if (observation.isEmpty()) {
          return Optional.empty();
        }
        seen.add(observation.get());
        if (PermutationSearch.find(question, seen, budget).isEmpty()) {
          List<Evidence.Witness> witnesses =
              fewest(question, seen).stream().map(kept -> kept.witness(1)).toList();
          return Optional.of(
              new Decision.Different(new Evidence(question, reduction, witnesses), leftovers));
        }
      }
      List<Integer> candidate = PermutationSearch.find(question, seen, budget).orElseThrow();
      List<Evidence.Witness> against =
          new InputSearch(simulated.permuted(candidate), effort, budget).run(List.of());
      if (against.isEmpty()) {
        Decision decision = inOrder(question, candidate).decide();
        if (!(decision instanceof Decision.Different different)) {
          return Optional.of(decision);
        }
        against =
            reduction == null && different.evidence().reduction() == null
                ? different.evidence().witnesses()
                : List.of();
      }
      inputs =
          against.stream()
              .map(Evidence.Witness::input)
              .filter(input -> seen.stream().noneMatch(old -> old.input().equals(input)))
              .toList();
      if (inputs.isEmpty()) {
        return Optional.empty();
      }
    }
  }

  /** Leaves out the observations that the evidence can do without. */
  private List<Observation> fewest(Question question, List<Observation> seen) {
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
  private static List<BitSet> randomInputs(Question question) {
    SplittableRandom random = new SplittableRandom(0);
    Set<BitSet> inputs = new LinkedHashSet<>();
    for (int i = 0;
        i < RANDOM_INPUTS + 2 * Integer.toBinaryString(question.wires()).length();
        i++) {
      BitSet input = new BitSet();
      for (int wire = 0; wire < question.wires(); wire++) {
        input.set(wire, random.nextBoolean());
      }
      input.andNot(question.ancillaSet());
      inputs.add(input);
    }
    return List.copyOf(inputs);
  }
}
