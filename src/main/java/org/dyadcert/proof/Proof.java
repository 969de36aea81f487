package org.dyadcert.proof;

import java.util.List;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;

/** A claim and its steps: what a certificate holds. Nothing is known until the checker accepts. */
public sealed interface Proof {
  Set<Relation> relations();

  /** A proof that two words are equal. The lemma's label is not written. */
  record OfWords(Lemma claim) implements Proof {
    @Override
    public Set<Relation> relations() {
      return claim.relations();
    }
  }

  /**
   * A proof whose steps turn {@code left}, followed by the relaxation's suffix, into {@code right}.
   */
  record OfCircuits(Circuit left, Circuit right, Relaxation relaxation, List<CircuitStep> steps)
      implements Proof {
    public OfCircuits {
      if (left.wires() != right.wires()) {
        throw new IllegalArgumentException("pad the narrower circuit first");
      }
      steps = CircuitSteps.copyOf(steps);
    }

    /** The number of wires that the steps use besides the claim's own. */
    public int scratch() {
      return CircuitStep.scratch(steps, left.wires());
    }

    @Override
    public Set<Relation> relations() {
      return Relation.fromBits(CircuitSteps.copyOf(steps).relationBits());
    }
  }
}
