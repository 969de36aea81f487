package org.dyadcert.prove.miter;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.tactic.AncillaRemoval;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.window.TacticSchedule;

/** Makes a miter smaller: first by cancellation alone, and then by every tactic, cheapest first. */
public final class MiterReducer {
  private static final int TURNS = 3;

  private final BitSet ancillas;
  private final boolean rotates;
  private final LoopProver loops;
  private final Budget budget;

  public MiterReducer(BitSet ancillas, boolean rotates, LoopProver loops) {
    this.ancillas = ancillas;
    this.rotates = rotates;
    this.loops = loops;
    this.budget = loops.budget();
  }

  /** The given circuit is left alone. */
  public ReflectionCircuit quickly(ReflectionCircuit miter) {
    ReflectionCircuit best = cancelled(miter);
    if (ancillas.isEmpty() || best.isTrivial()) {
      return best;
    }
    ReflectionCircuit paired = miter.copy();
    Cancellation.pass(paired, 0, Cost.LENGTH, budget);
    for (ReflectionCircuit start : List.of(paired, best, miter)) {
      ReflectionCircuit circuit = best.isTrivial() ? best : withoutAncillas(start);
      best = circuit.size() < best.size() ? circuit : best;
    }
    return best;
  }

  private ReflectionCircuit withoutAncillas(ReflectionCircuit start) {
    ReflectionCircuit circuit = start.copy();
    AncillaRemoval.pushWriters(circuit, ancillas, budget);
    AncillaRemoval.dropIdle(circuit, ancillas);
    return cancelled(circuit);
  }

  private ReflectionCircuit cancelled(ReflectionCircuit circuit) {
    return rotates
        ? Cancellation.cyclic(circuit, ancillas, budget)
        : Cancellation.straight(circuit, budget);
  }

  /** Cancels only twins that commute with all between them, which keeps gates as they were. */
  public ReflectionCircuit gently(ReflectionCircuit miter) {
    ReflectionCircuit best = miter;
    ReflectionCircuit circuit = miter.copy();
    for (int idle = 0; idle < TURNS; idle++) {
      Cancellation.pass(circuit, 0, Cost.LENGTH, budget);
      if (circuit.size() < best.size()) {
        best = circuit.copy();
        idle = -1;
      } else if (rotates) {
        Cancellation.turn(circuit, ancillas);
      }
    }
    return best;
  }

  /** The given circuit is left alone. */
  public ReflectionCircuit deeply(ReflectionCircuit miter) {
    return climbTurned(climb(miter));
  }

  /** The second half of {@link #deeply}: it climbs again with the loop cut at other places. */
  ReflectionCircuit climbTurned(ReflectionCircuit climbed) {
    ReflectionCircuit best = climbed;
    for (int turns = 0; turns < TURNS && !best.isTrivial(); turns++) {
      ReflectionCircuit circuit = quickly(best).copy();
      for (int turn = 0; turn <= turns && rotates && circuit.size() == best.size(); turn++) {
        Cancellation.turn(circuit, ancillas);
      }
      circuit = climb(circuit);
      if (circuit.size() < best.size()) {
        best = circuit;
        turns = -1;
      }
    }
    return best;
  }

  ReflectionCircuit climb(ReflectionCircuit start) {
    return new TacticSchedule(Cost.LENGTH, false, ancillas, loops)
        .climb(start, better -> budget.report(describe(better)));
  }

  public static String describe(ReflectionCircuit rest) {
    int wires = ReflectionCircuit.wiresOf(rest.items(), rest.hadamards()).length;
    return (rest.size() + rest.hadamards().cardinality())
        + " gates on "
        + wires
        + " wires are left";
  }
}
