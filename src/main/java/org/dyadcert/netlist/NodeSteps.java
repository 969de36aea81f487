package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Turns the updates of a {@link NodeMatcher} into steps. The circuit reads, in this order: the
 * definitions of the nodes, a gate for each value that copies it to a stand-in, and the gates still
 * to come.
 *
 * <p>A polynomial is a run of x gates on one target, just after the definitions.
 */
final class NodeSteps {
  private final CircuitDerivation proof;
  private final Netlist netlist;
  private final StandIns standIns;

  /** A scratch wire that is clean between two replacements. */
  private final int error;

  /** For each node that is defined, and then for the values, the offset of the first gate. */
  private final List<Integer> offsets = new ArrayList<>(List.of(0));

  private int values;

  /** The derivation starts with that many values. */
  NodeSteps(CircuitDerivation proof, Netlist netlist, StandIns standIns, int values) {
    this.proof = proof;
    this.netlist = netlist;
    this.standIns = standIns;
    this.error = standIns.end();
    this.values = values;
  }

  private int definitionsEnd() {
    return offsets.get(offsets.size() - 1);
  }

  /** Defines the nodes below one, which nothing reads yet. */
  void defineBelow(int end) {
    for (int node = netlist.firstDefined(); node < end; node++) {
      int at = definitionsEnd();
      for (Monomial term : netlist.definition(node)) {
        proof.insertIdle(at++, term.onto(node));
      }
      offsets.add(at);
    }
  }

  /** Drops the nodes from one on, which nothing reads any more. */
  void dropFrom(int first) {
    for (int at = definitionsEnd() - 1; at >= offsets.get(first - netlist.firstDefined()); at--) {
      proof.dropIdle(at);
    }
  }

  /** Takes in that many gates, with an update for each. Any further updates are about outputs. */
  void follow(List<Update> updates, int gates) {
    for (int done = 0; done < updates.size(); done++) {
      take(updates.get(done), done < gates ? readValues() : 0);
    }
  }

  /** The wire's new polynomial is its value, and that many gates before the values. */
  private void take(Update update, int fresh) {
    int start = definitionsEnd();
    int target = standIns.of(update.wire());
    int length = fresh;
    int old = valueOf(target, start + fresh);
    if (old >= 0) {
      GateSteps.slide(proof, old, start);
      length++;
      values--;
    }
    List<Gate> sum = new ArrayList<>();
    for (Monomial term : update.sum()) {
      sum.add(term.onto(target));
    }
    if (!proof.gates().subList(start, start + length).equals(sum)) {
      GateSteps.insertWithInverse(proof, start + length, Circuit.inverse(sum));
      length = cancelTwins(start, length + sum.size());
      for (int node : update.trace()) {
        length = cancelTwins(start, replace(node, start, length));
      }
      if (length > 0) {
        throw new IllegalStateException("a planned expansion does not cancel");
      }
    }
    if (update.node() != Update.NO_NODE) {
      proof.insertIdle(start, Gate.x(update.node(), target));
      for (int i = 0; i < sum.size(); i++) {
        proof.insertIdle(start + i + 2, update.sum().get(i).onto(update.node()));
        Feeding.unfeed(proof, start + i);
      }
      offsets.add(start + sum.size());
    }
    values += update.value().size();
  }

  /** The offset of a stand-in's value, or -1 if it is 0. */
  private int valueOf(int standIn, int from) {
    for (int at = from; at < from + values; at++) {
      if (proof.gate(at).target() == standIn) {
        return at;
      }
    }
    return -1;
  }

  /**
   * Carries the next gate back past the values, so that it reads nodes. Returns the number of gates
   * that arrive, which is 0 if it reads a 0.
   */
  private int readValues() {
    int start = definitionsEnd();
    int at = start + values;
    for (int control : proof.gate(at).controls()) {
      if (valueOf(control, start) < 0) {
        proof.dropIdle(at);
        return 0;
      }
    }
    for (int value = at - 1; value >= start; value--) {
      if (proof.gate(at).hasControl(proof.gate(value).target())) {
        GateSteps.slide(proof, at, value + 1);
        Feeding.feed(proof, value);
        proof.dropIdle(value);
        at = value;
      }
    }
    GateSteps.slide(proof, at, start);
    return 1;
  }

  /**
   * Replaces a node by its definition in a polynomial, and returns the new length.
   *
   * <p>The node and its definition add up to 0, so gates that add both to the error wire can be
   * made where the node is defined. They are carried to the polynomial. There each meets a copy of
   * every term that reads the node, which reads the error wire instead, and so multiplies that
   * term.
   */
  private int replace(int node, int start, int length) {
    int end = start + length;
    int pastReaders = 0;
    for (int at = start; at < end; at++) {
      if (proof.gate(at).hasControl(node)) {
        proof.insertIdle(at, proof.gate(at).renamed(wire -> wire == node ? error : wire));
        end++;
        pastReaders = ++at + 1;
      }
    }
    int defined = offsets.get(node - netlist.firstDefined());
    int parts = netlist.definition(node).size();
    proof.insertIdle(defined, Gate.x(node, error));
    for (int part = 0; part < parts; part++) {
      Feeding.fetch(proof, defined + 2 * part);
    }
    int grown = 0;
    for (int part = parts; part >= 0; part--) {
      int at = defined + Math.min(2 * part + 1, 2 * parts);
      grown += multiply(at, start + part + 1, pastReaders + grown + part + 1, part == parts);
    }
    end += grown;
    for (int at = end - 1; at >= start; at--) {
      if (proof.gate(at).hasControl(error)) {
        proof.dropIdle(at);
        end--;
      }
    }
    return end - start;
  }

  /**
   * Carries a gate on the error wire past its readers, which stand between two offsets, and drops
   * it. The node itself takes a term away at each, and the others add one. Returns the growth.
   */
  private int multiply(int from, int start, int end, boolean isNode) {
    int at = from;
    int grown = 0;
    for (int next = start; next < end + grown; next++) {
      if (proof.gate(next).hasControl(error)) {
        GateSteps.slide(proof, at, next - 1);
        if (isNode) {
          Feeding.absorb(proof, next - 1);
        } else {
          Feeding.feed(proof, next - 1);
        }
        grown += isNode ? -1 : 1;
        next += isNode ? 0 : 1;
        at = next;
      }
    }
    proof.dropIdle(at);
    return grown;
  }

  /** Returns the length that is left. */
  private int cancelTwins(int start, int length) {
    Set<Gate> seen = new HashSet<>();
    for (int left = length; left > 0; left--) {
      int at = start + seen.size();
      Gate gate = proof.gate(at);
      if (!seen.add(gate)) {
        int twin = at - 1;
        while (!proof.gate(twin).equals(gate)) {
          twin--;
        }
        GateSteps.slide(proof, at, twin + 1);
        GateSteps.merge(proof, twin);
        seen.remove(gate);
      }
    }
    return seen.size();
  }

  /** Sorts the values of some wires, in their order, and drops the others, which nothing reads. */
  void keepValues(int[] wires) {
    int sorted = definitionsEnd();
    for (int wire : wires) {
      int at = valueOf(standIns.of(wire), sorted);
      if (at >= 0) {
        GateSteps.slide(proof, at, sorted++);
        values--;
      }
    }
    for (; values > 0; values--) {
      proof.dropIdle(sorted + values - 1);
    }
  }
}
