package org.dyadcert.engine;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.optimize.Composition;
import org.dyadcert.proof.Proof;
import org.dyadcert.prove.CircuitProver;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.word.lemmas.WordProver;

/**
 * An optimizer's result.
 *
 * @param notes what the output's format does not keep, where its layout no longer shows that
 */
public record Optimized(
    CircuitFile output, Proof.OfCircuits proof, boolean stoppedEarly, List<String> notes) {
  /** The proof's right side, under the input's names and marks. */
  public static Optimized of(CircuitFile input, Proof.OfCircuits proof, boolean stoppedEarly) {
    return new Optimized(input.with(proof.right()), proof, stoppedEarly, List.of());
  }

  /** With other gates, and their proof, for the phases that the name's format cannot express. */
  public Optimized spelledFor(String name, WordProver.Factory strategy, Budget budget) {
    List<String> all = new ArrayList<>(notes);
    CircuitFile spelled = CircuitWriter.spelledFor(output, name, all);
    if (spelled.circuit().equals(output.circuit())) {
      return this;
    }
    Proof whole =
        Composition.of(
            List.of(proof, link(output.circuit(), spelled.circuit(), strategy, budget)), budget);
    return new Optimized(spelled, (Proof.OfCircuits) whole, stoppedEarly, all);
  }

  /** The proof for two circuits that are equal by construction. */
  static Proof link(Circuit one, Circuit other, WordProver.Factory strategy, Budget budget) {
    Question same = new Question(one, other, Relaxation.NONE);
    return ((Decision.Equal) new CircuitProver(strategy, budget).decide(same)).proof();
  }
}
