package org.dyadcert.rewrite.model;

import java.util.BitSet;
import org.dyadcert.proof.CircuitStep;

/** The step that erases some spelled reflections and the H's after them, at offset 0. */
public record ProvedLoop(CircuitStep step, BitSet hadamards) {}
