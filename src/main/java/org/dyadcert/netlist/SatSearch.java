package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Asks Sat4j for an input on which a polynomial is 1. It is never trusted: an input is only one
 * more sample, and "there is none" only means that a proof is worth looking for.
 */
final class SatSearch {
  private final Netlist netlist;
  private final ISolver solver = SolverFactory.newDefault();
  private final Map<Integer, Integer> literals = new HashMap<>();
  private final List<Integer> inputsMet = new ArrayList<>();
  private final int truth;

  SatSearch(Netlist netlist) {
    this.netlist = netlist;
    this.truth = solver.nextFreeVarId(true);
    clause(truth);
  }

  /** Gives up after that many conflicts. */
  Optional<BitSet> inputThatSets(List<Monomial> polynomial, int conflicts) {
    encodeCone(polynomial);
    int goal = sum(polynomial);
    solver.setTimeoutOnConflicts(conflicts);
    try {
      if (!solver.isSatisfiable(new VecInt(new int[] {goal}))) {
        return Optional.empty();
      }
    } catch (TimeoutException e) {
      return Optional.empty();
    }
    BitSet input = new BitSet();
    for (int wire : inputsMet) {
      input.set(wire, solver.model(literal(wire)));
    }
    return Optional.of(input);
  }

  private void encodeCone(List<Monomial> polynomial) {
    BitSet cone = new BitSet();
    markNew(polynomial, cone);
    for (int node = cone.length() - 1; !netlist.isInput(node); ) {
      markNew(netlist.definition(node), cone);
      node = cone.previousSetBit(node - 1);
    }
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      if (netlist.isInput(node)) {
        inputsMet.add(node);
        literals.put(node, solver.nextFreeVarId(true));
      } else {
        literals.put(node, sum(netlist.definition(node)));
      }
    }
  }

  private void markNew(List<Monomial> polynomial, BitSet cone) {
    for (Monomial term : polynomial) {
      for (int place = 0; place < term.degree(); place++) {
        if (!literals.containsKey(term.node(place))) {
          cone.set(term.node(place));
        }
      }
    }
  }

  private int literal(int node) {
    return Objects.requireNonNull(literals.get(node));
  }

  private int sum(List<Monomial> polynomial) {
    int sum = -truth;
    for (Monomial term : polynomial) {
      sum = xor(sum, product(term));
    }
    return sum;
  }

  private int xor(int a, int b) {
    if (Math.abs(a) == truth || Math.abs(b) == truth) {
      return a == -truth ? b : a == truth ? -b : b == truth ? -a : a;
    }
    int result = solver.nextFreeVarId(true);
    clause(-result, a, b);
    clause(-result, -a, -b);
    clause(result, -a, b);
    clause(result, a, -b);
    return result;
  }

  private int product(Monomial term) {
    if (term.degree() < 2) {
      return term.degree() == 0 ? truth : literal(term.node(0));
    }
    int result = solver.nextFreeVarId(true);
    int[] unlessOneFails = new int[term.degree() + 1];
    for (int place = 0; place < term.degree(); place++) {
      clause(-result, literal(term.node(place)));
      unlessOneFails[place] = -literal(term.node(place));
    }
    unlessOneFails[term.degree()] = result;
    clause(unlessOneFails);
    return result;
  }

  private void clause(int... disjuncts) {
    try {
      solver.addClause(new VecInt(disjuncts));
    } catch (ContradictionException e) {
      throw new IllegalStateException("definitions cannot contradict each other", e);
    }
  }
}
