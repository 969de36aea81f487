package org.dyadcert.phase;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Family;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.word.fast.FastStrategy;

/** Exchanges a {@link Circuit#swap} with any gate, whose wires it renames. */
public final class SwapSteps {
  /** The gates of a swap. */
  public static final int LENGTH = 3;

  private static final List<Gate> SWAP = Circuit.swap(0, 1);

  /** The swap of 0 and 1, and then a gate. Wire 2 stands for its other controls. */
  private static final Family<Gate, CircuitLemma> RENAME =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Gate gate) {
          String label = "swap " + gate;
          List<Gate> left = Circuit.concat(SWAP, List.of(gate));
          List<Gate> right = Circuit.concat(List.of(SwapRemoval.renamed(gate, SWAP.get(0))), SWAP);
          boolean isBetweenBoth = gate.target() < 2 && gate.touches(0) && gate.touches(1);
          if (gate.kind() != Gate.Kind.H && (gate.kind() != Gate.Kind.X || !isBetweenBoth)) {
            return SmallIdentity.prove(label, 4, left, right, SWAP);
          }
          CircuitDerivation proof = new CircuitDerivation(new Circuit(4, left), Budget.untimed());
          if (gate.kind() == Gate.Kind.H) {
            proof.apply(
                HadamardLemmas.swapThenHadamard(gate.target()), 0, new int[] {0}, new int[] {1});
          } else {
            proof.perform(
                new WordBridge(FastStrategy::new, proof.budget())
                    .step(left, right, proof.budget()));
          }
          return proof.toLemma(label);
        }
      };

  private SwapSteps() {}

  /** The swap at the offset, and then a gate that it touches, become the other way round. */
  public static void passGate(CircuitDerivation proof, int at) {
    proof.perform(step(proof.gate(at), proof.gate(at + LENGTH), at));
  }

  /** The inverse of {@link #passGate}. */
  public static void passSwap(CircuitDerivation proof, int at) {
    Gate swap = proof.gate(at + 1);
    proof.perform(step(swap, SwapRemoval.renamed(proof.gate(at), swap), at).inverse());
  }

  private static CircuitStep step(Gate swap, Gate gate, int at) {
    int[][] on = {{swap.target()}, {swap.wire(0)}, gate.controls(), {}};
    int[] controls = {2};
    int target = 3;
    for (int place = 0; place < 2; place++) {
      if (gate.hasControl(on[place][0])) {
        on[2] = ArrayUtils.removeElement(on[2], on[place][0]);
        controls = ArrayUtils.add(controls, place);
      }
      target = gate.target() == on[place][0] ? place : target;
    }
    if (gate.kind().hasTarget() && target == 3) {
      on[3] = new int[] {gate.target()};
    }
    Gate shape =
        switch (gate.kind()) {
          case H -> Gate.h(target);
          case X -> Gate.controlledX(controls, target);
          case Z, P -> Gate.phase(gate.angle(), controls);
        };
    return new CircuitStep.Rewrite(RENAME.get(shape), at, on, false);
  }
}
