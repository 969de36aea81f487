package org.dyadcert.phase;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.word.fast.FastStrategy;

/**
 * Proves h S h = omega S* h S* once it is halved, where S* is the inverse of S.
 *
 * <p>All rests on one fact: (h S*)^3 is the same on any wire. Halved again, it acts on the counter
 * alone, as h z. The word prover would find a proof too, but one ten times as long, and every
 * certificate with T gates holds this one.
 */
final class HalvedEuler {
  private static final Angle BACK = Angle.HALF_PI.negate();
  private static final int[] WIRE_0 = {0};
  private static final int[] WIRE_1 = {1};
  private static final int[] WIRE_2 = {2};

  private HalvedEuler() {}

  /** The left side is h S h, on wire 0. Wire 1 is the counter, and R stands for the root's sign. */
  static CircuitLemma prove(Circuit left) {
    CircuitDerivation proof = start(Halving.of(left, 2));
    CircuitLemma rootSign = rootSignAsCube();
    // h R S h R
    proof.move(6, 1);
    proof.move(7, 2);
    proof.apply(rootSign, 3, WIRE_1);
    // h S h (h S*)^3 S x R, where the cube may change wires
    proof.unapply(cubeOnAnyWire(), 3, WIRE_0, WIRE_1);
    GateSteps.cancelNested(proof, 0, 3);
    // S* h S* S x R
    proof.move(3, 0);
    proof.move(4, 1);
    proof.move(4, proof.size() - 1);
    return proof.toLemma("omega halved");
  }

  /** h S* h S h = (h S*)^3 S x. */
  private static CircuitLemma rootSignAsCube() {
    CircuitDerivation proof = start(new Circuit(1, Halving.rootTwoSign(0)));
    proof.unapply(PhaseLemmas.ADD.get(List.of(BACK, Angle.PI)), 3, WIRE_0);
    GateSteps.insertWithInverse(proof, 4, List.of(Gate.h(0)));
    GateSteps.passHadamard(proof, 5);
    GateSteps.cancelNested(proof, 6, 1);
    GateSteps.insertWithInverse(proof, 5, List.of(Gate.phase(BACK, 0)));
    return proof.toLemma("root sign");
  }

  /** (h S*)^3 on wire 0 equals the same on wire 1. */
  private static CircuitLemma cubeOnAnyWire() {
    Circuit left = new Circuit(2, cube(0));
    CircuitLemma onCounter = cubeOnCounter();
    CircuitDerivation proof = start(Halving.of(left, 1));
    proof.apply(onCounter, 0, WIRE_0, WIRE_2);
    proof.unapply(onCounter, 0, WIRE_1, WIRE_2);
    return CircuitLemma.byHalving(
        "cube", left, new Circuit(2, cube(1)), proof.toLemma("cube halved"));
  }

  /** The halving of the cube on wire 0 is h z on the counter, wire 1. */
  private static CircuitLemma cubeOnCounter() {
    Circuit halved = Halving.of(new Circuit(1, cube(0)), 1);
    CircuitDerivation proof = start(halved);
    ReflectionCircuit sorted = ReflectionCircuit.of(halved);
    sort(sorted);
    Transcriber transcriber = Transcriber.ofGates(proof, 0, halved.size());
    transcriber.follow(sorted);
    // The sorted reflections are a swap, h[0], a swap and z[1].
    transcriber.respell(
        Circuit.parse(2, "x[1,0] x[0,1] x[1,0] h[0] x[0,1] x[1,0] x[0,1] z[1]").gates());
    proof.apply(HadamardLemmas.swapThenHadamard(0), 0, WIRE_0, WIRE_1);
    WordBridge bridge = new WordBridge(FastStrategy::new, proof.budget());
    proof.perform(bridge.step(proof.gates().subList(1, 7), List.of(), proof.budget()).shifted(1));
    return proof.toLemma("cube on the counter");
  }

  /** Sorts reflections on two wires by {@link #group}, and cancels twins. */
  private static void sort(ReflectionCircuit circuit) {
    for (int at = 0; at + 1 < circuit.size(); at = Math.max(0, at - 1)) {
      if (circuit.get(at).equals(circuit.get(at + 1))) {
        circuit.cancel(at);
      } else if (group(circuit.get(at)) > group(circuit.get(at + 1))) {
        circuit.carryBack(at + 1, at);
      } else {
        at += 2;
      }
    }
  }

  /**
   * First those with two different bases, then those with one basis twice, then the Paulis. Two
   * from different groups have at most one conflict.
   */
  private static int group(Reflection item) {
    return switch (item.width()) {
      case 2 -> item.isX(0) == item.isX(1) ? 1 : 0;
      case 1 -> 2 + 2 * item.wire(0) + (item.isX(0) ? 1 : 0);
      default -> 6;
    };
  }

  private static List<Gate> cube(int wire) {
    Gate hadamard = Gate.h(wire);
    Gate turn = Gate.phase(BACK, wire);
    return List.of(hadamard, turn, hadamard, turn, hadamard, turn);
  }

  private static CircuitDerivation start(Circuit circuit) {
    return new CircuitDerivation(circuit, Budget.untimed());
  }
}
