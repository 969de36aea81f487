package org.dyadcert.rewrite.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.rewrite.model.ProvedLoop;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.rewrite.tactic.Cancellation;
import org.dyadcert.rewrite.tactic.HadamardPlacement;

/** Proves that some reflections, followed by some H's, do nothing. Each shape is proved once. */
public final class LoopProver {
  private final WordBridge bridge;
  private final Map<List<Gate>, CircuitLemma> lemmas = new HashMap<>();
  private final Set<List<Reflection>> tooHard = new HashSet<>();

  public LoopProver(WordBridge bridge) {
    this.bridge = bridge;
  }

  public WordBridge bridge() {
    return bridge;
  }

  public Budget budget() {
    return bridge.budget();
  }

  /** The proof, unless it would take more than that many steps. */
  public Optional<ProvedLoop> ifShort(List<Reflection> items, BitSet hadamards, long steps) {
    try {
      return tooHard.contains(items)
          ? Optional.empty()
          : Optional.of(prove(items, hadamards, budget().limitedTo(steps)));
    } catch (OverBudgetException e) {
      budget().checkTime();
      tooHard.add(items);
      return Optional.empty();
    }
  }

  /** The loop must do nothing. */
  public ProvedLoop prove(List<Reflection> items, BitSet hadamards, Budget within) {
    int[] wires = ReflectionCircuit.wiresOf(items, hadamards);
    List<Reflection> local = new ArrayList<>();
    for (Reflection item : items) {
      local.add(item.within(wires));
    }
    BitSet localHadamards = new BitSet();
    int[][] on = new int[wires.length][];
    for (int place = 0; place < wires.length; place++) {
      localHadamards.set(place, hadamards.get(wires[place]));
      on[place] = new int[] {wires[place]};
    }
    List<Gate> gates = ReflectionSteps.spelling(local);
    gates.addAll(ReflectionCircuit.hadamardGates(localHadamards));
    CircuitLemma lemma = lemmas.get(gates);
    if (lemma == null) {
      CircuitDerivation proof = new CircuitDerivation(new Circuit(wires.length, gates), within);
      erase(proof, new ReflectionCircuit(wires.length, local, localHadamards), within);
      lemma = proof.toLemma("loop");
      lemmas.put(gates, lemma);
    }
    return new ProvedLoop(new CircuitStep.Rewrite(lemma, 0, on, false), hadamards);
  }

  private void erase(CircuitDerivation proof, ReflectionCircuit loop, Budget within) {
    Transcriber transcriber = Transcriber.ofReflections(proof, loop.items());
    ReflectionCircuit shorter = Cancellation.cyclic(loop, new BitSet(), within);
    HadamardPlacement.Conjugated plain = HadamardPlacement.conjugated(loop);
    HadamardPlacement.Conjugated shorterPlain = HadamardPlacement.conjugated(shorter);
    if (cost(shorterPlain.inner()) < cost(plain.inner())) {
      transcriber.follow(shorter);
      plain = shorterPlain;
    }
    transcriber.respell(plain.gates());
    transcriber.enclose(plain.outer());
    if (proof.wires() >= AffineLoop.MIN_WIRES && AffineLoop.isAffine(plain.inner())) {
      AffineLoop.erase(proof, transcriber.start(), plain.inner(), this, bridge);
    } else if (!plain.inner().isEmpty()) {
      proof.perform(bridge.step(plain.inner(), List.of(), within).shifted(transcriber.start()));
    }
    transcriber.unwind();
  }

  /** A rough measure of the work of erasing a loop of gates. */
  public static double cost(List<Gate> gates) {
    if (AffineLoop.isAffine(gates)) {
      return gates.size();
    }
    double letters = (double) Lowering.letters(WordBridge.narrowed(gates));
    for (Gate gate : gates) {
      if (gate.kind() == Gate.Kind.H) {
        return letters * letters;
      }
    }
    return letters;
  }
}
