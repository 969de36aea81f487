package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.limits.Budget;

/**
 * Looks for nodes to replace by their definitions, one after another, until a polynomial cancels.
 * It replaces the deepest first, and tries to stay near the polynomial before it goes on to the
 * inputs.
 */
final class Substitutions {
  /** The nodes in the order in which they are replaced, and about the steps that this takes. */
  record Trace(List<Integer> nodes, long cost) {}

  private static final int[] REACHES = {1, 2, 3, 4, 6, 9, Integer.MAX_VALUE};

  /** About the steps for bringing one gate of a definition to the polynomial. */
  private static final int STEPS_TO_FETCH = 12;

  private final Netlist netlist;
  private final Budget budget;
  private long work;

  Substitutions(Netlist netlist, Budget budget) {
    this.netlist = netlist;
    this.budget = budget;
  }

  /** The monomials that all searches so far have handled. */
  long work() {
    return work;
  }

  /** A trace that costs no more than the limit. */
  Optional<Trace> find(List<Monomial> polynomial, long limit) {
    for (int reach : REACHES) {
      Attempt attempt = new Attempt(polynomial, reach);
      if (attempt.cancels(limit)) {
        return Optional.of(new Trace(attempt.replaced, attempt.cost));
      } else if (!attempt.wasHeldBack) {
        break;
      }
    }
    return Optional.empty();
  }

  private final class Attempt {
    private final int reach;
    private final Map<Integer, Integer> distances = new HashMap<>();
    private final List<Integer> replaced = new ArrayList<>();
    private List<Monomial> terms;
    private long cost;
    private boolean wasHeldBack;

    Attempt(List<Monomial> polynomial, int reach) {
      this.terms = polynomial;
      this.reach = reach;
      meet(polynomial, 0);
    }

    boolean cancels(long limit) {
      while (!terms.isEmpty() && cost <= limit) {
        budget.checkTime();
        int node = deepestInReach();
        if (node < 0) {
          return false;
        }
        int further = netlist.isComplement(node) ? 0 : 1;
        meet(netlist.definition(node), distance(node) + further);
        replace(node);
      }
      return cost <= limit;
    }

    private void meet(List<Monomial> polynomial, int distance) {
      for (Monomial term : polynomial) {
        for (int place = 0; place < term.degree(); place++) {
          distances.put(term.node(place), Math.min(distance, distance(term.node(place))));
        }
      }
    }

    private int distance(int node) {
      return distances.getOrDefault(node, Integer.MAX_VALUE);
    }

    private int deepestInReach() {
      int best = -1;
      int bestDepth = 0;
      for (Monomial term : terms) {
        for (int place = 0; place < term.degree(); place++) {
          int node = term.node(place);
          int depth = netlist.depth(node);
          if (depth > bestDepth || (depth == bestDepth && depth > 0 && node > best)) {
            if (distance(node) < reach) {
              best = node;
              bestDepth = depth;
            } else {
              wasHeldBack = true;
            }
          }
        }
      }
      return best;
    }

    /** The terms stand as they will in the proof, where twins must be brought together. */
    private void replace(int node) {
      List<Monomial> definition = netlist.definition(node);
      List<Monomial> spread = new ArrayList<>();
      int readers = 0;
      for (Monomial term : terms) {
        if (term.has(node)) {
          readers++;
          for (Monomial part : definition) {
            spread.add(term.replacing(node, part));
          }
        } else {
          spread.add(term);
        }
      }
      cost += (definition.size() + 1L) * (STEPS_TO_FETCH + 2L * readers + terms.size() / 2);
      work += spread.size() + STEPS_TO_FETCH;
      replaced.add(node);
      terms = withoutTwins(spread);
    }

    private List<Monomial> withoutTwins(List<Monomial> spread) {
      Map<Monomial, Integer> places = new HashMap<>(2 * spread.size());
      BitSet cancelled = new BitSet();
      for (int at = 0; at < spread.size(); at++) {
        Integer twin = places.putIfAbsent(spread.get(at), at);
        if (twin != null) {
          places.remove(spread.get(at));
          cost += at - twin - cancelled.get(twin, at).cardinality();
          cancelled.set(twin);
          cancelled.set(at);
        }
      }
      List<Monomial> left = new ArrayList<>(places.size());
      for (int at = cancelled.nextClearBit(0); at < spread.size(); ) {
        left.add(spread.get(at));
        at = cancelled.nextClearBit(at + 1);
      }
      return left;
    }
  }
}
