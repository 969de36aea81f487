package org.dyadcert.rewrite.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.Limits;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.Hadamards;
import org.dyadcert.word.lemmas.WordProver;

/**
 * Proves that some gates equal others by handing both to a word prover, on as few wires as can be:
 * wires that only control, and control the same gates, count as one. Each shape is proved once.
 */
public final class WordBridge {
  /** Passes each word problem on, under the budget of the present attempt. */
  private final class Attempt implements WordProver {
    @Override
    public Lemma prove(int n, Word left, Word right) {
      return strategy.under(attempt).prove(n, left, right);
    }
  }

  /** Two sides on the wires of a lemma, and the wires that those stand for. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Shape(Circuit left, Circuit right, int[][] on) {}

  private final WordProver.Factory strategy;
  private final Budget budget;
  private final Map<Integer, Hadamards> provers = new HashMap<>();
  private final Map<List<List<Gate>>, CircuitLemma> lemmas = new HashMap<>();
  private Budget attempt;

  public WordBridge(WordProver.Factory strategy, Budget budget) {
    this.strategy = strategy;
    this.budget = budget;
    this.attempt = budget;
  }

  public Budget budget() {
    return budget;
  }

  /** The step, at offset 0, that replaces some gates by others. The two must be equal. */
  public CircuitStep step(List<Gate> left, List<Gate> right, Budget within) {
    Shape shape = shape(left, right);
    List<List<Gate>> key = List.of(shape.left.gates(), shape.right.gates());
    CircuitLemma lemma = lemmas.get(key);
    if (lemma == null) {
      attempt = within;
      lemma = prove(shape);
      lemmas.put(key, lemma);
    }
    return new CircuitStep.Rewrite(lemma, 0, shape.on, false);
  }

  private CircuitLemma prove(Shape shape) {
    int wires = shape.on.length;
    if (wires > Lowering.MAX_WIRES
        || Lowering.letters(shape.left) + Lowering.letters(shape.right) > Limits.WORD_LENGTH) {
      throw new OverBudgetException("what is left is too wide for the word prover");
    }
    Hadamards prover = provers.get(wires);
    if (prover == null) {
      prover = new Hadamards(1 << wires, new Attempt(), budget);
      provers.put(wires, prover);
    }
    Lemma words = prover.prove(Lowering.lower(shape.left), Lowering.lower(shape.right));
    return CircuitLemma.byWords("gates", shape.left, shape.right, words);
  }

  /** These gates as the word prover would get them. They do nothing just if that does nothing. */
  public static Circuit narrowed(List<Gate> gates) {
    return shape(gates, List.of()).left;
  }

  private static Shape shape(List<Gate> left, List<Gate> right) {
    List<Gate> gates = new ArrayList<>(left);
    gates.addAll(right);
    List<List<Integer>> sets = wireSets(gates);
    int[][] on = new int[sets.size()][];
    Map<Integer, Integer> places = new HashMap<>();
    for (int place = 0; place < on.length; place++) {
      on[place] = ArrayUtils.toPrimitive(sets.get(place).toArray(new Integer[0]));
      places.put(on[place][0], place);
    }
    List<Gate> local = new ArrayList<>();
    for (Gate gate : gates) {
      int[] controls = new int[gate.controlCount()];
      int count = 0;
      for (int control : gate.controls()) {
        controls[count] = places.getOrDefault(control, -1);
        count += controls[count] < 0 ? 0 : 1;
      }
      controls = Arrays.copyOf(controls, count);
      int target = places.getOrDefault(gate.target(), -1);
      local.add(
          switch (gate.kind()) {
            case H -> Gate.h(target);
            case X -> Gate.controlledX(controls, target);
            case Z, P -> Gate.phase(gate.angle(), controls);
          });
    }
    return new Shape(
        new Circuit(on.length, local.subList(0, left.size())),
        new Circuit(on.length, local.subList(left.size(), local.size())),
        on);
  }

  /** In order of appearance, but the wire with most H's first: there an h is one letter. */
  private static List<List<Integer>> wireSets(List<Gate> gates) {
    Map<Integer, List<Integer>> uses = new LinkedHashMap<>();
    Map<Integer, Integer> hadamards = new HashMap<>();
    int busiest = -1;
    for (int at = 0; at < gates.size(); at++) {
      Gate gate = gates.get(at);
      for (int wire : gate.wires()) {
        if (!uses.containsKey(wire)) {
          uses.put(wire, new ArrayList<>());
        }
        Objects.requireNonNull(uses.get(wire)).add(wire == gate.target() ? ~at : at);
      }
      if (gate.kind() == Gate.Kind.H) {
        int count = hadamards.getOrDefault(gate.target(), 0) + 1;
        busiest = count > hadamards.getOrDefault(busiest, 0) ? gate.target() : busiest;
        hadamards.put(gate.target(), count);
      }
    }
    // A gate has one target, so only wires that never are one can have the same uses.
    Map<List<Integer>, List<Integer>> sets = new LinkedHashMap<>();
    List<List<Integer>> ordered = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> wire : uses.entrySet()) {
      List<Integer> set = sets.get(wire.getValue());
      if (set == null) {
        set = new ArrayList<>();
        sets.put(wire.getValue(), set);
        ordered.add(wire.getKey() == busiest ? 0 : ordered.size(), set);
      }
      set.add(wire.getKey());
    }
    return ordered;
  }
}
