package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.word.fast.FastStrategy;

/**
 * The steps of a chain of circuit proofs. They first split the whole permutation and phase into
 * each link's own. Each link then uses up its part, with the later links' parts as a tail.
 */
final class CircuitChain {
  private static final int SWAP_GATES = 3;

  /** In a lemma about a swap of wires 0 and 1: the gate's other controls, and its other target. */
  private static final int OTHER_CONTROLS = 2;

  private static final int OTHER_TARGET = 3;

  private final CircuitDerivation chain;
  private final Replacements replacements;
  private final Map<Gate, CircuitLemma> pastSwap = new HashMap<>();

  /** The swaps and global phases of the links that are still to come. */
  private List<Gate> tail = new ArrayList<>();

  private CircuitChain(Circuit start, Budget budget) {
    this.chain = new CircuitDerivation(start, budget);
    this.replacements = new Replacements(FastStrategy::new, budget);
  }

  static Proof.OfCircuits of(
      List<Proof.OfCircuits> links, int wires, Relaxation whole, Budget budget) {
    Circuit left = links.get(0).left().paddedTo(wires);
    CircuitChain steps =
        new CircuitChain(new Circuit(wires, Circuit.concat(left.gates(), whole.suffix())), budget);
    for (Proof.OfCircuits link : links) {
      steps.tail.addAll(link.relaxation().suffix());
    }
    steps.split(whole, left.size());
    links.forEach(steps::follow);
    Circuit right = links.get(links.size() - 1).right().paddedTo(wires);
    return new Proof.OfCircuits(left, right, whole, steps.chain.steps());
  }

  /** Joins the tail into the whole suffix, and takes those steps backwards. */
  private void split(Relaxation whole, int offset) {
    CircuitDerivation join =
        new CircuitDerivation(new Circuit(chain.wires(), tail), chain.budget());
    int swapGates = tail.size();
    for (int at = tail.size() - 1; at >= 0; at--) {
      if (tail.get(at).width() == 0) {
        join.move(at, --swapGates);
        if (join.size() > swapGates + 1) {
          GateSteps.merge(join, swapGates);
        }
      }
    }
    List<Gate> swaps = List.copyOf(join.gates().subList(0, swapGates));
    List<Gate> fewest = whole.suffix().stream().filter(gate -> gate.width() > 0).toList();
    if (!swaps.equals(fewest)) {
      join.perform(replacements.prove(swaps, fewest).orElseThrow());
    }
    undo(join.steps(), offset);
  }

  private void undo(List<CircuitStep> steps, int offset) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      chain.perform(steps.get(i).inverse().shifted(offset));
    }
  }

  private void follow(Proof.OfCircuits link) {
    tail = tail.subList(link.relaxation().suffix().size(), tail.size());
    int own = link.left().wires();
    // A narrower link's scratch wires would be real wires of the chain.
    IntUnaryOperator renumbering = wire -> wire < own ? wire : wire - own + chain.wires();
    for (CircuitStep written : link.steps()) {
      CircuitStep step = own == chain.wires() ? written : renumbered(written, renumbering);
      if (step instanceof CircuitStep.Idle idle && isUnobserved(idle, link.relaxation())) {
        dropOrInsertLast(idle);
      } else {
        chain.perform(step);
      }
    }
  }

  private static CircuitStep renumbered(CircuitStep step, IntUnaryOperator renumbering) {
    if (step instanceof CircuitStep.Idle idle) {
      return new CircuitStep.Idle(idle.gate().renamed(renumbering), idle.at(), idle.insert());
    } else if (step instanceof CircuitStep.Rewrite rewrite) {
      int[][] on =
          Arrays.stream(rewrite.wires())
              .map(set -> Arrays.stream(set).map(renumbering).toArray())
              .toArray(int[][]::new);
      return new CircuitStep.Rewrite(rewrite.lemma(), rewrite.at(), on, rewrite.reverse());
    }
    return step;
  }

  /** Whether the step may rest on the gate being last. The other reasons hold with a tail too. */
  private boolean isUnobserved(CircuitStep.Idle step, Relaxation link) {
    return link.measured().isPresent()
        && step.at() + (step.insert() ? 0 : 1) == chain.size() - tail.size()
        && !link.measured().get().contains(step.gate().target());
  }

  /** The gate goes through the tail, which renames its wires as it does the measured ones. */
  private void dropOrInsertLast(CircuitStep.Idle step) {
    List<CircuitStep> toTheEnd = new ArrayList<>();
    Gate gate = step.gate();
    for (int at = 0; at < tail.size(); at += tail.get(at).width() == 0 ? 1 : SWAP_GATES) {
      Gate next = tail.get(at);
      if (gate.sharesWireWith(next)) {
        int a = next.target();
        int b = next.wire(0);
        toTheEnd.add(passSwap(gate, a, b, at));
        gate = swapped(gate, a, b);
      } else {
        toTheEnd.add(new CircuitStep.Move(at, at + (next.width() == 0 ? 1 : SWAP_GATES)));
      }
    }
    toTheEnd.add(new CircuitStep.Idle(gate, tail.size(), false));
    if (step.insert()) {
      undo(toTheEnd, step.at());
    } else {
      toTheEnd.forEach(each -> chain.perform(each.shifted(step.at())));
    }
  }

  private CircuitStep passSwap(Gate gate, int a, int b, int at) {
    int[] others = Arrays.stream(gate.controls()).filter(wire -> wire != a && wire != b).toArray();
    int[] controls =
        Arrays.stream(gate.controls())
            .map(wire -> wire == a ? 0 : wire == b ? 1 : OTHER_CONTROLS)
            .distinct()
            .toArray();
    int target = gate.target() == a ? 0 : gate.target() == b ? 1 : OTHER_TARGET;
    Gate shape =
        switch (gate.kind()) {
          case H -> Gate.h(target);
          case X -> Gate.controlledX(controls, target);
          case Z, P -> Gate.phase(gate.angle(), controls);
        };
    CircuitLemma lemma = pastSwap.computeIfAbsent(shape, this::provePastSwap);
    int[][] on = {{a}, {b}, others, {gate.target()}};
    return new CircuitStep.Rewrite(lemma, at, Arrays.copyOf(on, lemma.wires()), false);
  }

  private CircuitLemma provePastSwap(Gate gate) {
    List<Gate> swap = Circuit.swap(0, 1);
    List<Gate> left = Circuit.concat(List.of(gate), swap);
    List<Gate> right = Circuit.concat(swap, List.of(swapped(gate, 0, 1)));
    int wires = 1 + Math.max(1, Arrays.stream(gate.wires()).max().orElseThrow());
    if (gate.kind() == Gate.Kind.P) {
      return SmallIdentity.prove("past a swap", wires, left, right, swap);
    }
    CircuitDerivation proof = new CircuitDerivation(new Circuit(wires, left), chain.budget());
    proof.perform(replacements.prove(left, right).orElseThrow());
    return proof.toLemma("past a swap");
  }

  private static Gate swapped(Gate gate, int a, int b) {
    return gate.renamed(wire -> wire == a ? b : wire == b ? a : wire);
  }
}
