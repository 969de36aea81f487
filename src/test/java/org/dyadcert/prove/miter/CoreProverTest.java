package org.dyadcert.prove.miter;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.Replays;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;

class CoreProverTest {
  /** Gates on both sides of random ones that an ancilla controls hide those from cancellation. */
  @Test
  void aCoreThatFixesTheCleanInputsIsResynthesisedFromIdleGates() {
    Random random = new Random(15);
    for (int round = 0; round < 25; round++) {
      List<Integer> ancillas = round % 2 == 0 ? List.of(2) : List.of(0, 2);
      Circuit first =
          Circuit.parse(
              3,
              List.of(
                      "x[2,0] x[0,2,1]",
                      "h[1] h[0] z[0,1,2] h[0] h[1]",
                      "z[2] x[1,2,0]",
                      "x[2,1] z[0,2] x[2,0]")
                  .get(random.nextInt(4)));
      List<Gate> gates = new ArrayList<>(Disguise.of(first, random, 0.3));
      gates.addAll(
          ancillas.size() == 2 ? Circuit.parse(3, "x[0,2] x[2,0] x[0,1]").gates() : List.of());
      Circuit left = new Circuit(3, gates);
      Circuit none = new Circuit(3, List.of());
      BitSet clean = Relaxation.NONE.withAncillas(ancillas).ancillaSet();
      WordBridge bridge = new WordBridge(FastStrategy::new, Budget.untimed());
      Miter miter = Miter.variants(left, none, clean, bridge).get(0);
      List<CircuitStep> steps =
          miter.prove(new CoreProver(clean, new LoopProver(bridge)).erase(miter.reflections()));
      assertTrue(
          Dense.holds(
              Replays.check(
                      new Proof.OfCircuits(
                          left, none, Relaxation.NONE.withAncillas(ancillas), steps))
                  .claim()));
    }
  }
}
