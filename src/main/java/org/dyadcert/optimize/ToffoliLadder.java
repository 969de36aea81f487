package org.dyadcert.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;

/**
 * Spells an x or a z on four or more wires as Toffolis. It borrows other wires, in any state, and
 * leaves them as they were (Barenco et al., Lemmas 7.2 and 7.3).
 */
final class ToffoliLadder {
  /** For k controls: they are the first wires, then comes the target, then k - 2 borrowed wires. */
  private static final Family<Integer, CircuitLemma> LADDER =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Integer controls) {
          return ladder(controls);
        }
      };

  /** Wires 0 and 1 stand for the two halves of the controls, 2 is the target, and 3 is borrowed. */
  private static final CircuitLemma HALVES =
      SmallIdentity.prove(
          "halves",
          4,
          List.of(Gate.x(0, 1, 2)),
          Circuit.parse(4, "x[1,3,2] x[0,3] x[1,3,2] x[0,3]").gates());

  /** A ladder's proof is cubic in its controls, so a wider gate is cut in halves first. */
  private static final int MAX_CONTROLS = 24;

  private ToffoliLadder() {}

  static boolean isNeeded(Gate gate) {
    return gate.width() > 3 && gate.angle().isPi();
  }

  /** The number of Toffolis in the ladder of an x or a z, if there are enough wires to borrow. */
  static long toffolis(Gate gate) {
    return gate.width() > 3 ? 4L * (gate.width() - 3) : gate.width() / 3;
  }

  /** Spells every such gate that leaves a wire to borrow. */
  static void spellAll(CircuitDerivation proof) {
    for (int at = 0; at < proof.size(); at++) {
      while (isNeeded(proof.gate(at)) && proof.gate(at).width() < proof.wires()) {
        spellFirstStep(proof, at);
      }
    }
  }

  private static void spellFirstStep(CircuitDerivation proof, int at) {
    Gate gate = proof.gate(at);
    int controls = gate.width() - 1;
    if (gate.kind() == Gate.Kind.Z) {
      GateSteps.insertWithInverse(proof, at, List.of(Gate.h(gate.wire(controls))));
      GateSteps.passHadamard(proof, at + 1);
      return;
    }
    int[] spare =
        IntStream.range(0, proof.wires())
            .filter(wire -> !gate.touches(wire))
            .limit(controls - 2)
            .toArray();
    if (spare.length == controls - 2 && controls <= MAX_CONTROLS) {
      int[] wires = ArrayUtils.addAll(gate.wires(), spare);
      proof.apply(
          LADDER.get(controls),
          at,
          Arrays.stream(wires).mapToObj(wire -> new int[] {wire}).toArray(int[][]::new));
    } else {
      int half = (controls + 1) / 2;
      proof.apply(
          HALVES,
          at,
          Arrays.copyOf(gate.controls(), half),
          Arrays.copyOfRange(gate.controls(), half, controls),
          new int[] {gate.target()},
          new int[] {spare[0]});
    }
  }

  private static CircuitLemma ladder(int controls) {
    List<Gate> rungs = List.of(Gate.x(0, 1, controls + 1));
    for (int control = 2; control < controls - 1; control++) {
      List<Gate> rung = List.of(Gate.x(control, controls + control - 1, controls + control));
      rungs = Circuit.concat(Circuit.concat(rung, rungs), rung);
    }
    List<Gate> half =
        Circuit.concat(List.of(Gate.x(controls - 1, 2 * controls - 2, controls)), rungs);
    return SmallIdentity.prove(
        "ladder " + controls,
        2 * controls - 1,
        List.of(Gate.x(IntStream.rangeClosed(0, controls).toArray())),
        Circuit.concat(half, half));
  }
}
