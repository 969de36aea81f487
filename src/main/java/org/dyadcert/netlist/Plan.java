package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;

/**
 * How two circuits of x gates come to one netlist: the nodes of the first, and then copies of some
 * to the kept outputs. It is made without a step, so that a dear one can be thrown away.
 */
final class Plan {
  private final Wires wires;
  private final StandIns standIns;
  private final Netlist netlist;
  private final NodeMatcher matcher;
  private final int firstGates;
  private final int secondGates;
  private final NodeMatcher.Run first;
  private final NodeMatcher.Run second;

  /** The first node that the second circuit alone has. */
  private final int shared;

  /** Matches the inner nodes. The equalities that it finds may cost that many steps in all. */
  Plan(
      List<Gate> one, List<Gate> other, Wires wires, StandIns standIns, long steps, Budget budget) {
    this.wires = wires;
    this.standIns = standIns;
    this.netlist = new Netlist(standIns.end() + 1);
    this.firstGates = one.size();
    this.secondGates = other.size();
    this.matcher = new NodeMatcher(netlist, wires.free(), firstGates + secondGates, steps, budget);
    this.first = matcher.run(one, wires.kept());
    this.shared = netlist.end();
    this.second = matcher.run(other, wires.kept());
  }

  /** An input on which a kept output differs, if the samples or the SAT solver have one. */
  Optional<BitSet> difference() {
    List<List<Monomial>> differences = new ArrayList<>();
    for (int wire : Wires.increasing(wires.kept())) {
      if (!first.value(wire).equals(second.value(wire))) {
        differences.add(Monomial.sum(first.value(wire), second.value(wire)));
      }
    }
    return matcher.inputThatSetsAny(differences);
  }

  /** Gives the second circuit's outputs the values of the first's. Returns whether it could. */
  boolean matchOutputs() {
    for (int wire : Wires.increasing(wires.kept())) {
      if (!first.value(wire).equals(second.value(wire))
          && !second.restate(wire, first.value(wire))) {
        return false;
      }
    }
    return true;
  }

  /** About the steps that its equalities take. */
  long cost() {
    return matcher.cost();
  }

  /** Takes two derivations, which start with the two circuits, to the same gates. */
  void follow(CircuitDerivation one, CircuitDerivation other) {
    NodeSteps there = enter(one, firstGates);
    there.follow(first.updates(), firstGates);
    NodeSteps back = enter(other, secondGates);
    back.defineBelow(shared);
    back.follow(second.updates(), secondGates);
    standIns.dropSwaps(one, wires.kept());
    standIns.dropSwaps(other, wires.kept());
    there.keepValues(Wires.increasing(wires.kept()));
    back.keepValues(Wires.increasing(wires.kept()));
    back.dropFrom(shared);
  }

  private NodeSteps enter(CircuitDerivation proof, int gates) {
    return new NodeSteps(proof, netlist, standIns, standIns.enter(proof, gates, wires.clean()));
  }
}
