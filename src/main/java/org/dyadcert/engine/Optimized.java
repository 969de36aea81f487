package org.dyadcert.engine;

import java.util.List;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.proof.Proof;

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
}
