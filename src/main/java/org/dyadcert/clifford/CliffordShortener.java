package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;

/** Replaces runs of Clifford gates by shorter ones. Each shape is proved once, as a lemma. */
public final class CliffordShortener {
  private final Budget budget;
  private final Map<List<Gate>, List<Gate>> syntheses = new HashMap<>();
  private final Map<List<Gate>, CircuitLemma> lemmas = new HashMap<>();

  /** The lemmas' steps count towards the budget. */
  public CliffordShortener(Budget budget) {
    this.budget = budget;
  }

  /**
   * Shortens the gates from one offset up to another, and returns where they now end. A part that
   * shares no wire with the rest is replaced if that leaves less than a fraction of its gates. Of a
   * loop only the global phase is left.
   */
  public int shorten(CircuitDerivation proof, int from, int to, double fraction) {
    int after = proof.size() - to;
    TwinCancellation.pass(proof, from, to);
    for (BitSet wires : parts(proof.gates().subList(from, proof.size() - after))) {
      int[] places = new int[proof.size() - after - from];
      int count = 0;
      for (int at = from; at < proof.size() - after; at++) {
        if (proof.gate(at).width() > 0 && wires.get(proof.gate(at).wire(0))) {
          places[count++] = at;
        }
      }
      replace(
          proof,
          Arrays.copyOf(places, count),
          (shape, shorter) -> shorter.size() < fraction * shape.size());
    }
    return TwinCancellation.pass(proof, from, proof.size() - after);
  }

  /**
   * Replaces gates that can all move to the first of them, if that leaves fewer, or fewer on two
   * wires, and no more of either.
   */
  public void replaceIfCheaper(CircuitDerivation proof, int[] places) {
    if (places.length > 2) {
      replace(
          proof,
          places,
          (shape, shorter) -> {
            int twoWire = twoWireGates(shorter) - twoWireGates(shape);
            int gates = shorter.size() - shape.size();
            return twoWire <= 0 && gates <= 0 && twoWire + gates < 0;
          });
    }
  }

  private static int twoWireGates(List<Gate> gates) {
    int count = 0;
    for (Gate gate : gates) {
      count += gate.width() / 2;
    }
    return count;
  }

  /** The sets of wires that the gates connect. */
  private static List<BitSet> parts(List<Gate> gates) {
    List<BitSet> parts = new ArrayList<>();
    for (Gate gate : gates) {
      BitSet joined = new BitSet();
      for (int wire : gate.wires()) {
        joined.set(wire);
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        if (parts.get(i).intersects(joined)) {
          joined.or(parts.remove(i));
        }
      }
      if (!joined.isEmpty()) {
        parts.add(joined);
      }
    }
    return parts;
  }

  /** For gates that no other gate between them touches. */
  private void replace(
      CircuitDerivation proof, int[] places, BiPredicate<List<Gate>, List<Gate>> isWorthIt) {
    Map<Integer, Integer> local = new LinkedHashMap<>();
    List<Gate> shape = new ArrayList<>();
    for (int at : places) {
      for (int wire : proof.gate(at).wires()) {
        local.putIfAbsent(wire, local.size());
      }
      shape.add(proof.gate(at).renamed(wire -> local.getOrDefault(wire, 0)));
    }
    List<Gate> shorter = syntheses.get(shape);
    if (shorter == null) {
      budget.checkTime();
      shorter = CliffordSynthesis.of(local.size(), shape);
      syntheses.put(shape, shorter);
    }
    if (!isWorthIt.test(shape, shorter)) {
      return;
    }
    for (int i = 1; i < places.length; i++) {
      proof.move(places[i], places[0] + i);
    }
    int[][] on = new int[local.size()][];
    local.forEach((wire, place) -> on[place] = new int[] {wire});
    CircuitLemma lemma = lemmas.get(shape);
    if (lemma == null) {
      lemma = prove(on.length, shape, shorter);
      lemmas.put(shape, lemma);
    }
    proof.apply(lemma, places[0], on);
  }

  private CircuitLemma prove(int wires, List<Gate> gates, List<Gate> shorter) {
    CircuitDerivation proof = new CircuitDerivation(new Circuit(wires, gates), budget);
    GateSteps.insertWithInverse(proof, gates.size(), Circuit.inverse(shorter));
    CliffordLoop.erase(proof, TwinCancellation.pass(proof, 0, gates.size() + shorter.size()));
    return proof.toLemma("clifford");
  }
}
