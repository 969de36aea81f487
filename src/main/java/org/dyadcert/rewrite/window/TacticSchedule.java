package org.dyadcert.rewrite.window;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.tactic.AncillaRemoval;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.tactic.JunctionShrinker;

/**
 * Runs the tactics from the cheapest to the dearest, and goes back to the cheapest after each
 * success. The early rungs have one possible result, which keeps both sides of a miter alike.
 */
public final class TacticSchedule {
  /** The tactics. */
  private enum Tactic {
    CANCELLATION,
    STRETCHES,
    WINDOWS
  }

  /**
   * One tactic, with its bounds.
   *
   * @param depth the commutators that a cancellation may leave, or the length of a window's
   *     replacement
   */
  private record Rung(Tactic tactic, int wires, int depth) {}

  private static final List<Rung> RUNGS =
      List.of(
          new Rung(Tactic.STRETCHES, 0, 0),
          new Rung(Tactic.CANCELLATION, 0, 0),
          new Rung(Tactic.WINDOWS, 3, 0),
          new Rung(Tactic.WINDOWS, 3, 1),
          new Rung(Tactic.CANCELLATION, 0, 1),
          new Rung(Tactic.WINDOWS, 3, 2),
          new Rung(Tactic.WINDOWS, 4, 1),
          new Rung(Tactic.CANCELLATION, 0, 2),
          new Rung(Tactic.WINDOWS, 4, 2),
          new Rung(Tactic.WINDOWS, 3, 3),
          new Rung(Tactic.WINDOWS, 5, 1));

  private final Cost cost;
  private final boolean classical;
  private final BitSet ancillas;
  private final LoopProver loops;

  /** A classical ladder brings in only plain x gates. */
  public TacticSchedule(Cost cost, boolean classical, BitSet ancillas, LoopProver loops) {
    this.cost = cost;
    this.classical = classical;
    this.ancillas = ancillas;
    this.loops = loops;
  }

  /** Returns the cheapest circuit, and leaves the given one alone. Each better one is reported. */
  public ReflectionCircuit climb(ReflectionCircuit start, Consumer<ReflectionCircuit> better) {
    ReflectionCircuit best = start;
    for (int rung = 0; rung < RUNGS.size() && best.size() > 0; rung++) {
      ReflectionCircuit circuit = best.copy();
      try {
        run(RUNGS.get(rung), circuit);
        if (cost == Cost.LENGTH && circuit.size() < best.size() && rung > 1) {
          // A rung that helps all over may have cleared the way at the junction.
          int last = rung;
          JunctionShrinker.close(circuit, stretch -> climbTo(last, stretch));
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
    TacticSchedule local = new TacticSchedule(cost, classical, new BitSet(), loops);
    for (int rung = 0; rung <= last && circuit.size() == stretch.size(); rung++) {
      local.run(RUNGS.get(rung), circuit);
    }
    return circuit;
  }

  private void run(Rung rung, ReflectionCircuit circuit) {
    switch (rung.tactic) {
      case WINDOWS -> new Windows(rung.wires, rung.depth, cost, classical, loops).pass(circuit);
      case STRETCHES -> new ClassicalStretches(circuit, loops).pass();
      case CANCELLATION -> {
        AncillaRemoval.dropIdle(circuit, ancillas);
        Cancellation.pass(circuit, rung.depth, cost, loops.budget());
        if (rung.depth > 0) {
          Cancellation.absorbCommutators(circuit, loops.budget());
        }
      }
    }
  }
}
