package org.dyadcert.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.word.lemmas.WordProver;

/**
 * Proves that some gates of a larger circuit may be replaced by others.
 *
 * <p>Each proof becomes a lemma on the wires that the gates touch. Its steps could not stand in the
 * larger circuit: its scratch wires may be real ones there, and its reasons to drop a gate need not
 * hold. A replacement that recurs on other wires, in the same order, cites the same lemma.
 */
public final class Replacements {
  private final CircuitProver prover;
  private final Map<List<Circuit>, CircuitLemma> lemmas = new HashMap<>();

  public Replacements(WordProver.Factory strategy, Budget budget) {
    this.prover = new CircuitProver(strategy, budget);
  }

  /** The step that makes the replacement at offset 0, or none if the gates are different. */
  public Optional<CircuitStep.Rewrite> prove(List<Gate> old, List<Gate> replacement) {
    int[] wires = touched(Circuit.concat(old, replacement));
    Circuit left = compacted(old, wires);
    Circuit right = compacted(replacement, wires);
    CircuitLemma lemma = lemmas.get(List.of(left, right));
    if (lemma == null) {
      Decision decision = prover.decide(new Question(left, right, Relaxation.NONE));
      if (!(decision instanceof Decision.Equal equal)) {
        return Optional.empty();
      }
      lemma = CircuitLemma.bySteps("replacement", left, right, equal.proof().steps());
      lemmas.put(List.of(left, right), lemma);
    }
    int[][] on = Arrays.stream(wires).mapToObj(wire -> new int[] {wire}).toArray(int[][]::new);
    return Optional.of(new CircuitStep.Rewrite(lemma, 0, on, false));
  }

  /** Global phases touch no wire, but a question needs one. */
  private static int[] touched(List<Gate> gates) {
    BitSet wires = new BitSet();
    for (Gate gate : gates) {
      Arrays.stream(gate.wires()).forEach(wires::set);
    }
    return wires.isEmpty() ? new int[] {0} : wires.stream().toArray();
  }

  private static Circuit compacted(List<Gate> gates, int[] wires) {
    List<Gate> renamed = new ArrayList<>(gates.size());
    for (Gate gate : gates) {
      renamed.add(gate.renamed(wire -> Arrays.binarySearch(wires, wire)));
    }
    return new Circuit(wires.length, renamed);
  }
}
