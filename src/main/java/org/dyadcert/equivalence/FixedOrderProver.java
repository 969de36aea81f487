package org.dyadcert.equivalence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.circuit.Simulator;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.Loops;
import org.dyadcert.rewrite.ReflectionCircuit;
import org.dyadcert.rewrite.WordBridge;
import org.jspecify.annotations.Nullable;

/** Decides a question whose outputs are in a known order, from cheap tactics to complete ones. */
final class FixedOrderProver {
  /** A classical core with no more letters than this is sorted faster than windows are found. */
  private static final double CHEAP_CORE = 150_000;

  /**
   * How much simulation it is worth to be able to say, at a timeout, that the circuits are equal.
   */
  private static final long EXACT_WORK_BEFORE_WINDOWS = 1_000_000;

  private static final long EXACT_WORK_BEFORE_WORDS = 100_000_000;

  /** A miter, and what is left of it. */
  private record Attempt(Miter miter, ReflectionCircuit rest) {}

  private final Question asked;
  private final List<Integer> permutation;
  private final Question question;
  private final Loops loops;
  private final Budget budget;
  private final Reducer reducer;
  private final List<Miter> miters;
  private final List<Attempt> attempts = new ArrayList<>();

  FixedOrderProver(Question asked, List<Integer> permutation, WordBridge bridge, Loops loops) {
    this.asked = asked;
    this.permutation = permutation;
    this.question = asked.permuted(permutation);
    this.loops = loops;
    this.budget = loops.budget();
    this.reducer = new Reducer(asked.ancillaSet(), true, loops);
    this.miters = Miter.variants(question.left(), question.right(), asked.ancillaSet(), bridge);
  }

