package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values that wires ever have. A node is an input, or a polynomial in earlier nodes. Its number
 * is the wire that holds it: an input stays on its own wire, and the others get scratch wires.
 */
final class Netlist {
  private final int firstDefined;
  private final List<List<Monomial>> definitions = new ArrayList<>();
  private int[] depths = new int[64];

  Netlist(int firstDefined) {
    this.firstDefined = firstDefined;
  }

  int firstDefined() {
    return firstDefined;
  }

  /** The number of the next node. */
  int end() {
    return firstDefined + definitions.size();
  }

  boolean isInput(int node) {
    return node < firstDefined;
  }

  List<Monomial> definition(int node) {
    return definitions.get(node - firstDefined);
  }

  /** The length of the longest chain of definitions that leads to an input. */
  int depth(int node) {
    return isInput(node) ? 0 : depths[node - firstDefined];
  }

  /** Whether a node is only 1 plus another. */
  boolean isComplement(int node) {
    List<Monomial> terms = definition(node);
    return terms.size() == 2 && terms.get(0).degree() + terms.get(1).degree() == 1;
  }

  int define(List<Monomial> polynomial) {
    int depth = 0;
    for (Monomial term : polynomial) {
      for (int place = 0; place < term.degree(); place++) {
        depth = Math.max(depth, depth(term.node(place)));
      }
    }
    if (definitions.size() == depths.length) {
      depths = Arrays.copyOf(depths, 2 * depths.length);
    }
    depths[definitions.size()] = depth + 1;
    definitions.add(List.copyOf(polynomial));
    return end() - 1;
  }
}
