package org.dyadcert.rewrite.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.tactic.HadamardPlacement;
import org.dyadcert.testing.Rewrites;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class TranscriberTest {
  private static final int WIRES = 4;

  /** Every kind of edit that keeps the operator, in any order. */
  @Test
  void randomEditsBecomeStepsThatReplay() {
    LoopProver loops = Rewrites.loops();
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Circuit circuit = Samples.circuit(random, WIRES, 30);
      ReflectionCircuit edited = ReflectionCircuit.of(circuit);
      for (int i = 0; i < 60 && edited.size() > 2; i++) {
        edit(edited, random, loops);
      }
      Rewrites.assertFollows(circuit, edited, List.of());
    }
  }

  private static void edit(ReflectionCircuit circuit, Random random, LoopProver loops) {
    int at = random.nextInt(circuit.size() - 1);
    Reflection item = circuit.get(at);
    Reflection next = circuit.get(at + 1);
    switch (random.nextInt(8)) {
      case 0 -> circuit.insertPair(random.nextInt(circuit.size() + 1), item);
      case 1 -> {
        // A loop with H's: swap h[0] swap is h[1].
        ReflectionCircuit loop =
            ReflectionCircuit.of(
                Circuit.parse(WIRES, "x[1,0] x[0,1] x[1,0] h[0] x[1,0] x[0,1] x[1,0] h[1]"));
        circuit.replace(
            at, 0, loop.items(), loops.prove(loop.items(), loop.hadamards(), loops.budget()));
      }
      case 2, 3 -> {
        if (item.equals(next)) {
          circuit.cancel(at);
        } else if (item.conflicts(next) == 1) {
          circuit.exchange(at);
        }
      }
      default -> {
        int direction = random.nextBoolean() ? 1 : -1;
        int to = at;
        while (to + direction >= 0
            && to + direction < circuit.size()
            && item.conflicts(circuit.get(to + direction)) == 0) {
          to += direction;
        }
        circuit.slide(at, to);
      }
    }
  }

  @Test
  void aRotationLeavesAConjugatorAndItsInverse() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Circuit circuit = Samples.circuit(random, WIRES, 20);
      ReflectionCircuit edited = ReflectionCircuit.of(circuit);
      edited.rotate(random.nextInt(edited.size() + 1));
      edited.rotate(random.nextInt(edited.size() + 1));
      CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
      Transcriber transcriber = Transcriber.ofGates(proof, 0, circuit.size());
      transcriber.follow(edited);
      List<Gate> core = HadamardPlacement.gates(edited, false);
      transcriber.respell(core);

      List<Gate> conjugator = List.copyOf(proof.gates().subList(0, transcriber.start()));
      assertEquals(
          Circuit.concat(Circuit.concat(conjugator, core), Circuit.inverse(conjugator)),
          proof.gates());
      Rewrites.replay(circuit, proof, List.of());
    }
  }

  @Test
  void hadamardsOnAnAncillaAreOutOfTheWayBeforeADropOrAnInsertion() {
    Circuit circuit = Circuit.parse(3, "h[2] h[0] x[0,2] h[1] x[1,2] h[2] x[2,1]");
    ReflectionCircuit edited = ReflectionCircuit.of(circuit);
    edited.drop(1);
    edited.insertIdle(2, Reflection.of(new int[] {2}, 0, 1));
    Rewrites.assertFollows(circuit, edited, List.of(2));
  }

  /** A gate of the mirror image takes a step to cancel, and at most one to get there. */
  @Test
  void hadamardsThatMeetTheirTwinsAreNotCarriedPastOtherGates() {
    Circuit half = Samples.circuit(new Random(1), 12, 400);
    Circuit miter = new Circuit(12, Circuit.concat(half.gates(), half.inverse().gates()));
    ReflectionCircuit edited = ReflectionCircuit.of(miter);
    Cancellation.pass(edited, 0, Cost.LENGTH, Budget.untimed());
    CircuitDerivation proof = new CircuitDerivation(miter, Budget.untimed());
    Transcriber.ofGates(proof, 0, miter.size()).follow(edited);

    assertEquals(List.of(), proof.gates());
    assertTrue(proof.steps().size() < 3 * half.size(), proof.steps().size() + " steps");
  }
}
