package org.dyadcert.netlist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dyadcert.limits.Budget;
import org.junit.jupiter.api.Test;

/** The three searches on a netlist, none of which takes a step. */
class SearchesTest {
  private static final int INPUTS = 40;

  private final Netlist netlist = new Netlist(INPUTS);

  private static Monomial product(int... nodes) {
    return Arrays.stream(nodes).mapToObj(Monomial::of).reduce(Monomial.ONE, Monomial::times);
  }

  private Signatures signatures(int inputs) {
    Signatures signatures = new Signatures(netlist, IntStream.range(0, inputs).toArray(), 0);
    for (int node = netlist.firstDefined(); node < netlist.end(); node++) {
      signatures.add(node, true);
    }
    return signatures;
  }

  /** The node that is 1 where all the inputs are. */
  private int conjunction() {
    int node = 0;
    for (int input = 1; input < INPUTS; input++) {
      node = netlist.define(List.of(product(node, input)));
    }
    return node;
  }

  @Test
  void substitutionsCancelTheDistributiveLaw() {
    int sum = netlist.define(List.of(product(0), product(1)));
    int factored = netlist.define(List.of(product(sum, 2)));
    int spread = netlist.define(List.of(product(0, 2), product(1, 2)));
    Substitutions search = new Substitutions(netlist, Budget.untimed());
    List<Monomial> difference = List.of(product(factored), product(spread));
    assertEquals(
        List.of(factored, spread, sum), search.find(difference, 1000).orElseThrow().nodes());
    assertEquals(Optional.empty(), search.find(difference, 10));
    assertEquals(Optional.empty(), search.find(List.of(product(factored), product(sum)), 1000));
  }

  @Test
  void samplesSuggestTwinsComplementsAndShortSums() {
    int both = netlist.define(List.of(product(0, 1)));
    Signatures signatures = signatures(3);
    assertEquals(List.of(List.of(product(both))), signatures.twins(List.of(product(both, 0))));
    assertEquals(
        List.of(List.of(product(both), Monomial.ONE)),
        signatures.twins(List.of(product(0, 1), Monomial.ONE)));
    assertEquals(List.of(), signatures.twins(List.of(product(0, 2))));
    assertEquals(
        Optional.of(List.of(product(2), product(both))),
        signatures.shortSum(List.of(product(0, 1), product(2))));
  }

  @Test
  void theSolverFindsAnInputThatTheSamplesMiss() {
    List<Monomial> rare = List.of(product(conjunction()));
    Signatures signatures = signatures(INPUTS);
    assertEquals(Optional.empty(), signatures.inputThatSets(rare));
    BitSet input = new SatSearch(netlist).inputThatSets(rare, 100).orElseThrow();
    assertEquals(INPUTS, input.cardinality());
    signatures.sample(input);
    assertEquals(Optional.of(input), signatures.inputThatSets(rare));
  }

  @Test
  void theSolverFindsNoInputForZero() {
    int all = conjunction();
    SatSearch search = new SatSearch(netlist);
    assertEquals(
        Optional.empty(), search.inputThatSets(List.of(product(all), product(all, 7)), 1000));
    assertTrue(
        search.inputThatSets(List.of(product(7), product(all, 7)), 1000).orElseThrow().get(7));
  }
}
