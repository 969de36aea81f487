package org.dyadcert.prove.miter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.TwoLevelGates;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.simulate.Simulator;

/**
 * The last stage: hands what is left of a miter to the word prover, on the wires that it touches.
 * It is complete, within the budget. The core must be I or -I on clean inputs.
 */
public final class CoreProver {
  /** The widest part with an ancilla that it takes. */
  public static final int MAX_RESYNTHESIS_WIRES = 12;

  private final BitSet ancillas;
  private final LoopProver loops;

  public CoreProver(BitSet ancillas, LoopProver loops) {
    this.ancillas = ancillas;
    this.loops = loops;
  }

  /** The parts of a circuit that share no wire: the increasing wires of each. */
  public static List<BitSet> components(ReflectionCircuit core) {
    int[] parent = IntStream.range(0, core.wires()).toArray();
    for (Reflection item : core.items()) {
      for (int place = 1; place < item.width(); place++) {
        parent[root(parent, item.wire(place))] = root(parent, item.wire(0));
      }
    }
    Map<Integer, BitSet> parts = new LinkedHashMap<>();
    for (int wire : ReflectionCircuit.wiresOf(core.items(), core.hadamards())) {
      parts.computeIfAbsent(root(parent, wire), key -> new BitSet()).set(wire);
    }
    return List.copyOf(parts.values());
  }

  private static int root(int[] parent, int wire) {
    int at = wire;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns the circuit with nothing left but perhaps -I. */
  public ReflectionCircuit erase(ReflectionCircuit core) {
    ReflectionCircuit circuit = core.copy();
    for (BitSet wires : components(core)) {
      int[] places =
          IntStream.range(0, circuit.size())
              .filter(at -> circuit.get(at).width() > 0 && wires.get(circuit.get(at).wire(0)))
              .toArray();
      for (int i = 0; i < places.length; i++) {
        circuit.slide(places[i], i);
      }
      eraseFront(circuit, places.length, wires);
    }
    Cancellation.pass(circuit, 0, Cost.LENGTH, loops.budget());
    return circuit;
  }

  private void eraseFront(ReflectionCircuit circuit, int count, BitSet wires) {
    BitSet hadamards = circuit.hadamards();
    hadamards.and(wires);
    int rest = circuit.size() - count;
    if (requireSign(gates(circuit, count, hadamards), wires) < 0) {
      circuit.insertPair(count, Reflection.MINUS_IDENTITY);
      rest++;
    }
    if (wires.intersects(ancillas)) {
      undoOnDirtyInputs(
          circuit, gates(circuit, circuit.size() - rest, hadamards), wires.stream().toArray());
    }
    List<Reflection> loop = List.copyOf(circuit.items().subList(0, circuit.size() - rest));
    circuit.erase(0, loop.size(), loops.prove(loop, hadamards, loops.budget()));
  }

  private static List<Gate> gates(ReflectionCircuit circuit, int count, BitSet hadamards) {
    List<Gate> gates = ReflectionSteps.spelling(circuit.items().subList(0, count));
    hadamards.stream().forEach(wire -> gates.add(Gate.h(wire)));
    return gates;
  }

  private int requireSign(List<Gate> gates, BitSet wires) {
    Simulator simulator = InputSearch.Effort.THOROUGH.simulator(loops.budget());
    BitSet zero = new BitSet();
    return simulator
            .run(gates, zero)
            .orElseThrow(
                () ->
                    new OverBudgetException(
                        "what is left, on "
                            + wires.cardinality()
                            + " wires, is too wide to simulate"))
            .amplitude(zero)
            .equals(Cyclotomic.ONE)
        ? 1
        : -1;
  }

  /**
   * The core fixes every clean input, so Algorithm 1 undoes it with letters on the other states
   * alone. Each becomes gates that an ancilla controls, which may be inserted in front.
   */
  private void undoOnDirtyInputs(ReflectionCircuit circuit, List<Gate> core, int[] wires) {
    if (wires.length > MAX_RESYNTHESIS_WIRES) {
      throw new OverBudgetException("what is left of the ancillas is too wide for the word prover");
    }
    int mask = 0;
    for (int place = 0; place < wires.length; place++) {
      mask |= ancillas.get(wires[place]) ? 1 << place : 0;
    }
    List<Gate> local =
        core.stream().map(gate -> gate.renamed(wire -> Arrays.binarySearch(wires, wire))).toList();
    Matrix matrix =
        Matrix.of(
            1 << wires.length, Lowering.lower(new Circuit(wires.length, local)), loops.budget());
    TwoLevelGates twoLevel = new TwoLevelGates(wires.length, mask);
    // The word's first letter acts last, so it ends up next to the core.
    for (Generator letter : ExactSynthesis.normalPath(matrix, loops.budget())) {
      for (TwoLevelGates.Controlled gate : twoLevel.of(letter)) {
        loops.budget().spendStep();
        insertInFront(circuit, gate, wires);
      }
    }
  }

  private static void insertInFront(
      ReflectionCircuit circuit, TwoLevelGates.Controlled gate, int[] wires) {
    List<Reflection> flips = gate.flips();
    for (int i = 0; i < flips.size(); i++) {
      circuit.insertPair(i, flips.get(i).onto(wires));
    }
    circuit.insertIdle(flips.size(), gate.gate().onto(wires));
  }
}
