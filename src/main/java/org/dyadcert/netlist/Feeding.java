package org.dyadcert.netlist;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;

/**
 * The steps in which a gate A, which writes a wire, passes a gate B, which reads it. The gate C
 * that they leave is B with A's controls in the place of that wire.
 */
final class Feeding {
  // Wire 0 stands for the controls that A and B share, 1 for those of A, and 2 for those of B.
  private static final Gate A = Gate.x(0, 1, 3);
  private static final Gate B = Gate.x(0, 2, 3, 4);
  private static final Gate C = Gate.x(0, 1, 2, 4);

  private static final CircuitLemma FEED =
      SmallIdentity.prove("feed", 5, List.of(A, B), List.of(B, C, A));
  private static final CircuitLemma FETCH =
      SmallIdentity.prove("fetch", 5, List.of(B, A), List.of(A, C, B));
  private static final CircuitLemma ABSORB =
      SmallIdentity.prove("absorb", 5, List.of(A, B, C), List.of(B, A));

  private Feeding() {}

  /** A B becomes B C A. */
  static void feed(CircuitDerivation proof, int at) {
    proof.apply(FEED, at, wires(proof.gate(at), proof.gate(at + 1)));
  }

  /** B C A becomes A B. */
  static void unfeed(CircuitDerivation proof, int at) {
    proof.unapply(FEED, at, wires(proof.gate(at + 2), proof.gate(at)));
  }

  /** B A becomes A C B. */
  static void fetch(CircuitDerivation proof, int at) {
    proof.apply(FETCH, at, wires(proof.gate(at + 1), proof.gate(at)));
  }

  /** A B C becomes B A. */
  static void absorb(CircuitDerivation proof, int at) {
    proof.apply(ABSORB, at, wires(proof.gate(at), proof.gate(at + 1)));
  }

  private static int[][] wires(Gate writer, Gate reader) {
    return new int[][] {
      controls(writer, reader, true),
      controls(writer, reader, false),
      controls(reader, writer, false),
      {writer.target()},
      {reader.target()}
    };
  }

  /** The controls of a gate that the other has too, or those that it does not touch. */
  private static int[] controls(Gate gate, Gate other, boolean shared) {
    int[] found = new int[gate.controlCount()];
    int count = 0;
    for (int place = 0; place < found.length; place++) {
      int wire = gate.wire(place);
      if (wire != other.target() && other.hasControl(wire) == shared) {
        found[count++] = wire;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }
}
