package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Plans a proof, and takes no step. It runs circuits of x gates on nodes, and uses an earlier node
 * wherever the samples suggest one and an expansion proves it.
 */
final class NodeMatcher {
  /** The steps that an equality may cost: before it is put to the SAT solver, and after. */
  private static final long CHEAP = 1_500;

  private static final long[] INNER_LIMITS = {20_000, 300_000};
  private static final long[] OUTPUT_LIMITS = {20_000, 300_000, Budget.DEFAULT_STEPS};

  /** Past these, only cheap equalities are looked for until the outputs. */
  private static final long MAX_INNER_WORK = 20_000_000;

  private static final int MAX_INNER_QUERIES = 2_000;
  private static final int INNER_CONFLICTS = 300;
  private static final int OUTPUT_CONFLICTS = 20_000;
  private static final int MAX_REFINEMENTS = 8;

  private final Netlist netlist;
  private final int[] inputs;
  private final long maxCost;
  private final Signatures signatures;
  private final Substitutions substitutions;
  private @Nullable SatSearch sat;
  private int queries;
  private long cost;

  NodeMatcher(Netlist netlist, int[] inputs, int gates, long maxCost, Budget budget) {
    this.maxCost = maxCost;
    this.netlist = netlist;
    this.inputs = inputs;
    this.signatures = new Signatures(netlist, inputs, gates);
    this.substitutions = new Substitutions(netlist, budget);
  }

  /** About the steps of all the expansions that were found. */
  long cost() {
    return cost;
  }

  /** One circuit on its way: each wire's value, and an update for each gate so far. */
  final class Run {
    private final Map<Integer, List<Monomial>> values = new HashMap<>();
    private final List<Update> updates = new ArrayList<>();

    private Run() {
      for (int wire : inputs) {
        values.put(wire, List.of(Monomial.of(wire)));
      }
    }

    List<Monomial> value(int wire) {
      return values.getOrDefault(wire, List.of());
    }

    List<Update> updates() {
      return updates;
    }

    private List<Monomial> after(Gate gate) {
      Monomial product = Monomial.ONE;
      for (int control : gate.controls()) {
        if (value(control).isEmpty()) {
          return value(gate.target());
        }
        product = product.times(value(control).get(0));
      }
      return Monomial.sum(value(gate.target()), List.of(product));
    }

    private void take(Update update) {
      updates.add(update);
      values.put(update.wire(), update.value());
    }

    /** Shows that an output has another value too. Returns whether it could. */
    boolean restate(int wire, List<Monomial> other) {
      Optional<List<Integer>> trace = trace(Monomial.sum(value(wire), other), OUTPUT_LIMITS);
      trace.ifPresent(nodes -> take(new Update(wire, other, nodes, Update.NO_NODE)));
      return trace.isPresent();
    }
  }

  /** Nothing is proved about the gates that no kept output depends on. */
  Run run(List<Gate> gates, BitSet kept) {
    BitSet live = (BitSet) kept.clone();
    BitSet matter = new BitSet();
    for (int at = gates.size() - 1; at >= 0; at--) {
      if (live.get(gates.get(at).target())) {
        matter.set(at);
        for (int control : gates.get(at).controls()) {
          live.set(control);
        }
      }
    }
    Run run = new Run();
    for (int at = 0; at < gates.size(); at++) {
      int wire = gates.get(at).target();
      List<Monomial> polynomial = run.after(gates.get(at));
      run.take(
          matter.get(at) && !isValue(polynomial)
              ? name(wire, polynomial)
              : update(wire, polynomial, List.of(), false));
    }
    return run;
  }

  private static boolean isValue(List<Monomial> polynomial) {
    return polynomial.size() < 2 && isAffine(polynomial);
  }

  private static boolean isAffine(List<Monomial> polynomial) {
    for (Monomial term : polynomial) {
      if (term.degree() > 1) {
        return false;
      }
    }
    return true;
  }

  private Update update(int wire, List<Monomial> sum, List<Integer> trace, boolean matters) {
    if (isValue(sum)) {
      return new Update(wire, sum, trace, Update.NO_NODE);
    }
    int node = netlist.define(sum);
    signatures.add(node, matters && !isAffine(sum));
    return new Update(wire, sum, trace, node);
  }

  private Update name(int wire, List<Monomial> polynomial) {
    Set<List<Monomial>> failed = new HashSet<>();
    for (int round = 0; round < MAX_REFINEMENTS; round++) {
      Optional<List<Monomial>> guess = guess(polynomial, failed);
      if (guess.isEmpty()) {
        break;
      }
      List<Monomial> difference = Monomial.sum(polynomial, guess.get());
      Optional<List<Integer>> trace = trace(difference, CHEAP);
      if (trace.isEmpty()
          && substitutions.work() < MAX_INNER_WORK
          && queries < MAX_INNER_QUERIES
          && inputThatSets(difference, INNER_CONFLICTS).isEmpty()) {
        trace = trace(difference, INNER_LIMITS);
      }
      if (trace.isPresent()) {
        return update(wire, guess.get(), trace.get(), true);
      }
      failed.add(guess.get());
    }
    return update(wire, polynomial, List.of(), true);
  }

  private Optional<List<Monomial>> guess(List<Monomial> polynomial, Set<List<Monomial>> failed) {
    for (List<Monomial> twin : signatures.twins(polynomial)) {
      if (!failed.contains(twin)) {
        return Optional.of(twin);
      }
    }
    Optional<List<Monomial>> sum =
        isAffine(polynomial) ? Optional.empty() : signatures.shortSum(polynomial);
    return sum.isPresent() && failed.contains(sum.get()) ? Optional.empty() : sum;
  }

  private Optional<List<Integer>> trace(List<Monomial> difference, long... limits) {
    for (long limit : limits) {
      Optional<Substitutions.Trace> trace =
          substitutions.find(difference, Math.min(limit, maxCost - cost));
      if (trace.isPresent()) {
        cost += trace.get().cost();
        return Optional.of(trace.get().nodes());
      }
    }
    return Optional.empty();
  }

  /** An input on which one of some polynomials is 1. */
  Optional<BitSet> inputThatSetsAny(List<List<Monomial>> polynomials) {
    for (List<Monomial> polynomial : polynomials) {
      Optional<BitSet> input = signatures.inputThatSets(polynomial);
      if (input.isPresent()) {
        return input;
      }
    }
    for (List<Monomial> polynomial : polynomials) {
      Optional<BitSet> input = inputThatSets(polynomial, OUTPUT_CONFLICTS / polynomials.size() + 1);
      if (input.isPresent()) {
        return input;
      }
    }
    return Optional.empty();
  }

  /** What the solver gives joins the samples, and counts only if they bear it out. */
  private Optional<BitSet> inputThatSets(List<Monomial> polynomial, int conflicts) {
    if (signatures.isExhaustive()) {
      return Optional.empty();
    }
    if (sat == null) {
      sat = new SatSearch(netlist);
    }
    queries++;
    sat.inputThatSets(polynomial, conflicts).ifPresent(signatures::sample);
    return signatures.inputThatSets(polynomial);
  }
}
