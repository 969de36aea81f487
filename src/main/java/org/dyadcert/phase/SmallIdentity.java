package org.dyadcert.phase;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.rewrite.steps.ReflectionSteps;

/**
 * Proves a small identity by taking both sides to one normal form: sorted x gates, sorted phases,
 * and then sorted H's.
 *
 * <p>It is for building lemmas, and has two limits. Each h must pass the gates after it as plain
 * gates. And the wires must have an order in which each x runs upwards, apart from a skeleton of x
 * gates that both sides have in the same order.
 */
public final class SmallIdentity {
  private final CircuitDerivation proof;
  private final List<Gate> skeleton;
  private int[] ranks = {};

  private SmallIdentity(int wires, List<Gate> gates, List<Gate> skeleton) {
    this.proof = new CircuitDerivation(new Circuit(wires, gates), Budget.untimed());
    this.skeleton = skeleton;
  }

  public static CircuitLemma prove(String label, int wires, List<Gate> left, List<Gate> right) {
    return prove(label, wires, left, right, List.of());
  }

  public static CircuitLemma prove(
      String label, int wires, List<Gate> left, List<Gate> right, List<Gate> skeleton) {
    SmallIdentity there = new SmallIdentity(wires, left, skeleton);
    SmallIdentity back = new SmallIdentity(wires, right, skeleton);
    int hadamards = there.pushHadamards();
    int backHadamards = back.pushHadamards();
    there.ranks = ranks(wires, Circuit.concat(there.proof.gates(), back.proof.gates()), skeleton);
    back.ranks = there.ranks;
    there.sort(hadamards);
    back.sort(backHadamards);
    if (!there.proof.gates().equals(back.proof.gates())) {
      throw new IllegalStateException(
          label + ": " + there.proof.gates() + " is not " + back.proof.gates());
    }
    ReflectionSteps.undo(there.proof, back.proof, 0);
    return there.proof.toLemma(label);
  }

  /** Returns the number of H's that end up last. */
  private int pushHadamards() {
    int end = proof.size();
    for (int start = end - 1; start >= 0; start--) {
      if (proof.gate(start).kind() == Gate.Kind.H) {
        end--;
        for (int at = start; at < end; at++) {
          GateSteps.passHadamard(proof, at);
        }
      }
    }
    ReflectionSteps.sortHadamards(proof, end, proof.size(), 1);
    return proof.size() - end;
  }

  /** For each wire, the length of the longest chain of x gates that leads to it. */
  private static int[] ranks(int wires, List<Gate> gates, List<Gate> skeleton) {
    int[] ranks = new int[wires];
    for (int round = 0; round < wires; round++) {
      for (Gate gate : gates) {
        if (gate.kind() == Gate.Kind.X && !skeleton.contains(gate)) {
          for (int control : gate.controls()) {
            ranks[gate.target()] = Math.max(ranks[gate.target()], ranks[control] + 1);
          }
        }
      }
    }
    return ranks;
  }

  /** What an exchange leaves sorts after both gates, so this ends. */
  private void sort(int hadamards) {
    for (int at = 0; at + 1 < proof.size() - hadamards; ) {
      Gate first = proof.gate(at);
      Gate second = proof.gate(at + 1);
      if (first.mergesWith(second) && !skeleton.contains(first)) {
        GateSteps.merge(proof, at);
      } else if (compare(first, second) > 0) {
        GateSteps.exchange(proof, at);
      } else {
        at += 2;
      }
      at = Math.max(0, at - 1);
    }
  }

  private int compare(Gate first, Gate second) {
    int order = Integer.compare(group(first), group(second));
    if (order != 0 || skeleton.contains(first)) {
      return order;
    }
    order =
        first.target() != second.target()
            ? first.target() - second.target()
            : first.width() - second.width();
    return order != 0 ? order : Arrays.compare(first.controls(), second.controls());
  }

  private int group(Gate gate) {
    if (!gate.kind().hasTarget()) {
      return Integer.MAX_VALUE;
    }
    return skeleton.contains(gate) ? -1 : ranks[gate.target()];
  }
}
