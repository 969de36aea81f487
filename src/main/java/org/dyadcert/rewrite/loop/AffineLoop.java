package org.dyadcert.rewrite.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.steps.Transcriber;

/**
 * Erases a loop of NOTs and CNOTs on any number of wires, in polynomially many steps, where its
 * word would have 2^wires indices.
 *
 * <p>The gates so far are kept in Bruhat form: swaps, and then two triangles. A triangle has an
 * order of the wires, in which each of its CNOTs runs upwards. So no two of them have two
 * conflicts, and they sort into a unique form. The second triangle's order is changed until it
 * admits the next gate. If it is at last changed back, the whole is the identity only with no gate
 * left but swaps.
 */
public final class AffineLoop {
  /** On fewer wires the word prover's proof is shorter. */
  public static final int MIN_WIRES = 6;

  private final ReflectionCircuit circuit;
  private final LoopProver loops;
  private final int[] firstRanks;
  private final int[] secondRanks;

  /** Where the first triangle starts, and the second. */
  private int first;

  private int second;

  /** The number of gates after the second triangle. */
  private int coming;

  private AffineLoop(ReflectionCircuit circuit, LoopProver loops) {
    this.circuit = circuit;
    this.loops = loops;
    this.firstRanks = IntStream.range(0, circuit.wires()).toArray();
    this.secondRanks = firstRanks.clone();
    this.coming = circuit.size();
  }

  /** Whether these are all NOTs and CNOTs. */
  public static boolean isAffine(List<Gate> gates) {
    for (Gate gate : gates) {
      if (gate.kind() != Gate.Kind.X || gate.width() > 2) {
        return false;
      }
    }
    return true;
  }

  /** The gates, which must do nothing, stand at the offset. */
  static void erase(
      CircuitDerivation proof, int at, List<Gate> gates, LoopProver loops, WordBridge bridge) {
    ReflectionCircuit circuit = ReflectionCircuit.of(new Circuit(proof.wires(), gates));
    new AffineLoop(circuit, loops).reduceToSwaps(proof.budget().limitedTo(Budget.DEFAULT_STEPS));
    Transcriber.ofGates(proof, at, gates.size()).follow(circuit);
    CircuitDerivation swaps =
        new CircuitDerivation(
            new Circuit(proof.wires(), ReflectionSteps.spelling(circuit.items())), proof.budget());
    SwapRemoval.run(swaps, bridge);
    swaps.steps().forEach(step -> proof.perform(step.shifted(at)));
  }

  private void reduceToSwaps(Budget budget) {
    while (coming > 0) {
      Reflection next = circuit.get(end());
      while (controlRank(next, secondRanks) > secondRanks[target(next)]) {
        reorder(controlRank(next, secondRanks) - 1, budget);
      }
      coming--;
      sort(second, coming, secondRanks, budget);
    }
    for (int wire = 0; wire < circuit.wires(); wire++) {
      while (secondRanks[wire] > wire) {
        reorder(secondRanks[wire] - 1, budget);
      }
    }
    sort(first, 0, secondRanks, budget);
  }

  private int end() {
    return circuit.size() - coming;
  }

  /** Exchanges two neighbours in the second order, after taking out the CNOT between them. */
  private void reorder(int rank, Budget budget) {
    int low = ArrayUtils.indexOf(secondRanks, rank);
    int high = ArrayUtils.indexOf(secondRanks, rank + 1);
    int found =
        circuit.items().subList(second, end()).indexOf(Reflection.of(new int[] {low}, high));
    if (found >= 0) {
      circuit.carryBack(second + found, second);
      if (firstRanks[low] < firstRanks[high]) {
        growFirst(budget);
      } else {
        // With y the CNOT turned round, this one is y, then a swap, then y.
        Reflection turned = Reflection.of(new int[] {high}, low);
        circuit.insertPair(second + 1, turned);
        circuit.insertPair(second, turned);
        growFirst(budget);
        passSwap(low, high, budget);
      }
    }
    ArrayUtils.swap(secondRanks, low, high);
    sort(second, coming, secondRanks, budget);
  }

  /** Gives the second triangle's first gate to the first triangle. */
  private void growFirst(Budget budget) {
    int after = circuit.size() - second - 1;
    sort(first, after, firstRanks, budget);
    second = circuit.size() - after;
  }

  /** Takes the swap between the triangles past the first one. */
  private void passSwap(int a, int b, Budget budget) {
    List<Reflection> swap = List.copyOf(circuit.items().subList(second, second + 3));
    int at = second;
    for (int other = second - 1; other >= first - 1; other--) {
      if (other >= first && !circuit.get(other).sharesWireWith(swap.get(0))) {
        continue;
      }
      for (int i = 0; i < swap.size(); i++) {
        circuit.slide(at + i, other + 1 + i);
      }
      if (other >= first) {
        Gate renamed = SwapRemoval.renamed(circuit.get(other).spelling().get(0), Gate.x(a, b));
        List<Reflection> loop = new ArrayList<>(circuit.items().subList(other, other + 4));
        loop.add(Reflection.of(renamed, Reflection.NONE));
        loop.addAll(swap);
        circuit.replace(other, 4, loop, loops.prove(loop, new BitSet(), budget));
      }
      at = other;
    }
    first += swap.size();
    second += swap.size();
    ArrayUtils.swap(firstRanks, a, b);
  }

  /** Sorts a triangle, from a place up to the last {@code after} gates, and cancels twins. */
  private void sort(int from, int after, int[] ranks, Budget budget) {
    for (int at = from + 1; at < circuit.size() - after; at++) {
      Reflection mover = circuit.get(at);
      int to = at;
      while (to > from && key(circuit.get(to - 1), ranks) > key(mover, ranks)) {
        to--;
      }
      if (to < at) {
        budget.spendStep();
      }
      circuit.carryBack(at, to);
      if (to > from && circuit.get(to - 1).equals(mover)) {
        circuit.cancel(to - 1);
        to -= 2;
      }
      at = Math.max(from, to);
    }
  }

  /** Higher controls come first, so that each gate reads a wire that none has written. */
  private static long key(Reflection gate, int[] ranks) {
    return -(long) controlRank(gate, ranks) * ranks.length + ranks[target(gate)];
  }

  private static int target(Reflection gate) {
    return gate.wire(gate.isX(0) ? 0 : 1);
  }

  /** A NOT counts as controlled by a constant, which is below every wire. */
  private static int controlRank(Reflection gate, int[] ranks) {
    return gate.width() == 1 ? -1 : ranks[gate.wire(gate.isX(0) ? 1 : 0)];
  }
}
