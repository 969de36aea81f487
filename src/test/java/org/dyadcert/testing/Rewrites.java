package org.dyadcert.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.check.Checker;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.rewrite.tactic.HadamardPlacement;
import org.dyadcert.word.fast.FastStrategy;

/** Has the checker judge what a tactic did to a circuit. */
public final class Rewrites {
  private Rewrites() {}

  public static LoopProver loops() {
    return new LoopProver(new WordBridge(FastStrategy::new, Budget.untimed()));
  }

  /** The edits, with no rotation, lead from the circuit to the one that they claim to. */
  public static void assertFollows(
      Circuit circuit, ReflectionCircuit edited, List<Integer> ancillas) {
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    Transcriber transcriber = Transcriber.ofGates(proof, 0, circuit.size());
    transcriber.follow(edited);
    List<Gate> gates = HadamardPlacement.gates(edited, false);
    transcriber.respell(gates);
    assertEquals(gates, proof.gates());
    replay(circuit, proof, ancillas);
  }

  /** The derivation's steps lead from the circuit to its present gates. */
  public static Checker.Verified replay(
      Circuit start, CircuitDerivation proof, List<Integer> ancillas) {
    return Replays.check(
        new Proof.OfCircuits(
            start, proof.circuit(), Relaxation.NONE.withAncillas(ancillas), proof.steps()));
  }

  /** A lemma replays when it is cited on its own wires. */
  public static Checker.Verified replay(CircuitLemma lemma) {
    int[][] wires = new int[lemma.wires()][];
    Arrays.setAll(wires, wire -> new int[] {wire});
    CircuitDerivation proof = new CircuitDerivation(lemma.left(), Budget.untimed());
    proof.apply(lemma, 0, wires);
    assertEquals(lemma.right(), proof.circuit());
    return replay(lemma.left(), proof, List.of());
  }
}
