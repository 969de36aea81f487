package org.dyadcert.lifting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.clifford.TwinCancellation;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.loop.WordBridge;

/**
 * Cancels the H's of a circuit in pairs. Between two H's on a wire it multiplies the phases out. If
 * every term on that wire has the angle pi, the H's turn the terms into x gates, and meet.
 *
 * <p>The gates stream back through a stack of {@link Layer}s. An h that a layer blocks may be the
 * first of an inner pair, so it opens a wire in the layer above.
 */
public final class Lifting {
  /** A circuit that cannot be lifted soon passes one of these. */
  private static final int MAX_LAYERS = 48;

  private static final int MAX_LAYER_SIZE = 2_000;
  private static final long FIRST_WORK = 300_000;
  private static final long WORK_PER_GATE = 400;

  private final CircuitDerivation proof;
  private final boolean settles;
  private final List<Layer> layers = new ArrayList<>();

  /** The layers that have changed since they last blocked the H's above them. */
  private final Set<Layer> changed = new HashSet<>();

  /** The number of gates before the lowest layer. */
  private int done;

  private Lifting(CircuitDerivation proof, boolean settles) {
    this.settles = settles;
    this.proof = proof;
    layers.add(new Layer(proof, true));
    layers.get(0).await(proof.size());
  }

  /** Rewrites a derivation, with as few H's as it can. Its steps hold in any context. */
  public static void run(CircuitDerivation proof, WordBridge bridge) {
    run(proof, bridge, false);
  }

  /**
   * For a circuit whose original has H's of its own. It aims at no phase gate, and settles for an h
   * as soon as more than Clifford gates follow it.
   */
  public static void runAroundHadamards(CircuitDerivation proof, WordBridge bridge) {
    run(proof, bridge, true);
  }

  private static void run(CircuitDerivation proof, WordBridge bridge, boolean settles) {
    boolean hasHadamard = proof.circuit().count(Gate.Kind.H) > 0;
    if (hasHadamard) {
      HiddenSwaps.uncover(proof);
    }
    removeSwaps(proof, bridge);
    if (hasHadamard) {
      new Lifting(proof, settles).stream();
      removeSwaps(proof, bridge);
      TwinCancellation.pass(proof, 0, proof.size());
    }
  }

  private static void removeSwaps(CircuitDerivation proof, WordBridge bridge) {
    if (SwapRemoval.hasSwap(proof.gates())) {
      SwapRemoval.run(proof, bridge, SwapSteps::passGate);
    }
  }

  private void stream() {
    int gates = proof.size();
    int untouched = gates;
    long spentBefore = proof.budget().stepsSpent();
    for (long rounds = 0; advance(); rounds++) {
      untouched = Math.min(untouched, layers.get(layers.size() - 1).waiting());
      long work = rounds + proof.budget().stepsSpent() - spentBefore;
      if (layers.size() > MAX_LAYERS || work > FIRST_WORK + WORK_PER_GATE * (gates - untouched)) {
        return;
      }
    }
  }

  /** Makes one move in the lowest layer that has one. Returns whether to go on. */
  private boolean advance() {
    int start = done;
    for (int level = 0; level < layers.size(); level++) {
      Layer layer = layers.get(level);
      layer.placeAt(start);
      if (level > 0 && layer.hadamards() == 0) {
        dissolve(level);
        return true;
      } else if (settles && level == 1 && settle(false)) {
        return true;
      } else if (layer.waiting() > 0) {
        take(level);
        return layer.size() <= MAX_LAYER_SIZE;
      } else if (level + 1 < layers.size() && changed.remove(layer) && admitsHadamard(level)) {
        dissolve(level + 1);
        return true;
      }
      start = layer.end();
    }
    return settles && layers.size() > 1 && settle(true);
  }

  /**
   * Takes an h of the second layer past the lowest, if that has no phase gate on its wire. Returns
   * whether there was one.
   */
  private boolean settle(boolean isLastChance) {
    Layer lowest = layers.get(0);
    for (int at = lowest.end(); at < lowest.end() + layers.get(1).hadamards(); at++) {
      int wire = proof.gate(at).target();
      if ((isLastChance || !layers.get(1).isCliffordOn(wire)) && !lowest.hasPhaseGateOn(wire)) {
        done += lowest.letThrough(at);
        dissolve(1);
        lowest.await(-1);
        return true;
      }
    }
    return false;
  }

  private void take(int level) {
    Layer layer = layers.get(level);
    Gate gate = proof.gate(layer.end());
    if (gate.kind() == Gate.Kind.H && layer.blocks(gate.target())) {
      openAbove(level, gate.target());
      return;
    }
    int hadamards = layer.hadamards();
    int left = layer.advance();
    if (layer.hadamards() < hadamards) {
      changed.add(layer);
    }
    if (level == 0) {
      done += left;
    } else if (left > 0) {
      layers.get(level - 1).await(left);
      if (level > 1 && gate.kind() != Gate.Kind.H) {
        changed.add(layers.get(level - 1));
      }
    }
  }

  private void openAbove(int level, int wire) {
    Layer layer = layers.get(level);
    boolean joins = layer.waiting() == 1 && level + 1 < layers.size();
    if (joins) {
      layers.get(level + 1).placeAt(layer.end() + 1);
    }
    if (!joins || layers.get(level + 1).touches(wire)) {
      layers.add(level + 1, new Layer(proof, false));
      layers.get(level + 1).await(layer.waiting() - 1);
      changed.add(layers.get(level + 1));
    }
    layers.get(level + 1).open(wire);
    layer.await(-layer.waiting());
  }

  /** Whether one of the H's above a layer can pass it now. That one is brought to their front. */
  private boolean admitsHadamard(int level) {
    int first = layers.get(level).end();
    for (int at = first; at < first + layers.get(level + 1).hadamards(); at++) {
      if (!layers.get(level).blocks(proof.gate(at).target())) {
        proof.move(at, first);
        return true;
      }
    }
    return false;
  }

  /** All the gates of a layer wait for the one below it. */
  private void dissolve(int level) {
    Layer layer = layers.remove(level);
    changed.remove(layer);
    layers.get(level - 1).await(layer.size() + layer.waiting());
  }
}
