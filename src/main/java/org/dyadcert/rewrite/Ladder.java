package org.dyadcert.rewrite;

import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Runs the tactics from the cheapest to the dearest, and goes back to the cheapest after each
 * success. The early rungs have one possible result, which keeps both sides of a miter alike.
 */
public final class Ladder {
  /** The width and depth of windows, or 0 and the allowance of a cancellation. */
  private static final int[][] RUNGS = {
    {0, 0}, {3, 0}, {3, 1}, {0, 1}, {3, 2}, {4, 1}, {0, 2}, {4, 2}, {3, 3}, {5, 1}
  };

  private final Cost cost;
  private final boolean classical;
  private final BitSet ancillas;
  private final Loops loops;

  /** A classical ladder brings in only plain x gates. */
  public Ladder(Cost cost, boolean classical, BitSet ancillas, Loops loops) {
    this.cost = cost;
    this.classical = classical;
    this.ancillas = ancillas;
    this.loops = loops;
  }

  /** Returns the cheapest circuit, and leaves the given one alone. Each better one is reported. */
  public ReflectionCircuit climb(ReflectionCircuit start, Consumer<ReflectionCircuit> better) {
    ReflectionCircuit best = start;
    for (int rung = 0; rung < RUNGS.length && best.size() > 0; rung++) {
      ReflectionCircuit circuit = best.copy();
      try {
        run(RUNGS[rung], circuit);
        if (cost == Cost.LENGTH && circuit.size() < best.size() && rung > 0) {
          // A rung that helps all over may have cleared the way at the junction.
          int last = rung;
          Junction.close(circuit, stretch -> climbTo(last, stretch));
        }
      } finally {
        // A pass that runs out of time stops between two edits, so its work counts too.
        if (cost.of(circuit.items()) < cost.of(best.items())) {
          better.accept(circuit);
          best = circuit;
          rung = -1;
        }
      }
    }
    return best;
  }

  private ReflectionCircuit climbTo(int last, ReflectionCircuit stretch) {
    ReflectionCircuit circuit = stretch.copy();
    Ladder local = new Ladder(cost, classical, new BitSet(), loops);
    for (int rung = 0; rung <= last && circuit.size() == stretch.size(); rung++) {
      local.run(RUNGS[rung], circuit);
    }
    return circuit;
  }

  private void run(int[] rung, ReflectionCircuit circuit) {
    if (rung[0] > 0) {
      new Windows(rung[0], rung[1], cost, classical, loops).pass(circuit);
      return;
    }
    AncillaRemoval.dropIdle(circuit, ancillas);
    Cancellation.pass(circuit, rung[1], cost, loops.budget());
    if (rung[1] > 0) {
      Cancellation.absorbCommutators(circuit, loops.budget());
    }
  }
}
