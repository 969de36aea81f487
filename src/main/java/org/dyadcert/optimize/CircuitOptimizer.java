package org.dyadcert.optimize;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.LoopProver;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.rewrite.tactic.AncillaRemoval;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.tactic.HadamardPlacement;
import org.dyadcert.rewrite.window.TacticSchedule;
import org.dyadcert.word.fast.FastStrategy;
import org.jspecify.annotations.Nullable;

/** Lowers a circuit's Toffoli count and then its gates, and keeps the best circuit so far. */
public final class CircuitOptimizer {
  private final Circuit input;
  private final List<Integer> ancillas;
  private final boolean withoutZ;
  private @Nullable ReflectionCircuit best;
  private Circuit output;
  private Metrics metrics;
  private boolean timedOut;

  /** For a format that has no z, the output has none, unless it is the input. */
  public CircuitOptimizer(Circuit input, List<Integer> ancillas, boolean withoutZ) {
    this.input = input;
    this.ancillas = ancillas;
    this.withoutZ = withoutZ;
    this.output = input;
    this.metrics = Metrics.of(input);
  }

  /** Searches until nothing improves, or the budget ends. */
  public void search(Budget budget) {
    BitSet clean = new BitSet();
    ancillas.forEach(clean::set);
    boolean classical = input.gates().stream().allMatch(gate -> gate.kind() == Gate.Kind.X);
    TacticSchedule ladder =
        new TacticSchedule(
            Cost.TOFFOLIS,
            classical,
            clean,
            new LoopProver(new WordBridge(FastStrategy::new, budget)));
    Consumer<ReflectionCircuit> offer =
        circuit -> {
          offer(circuit);
          budget.report(metrics.toffolis() + " Toffolis and " + metrics.gates() + " gates so far");
        };
    ReflectionCircuit circuit = ReflectionCircuit.of(input);
    offer.accept(circuit);
    try {
      ReflectionCircuit reduced = ladder.climb(circuit, offer);
      for (ReflectionCircuit start :
          clean.isEmpty() ? List.<ReflectionCircuit>of() : List.of(reduced, circuit)) {
        ReflectionCircuit pushed = start.copy();
        AncillaRemoval.pushWriters(pushed, clean, budget);
        offer.accept(pushed);
        ladder.climb(pushed, offer);
      }
    } catch (OverBudgetException e) {
      timedOut = true;
    }
  }

  private void offer(ReflectionCircuit found) {
    ReflectionCircuit circuit = found.copy();
    if (!input.gates().contains(Gate.MINUS_IDENTITY) || withoutZ) {
      Cancellation.spellOutSigns(circuit);
    }
    Circuit candidate = new Circuit(input.wires(), HadamardPlacement.gates(circuit, withoutZ));
    Metrics size = Metrics.of(candidate);
    if (size.isBetterThan(metrics)) {
      best = circuit;
      output = candidate;
      metrics = size;
    }
  }

  public boolean timedOut() {
    return timedOut;
  }

  /** The proof that the input equals the best circuit. */
  public Proof.OfCircuits proof(Budget budget) {
    CircuitDerivation proof = new CircuitDerivation(input, budget);
    if (best != null) {
      Transcriber transcriber = Transcriber.ofGates(proof, 0, input.size());
      transcriber.follow(best);
      transcriber.respell(output.gates());
    }
    return new Proof.OfCircuits(
        input, output, Relaxation.NONE.withAncillas(ancillas), proof.steps());
  }
}