  /** Tries cancellation alone. */
  Optional<Decision> byCancellation() {
    for (int i = attempts.size(); i < miters.size(); i++) {
      Optional<Decision> proof =
          record(miters.get(i), reducer.quickly(miters.get(i).reflections()));
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  /** Evidence is against this order of the outputs only. */
  Decision decide() {
    Optional<Decision> decision = byCancellation();
    if (decision.isPresent()) {
      return decision.get();
    }
    decision = refute(InputSearch.Effort.QUICK);
    if (decision.isPresent()) {
      return decision.get();
    }
    for (Miter miter : miters) {
      attempts.add(new Attempt(miter, reducer.gently(miter.reflections())));
    }
    boolean parity = Evidence.differInParity(question);
    if (!parity && !isCheapClassical(cheapest())) {
      reportIfExactlyEqual(core(shortest()), EXACT_WORK_BEFORE_WINDOWS);
      decision = byWindows();
    }
    return decision
        .or(() -> refute(InputSearch.Effort.QUICK))
        .or(
            () ->
                parity
                    ? Optional.of(different(null, List.of()))
                    : refute(InputSearch.Effort.THOROUGH))
        .orElseGet(this::byWords);
  }

  private Optional<Decision> byWindows() {
    Attempt cancelled = shortest();
    Optional<Decision> proof = Optional.empty();
    for (int i = 0; i < miters.size() && proof.isEmpty(); i++) {
      proof = record(miters.get(i), reducer.deeply(miters.get(i).reflections()));
    }
    return proof.isPresent() ? proof : record(cancelled.miter, reducer.deeply(cancelled.rest));
  }

  private Decision byWords() {
    Attempt attempt = cheapest();
    budget.report(Reducer.describe(attempt.rest));
    Question core = core(attempt);
    for (BitSet wires : CoreProver.components(attempt.rest)) {
      if (!looksTrivial(core, wires)) {
        throw new OverBudgetException("what is left is too wide to prove or to simulate");
      }
    }
    reportIfExactlyEqual(core, EXACT_WORK_BEFORE_WORDS);
    return record(attempt.miter, new CoreProver(question.ancillaSet(), loops).erase(attempt.rest))
        .or(() -> refute(InputSearch.Effort.QUICK))
        .orElseThrow();
  }

  /** Whether a part of the core seems to be I or -I, as the word prover needs. */
  private boolean looksTrivial(Question core, BitSet wires) {
    List<Gate> part =
        core.left().gates().stream()
            .filter(gate -> gate.width() > 0 && wires.get(gate.wire(0)))
            .toList();
    BitSet clean = question.ancillaSet();
    Circuit narrow =
        wires.intersects(clean) ? new Circuit(core.wires(), part) : WordBridge.narrowed(part);
    Question either =
        new Question(
            narrow,
            new Circuit(narrow.wires(), List.of()),
            wires.intersects(clean) ? core.ancillas() : List.of(),
            true,
            false);
    InputSearch search = new InputSearch(either, InputSearch.Effort.THOROUGH, budget);
    search.run(List.of());
    return search.looksEqual();
  }

  private void reportIfExactlyEqual(Question core, long work) {
    BitSet free = new BitSet();
    core.left().gates().forEach(gate -> Arrays.stream(gate.wires()).forEach(free::set));
    free.andNot(question.ancillaSet());
    int[] wires = free.stream().toArray();
    if (wires.length > 24 || (long) core.left().size() << wires.length > work) {
      return;
    }
    Simulator simulator = new Simulator(1 << 16, work, budget);
    Set<Integer> signs = new HashSet<>(Arrays.stream(question.signs()).boxed().toList());
    for (int state = 0; state < 1 << wires.length && !signs.isEmpty(); state++) {
      Optional<Observation> seen =
          Observation.of(core, InputSearch.spread(state, wires), simulator);
      signs.removeIf(sign -> seen.isEmpty() || seen.get().rulesOut(sign));
    }
    if (!signs.isEmpty()) {
      budget.reportEqual("exact simulation shows that the circuits are equal");
    }
  }

  /** Keeps an attempt, and returns the proof if it left nothing that the claim does not allow. */
  private Optional<Decision> record(Miter miter, ReflectionCircuit rest) {
    attempts.add(new Attempt(miter, rest));
    if (!rest.isTrivial() || (rest.size() == 1 && !question.upToSign())) {
      budget.report(Reducer.describe(shortest().rest));
      return Optional.empty();
    }
    Relaxation relaxation = new Relaxation(asked.ancillas(), permutation, rest.size() == 1);
    return Optional.of(
        new Decision.Equal(
            new Proof.OfCircuits(asked.left(), asked.right(), relaxation, miter.prove(rest))));
  }

  /** Evidence about the circuits themselves if it can be had, and otherwise about the core. */
  private Optional<Decision> refute(InputSearch.Effort effort) {
    Attempt attempt = shortest();
    InputSearch onCore = new InputSearch(core(attempt), effort, budget);
    List<Evidence.Witness> coreWitnesses = onCore.run(List.of());
    if (onCore.looksEqual()) {
      return Optional.empty();
    }
    boolean found = !coreWitnesses.isEmpty();
    List<Evidence.Witness> direct =
        new InputSearch(question, found ? InputSearch.Effort.QUICK : effort, budget).run(List.of());
    if (!direct.isEmpty() || !found) {
      return direct.isEmpty() ? Optional.empty() : Optional.of(different(null, direct));
    }
    Evidence.Reduction reduction = attempt.miter.reduce(attempt.rest, question.ancillas(), false);
    List<Gate> conjugator = reduction.proof().right().gates().subList(0, reduction.conjugator());
    List<BitSet> suggested = new ArrayList<>();
    for (Evidence.Witness witness : coreWitnesses) {
      InputSearch.origin(conjugator, witness.input(), InputSearch.Effort.QUICK.simulator(budget))
          .ifPresent(suggested::add);
    }
    direct =
        suggested.isEmpty()
            ? direct
            : new InputSearch(question, InputSearch.Effort.QUICK, budget).run(suggested);
    return Optional.of(
        direct.isEmpty() ? different(reduction, coreWitnesses) : different(null, direct));
  }

  private Decision different(
      Evidence.@Nullable Reduction reduction, List<Evidence.Witness> witnesses) {
    return new Decision.Different(new Evidence(question, reduction, witnesses), leftovers());
  }

  Leftovers leftovers() {
    return Leftovers.of(asked, shortest().miter, shortest().rest);
  }

  private Question core(Attempt attempt) {
    return question.about(
        Miter.core(attempt.rest, question.ancillas().isEmpty()).inner(), List.of());
  }

  private Attempt shortest() {
    Attempt shortest = attempts.get(0);
    for (Attempt attempt : attempts) {
      shortest =
          attempt.rest.isTrivial()
                  || (!shortest.rest.isTrivial() && attempt.rest.size() < shortest.rest.size())
              ? attempt
              : shortest;
    }
    return shortest;
  }

  private Attempt cheapest() {
    return Collections.min(
        attempts, Comparator.comparingDouble(attempt -> Loops.cost(core(attempt).left().gates())));
  }

  private boolean isCheapClassical(Attempt attempt) {
    List<Gate> gates = core(attempt).left().gates();
    return Loops.cost(gates) < CHEAP_CORE
        && question.ancillas().isEmpty()
        && gates.stream().noneMatch(gate -> gate.kind() == Gate.Kind.H);
  }
}
