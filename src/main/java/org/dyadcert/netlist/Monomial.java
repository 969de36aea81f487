package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.jspecify.annotations.Nullable;

/** A product of nodes. A list of these is a polynomial: their sum over GF(2). */
final class Monomial {
  static final Monomial ONE = new Monomial(new int[0]);

  /** Increasing. */
  private final int[] nodes;

  private final int hash;

  private Monomial(int[] nodes) {
    int mixed = 0;
    for (int node : nodes) {
      mixed = 1_000_003 * mixed + node + 1;
    }
    this.nodes = nodes;
    this.hash = mixed;
  }

  static Monomial of(int node) {
    return new Monomial(new int[] {node});
  }

  int degree() {
    return nodes.length;
  }

  int node(int place) {
    return nodes[place];
  }

  boolean has(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  Monomial times(Monomial other) {
    return replacing(-1, other);
  }

  /** The product with another monomial, without one node. */
  Monomial replacing(int node, Monomial other) {
    int[] union = new int[nodes.length + other.nodes.length];
    int count = 0;
    for (int i = 0, j = 0; i < nodes.length || j < other.nodes.length; ) {
      int mine = i < nodes.length ? nodes[i] : Integer.MAX_VALUE;
      int theirs = j < other.nodes.length ? other.nodes[j] : Integer.MAX_VALUE;
      if (Math.min(mine, theirs) != node) {
        union[count++] = Math.min(mine, theirs);
      }
      i += mine <= theirs ? 1 : 0;
      j += mine >= theirs ? 1 : 0;
    }
    return new Monomial(count == union.length ? union : Arrays.copyOf(union, count));
  }

  /** The gate that adds this to a wire. A node's number is its wire. */
  Gate onto(int target) {
    return Gate.controlledX(nodes, target);
  }

  /** The sum of two polynomials. */
  static List<Monomial> sum(List<Monomial> first, List<Monomial> second) {
    List<Monomial> sum = new ArrayList<>(first);
    for (Monomial term : second) {
      if (!sum.remove(term)) {
        sum.add(term);
      }
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && hash == that.hash && Arrays.equals(nodes, that.nodes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(nodes);
  }
}
