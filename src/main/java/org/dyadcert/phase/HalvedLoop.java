package org.dyadcert.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;

/**
 * Erases gates that do nothing on clean inputs, given a prover of loops on the wires that they
 * touch. A halved lemma has no ancillas, so with those the loop needs one more wire.
 */
public final class HalvedLoop {
  /** Proves that a circuit is the identity, or gives up. */
  public interface Prover {
    Optional<CircuitLemma> prove(Circuit loop);
  }

  private HalvedLoop() {}

  /**
   * For the gates from an offset on. Nothing before them writes a wire. Returns whether it could.
   */
  public static boolean erase(CircuitDerivation proof, int from, BitSet ancillas, Prover prover) {
    if (eraseLoop(proof, from, proof.size(), prover)) {
      return true;
    }
    List<Gate> gates = List.copyOf(proof.gates().subList(from, proof.size()));
    int[] clean =
        ancillas.stream()
            .filter(wire -> gates.stream().anyMatch(gate -> gate.touches(wire)))
            .toArray();
    if (clean.length == 0) {
      return false;
    }
    // N applies the gates where a flag is 1, and W flips the flag unless the ancillas are clean. So
    // N W N W is those gates just if they do nothing on clean inputs, and all of it is idle.
    List<Gate> half =
        Circuit.concat(controlled(gates, proof.wires()), flipUnlessClean(clean, proof.wires()));
    List<Gate> idle = Circuit.concat(half, half);
    GateSteps.insertWithInverse(proof, from, idle);
    if (!eraseLoop(proof, from + idle.size(), proof.size(), prover)) {
      return false;
    }
    for (int copy = 0; copy < 2; copy++) {
      eraseIdle(proof, from, half.size() - flipUnlessClean(clean, proof.wires()).size());
      eraseFlips(proof, from, clean.length);
    }
    return true;
  }

  private static boolean eraseLoop(CircuitDerivation proof, int from, int to, Prover prover) {
    int[] wires =
        proof.gates().subList(from, to).stream()
            .flatMapToInt(gate -> Arrays.stream(gate.wires()))
            .distinct()
            .sorted()
            .toArray();
    List<Gate> local =
        proof.gates().subList(from, to).stream()
            .map(gate -> gate.renamed(wire -> Arrays.binarySearch(wires, wire)))
            .toList();
    Optional<CircuitLemma> lemma = prover.prove(new Circuit(wires.length, local));
    lemma.ifPresent(
        found ->
            proof.apply(
                found,
                from,
                Arrays.stream(wires).mapToObj(wire -> new int[] {wire}).toArray(int[][]::new)));
    return lemma.isPresent();
  }

  /** The H's get no control, so each wire must have an even number: h is S h S h S over omega. */
  private static List<Gate> controlled(List<Gate> gates, int flag) {
    BitSet odd = new BitSet();
    gates.stream()
        .filter(gate -> gate.kind() == Gate.Kind.H)
        .forEach(gate -> odd.flip(gate.target()));
    List<Gate> result = new ArrayList<>();
    for (Gate gate : gates) {
      int[] controls = ArrayUtils.add(gate.controls(), flag);
      switch (gate.kind()) {
        case X -> result.add(Gate.controlledX(controls, gate.target()));
        case Z, P -> result.add(Gate.phase(gate.angle(), controls));
        case H -> {
          Gate turn = Gate.phase(Angle.HALF_PI, gate.target(), flag);
          result.addAll(
              odd.get(gate.target())
                  ? List.of(
                      turn, gate, turn, gate, turn, Gate.phase(Angle.QUARTER_PI.negate(), flag))
                  : List.of(gate));
          odd.clear(gate.target());
        }
      }
    }
    return result;
  }

  /**
   * The flag flips for the first ancilla that is 1. The x's negate the controls of the later gates.
   */
  private static List<Gate> flipUnlessClean(int[] ancillas, int flag) {
    List<Gate> gates = new ArrayList<>();
    for (int count = 1; count <= ancillas.length; count++) {
      List<Gate> nots = Arrays.stream(ancillas, 0, count - 1).mapToObj(Gate::x).toList();
      gates.addAll(nots);
      gates.add(Gate.controlledX(Arrays.copyOf(ancillas, count), flag));
      gates.addAll(Circuit.inverse(nots));
    }
    return gates;
  }

  private static void eraseIdle(CircuitDerivation proof, int from, int count) {
    int end = from;
    for (int i = 0; i < count; i++) {
      if (proof.gate(end).kind() != Gate.Kind.H) {
        proof.dropIdle(end);
        continue;
      }
      int twin = proof.gates().subList(from, end).indexOf(proof.gate(end));
      if (twin >= 0) {
        proof.move(end, from + twin + 1);
        GateSteps.merge(proof, from + twin);
      }
      end += twin >= 0 ? -1 : 1;
    }
  }

  private static void eraseFlips(CircuitDerivation proof, int from, int ancillas) {
    for (int nots = 0; nots < ancillas; nots++) {
      proof.dropIdle(from + nots);
      GateSteps.cancelNested(proof, from, nots);
    }
  }
}
