package org.dyadcert.netlist;

import java.util.List;

/**
 * What becomes of a wire's value, after one gate on it or at the end.
 *
 * @param sum what the value is shown to be
 * @param trace the nodes to replace, for the difference between the value and the sum to cancel
 * @param node the new node that the sum defines, or {@link #NO_NODE} if it is a value as it stands
 */
record Update(int wire, List<Monomial> sum, List<Integer> trace, int node) {
  static final int NO_NODE = -1;

  /** A value is 0, 1 or a node. */
  List<Monomial> value() {
    return node == NO_NODE ? sum : List.of(Monomial.of(node));
  }
}
