package org.dyadcert.phase;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;

/**
 * Spells a gate that is not Clifford as phases on single wires, between CNOTs. A product of k bits
 * is a signed sum of their 2^k - 1 parities, over 2^(k-1).
 */
public final class ParityExpansion {
  /** The spelling doubles with each wire. */
  public static final int MAX_WIDTH = 12;

  /** A gate on the wires from 0 equals its spelling. */
  private static final Family<Gate, CircuitLemma> SPELLING =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Gate gate) {
          if (gate.kind() == Gate.Kind.X) {
            return ofNot(gate);
          }
          return gate.width() > 3
              ? ofWidePhase(gate)
              : SmallIdentity.prove("spell " + gate, gate.width(), List.of(gate), byGrayCode(gate));
        }
      };

  /**
   * A phase on the wires 0 to k equals the parities that have wire 0, and half of it on the rest.
   */
  private static final Family<Gate, CircuitLemma> PARITIES_WITH_FIRST =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Gate gate) {
          return paritiesWithFirst(gate);
        }
      };

  /** A gate on the wires from 0 equals the inverse of its inverse's spelling. */
  private static final Family<Gate, CircuitLemma> MIRRORED =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Gate gate) {
          CircuitLemma forwards = SPELLING.get(gate.inverse());
          CircuitDerivation proof = start(gate);
          GateSteps.insertWithInverse(proof, 0, forwards.right().inverse().gates());
          proof.unapply(forwards, forwards.right().size(), singles(gate));
          GateSteps.merge(proof, forwards.right().size());
          return proof.toLemma("spell back " + gate);
        }
      };

  private ParityExpansion() {}

  /** Whether a gate must be spelled out: it is neither Clifford nor on one wire. */
  public static boolean isNeeded(Gate gate) {
    return gate.width() > 1 && gate.width() + gate.angle().level() > 2;
  }

  /** Whether its spelling is small enough, and has no angle finer than certificates have. */
  public static boolean isPossible(Gate gate) {
    return gate.width() <= MAX_WIDTH && gate.angle().level() + gate.width() - 1 <= Angle.MAX_LEVEL;
  }

  /**
   * Replaces the gate at an offset by its spelling. The second half of a miter is spelled mirrored:
   * a reflection is its own inverse, but its rotations are not.
   */
  public static void expand(CircuitDerivation proof, int at, boolean mirrored) {
    Gate gate = proof.gate(at);
    int[] wires = range(gate.width());
    Gate local = gate.kind() == Gate.Kind.X ? Gate.x(wires) : Gate.phase(gate.angle(), wires);
    proof.apply((mirrored ? MIRRORED : SPELLING).get(local), at, singles(gate));
  }

  private static int[][] singles(Gate gate) {
    int[][] on = new int[gate.width()][];
    for (int place = 0; place < on.length; place++) {
      on[place] = new int[] {gate.wire(place)};
    }
    return on;
  }

  private static int[] range(int count) {
    int[] wires = new int[count];
    for (int wire = 0; wire < count; wire++) {
      wires[wire] = wire;
    }
    return wires;
  }

  private static CircuitDerivation start(Gate gate) {
    return new CircuitDerivation(new Circuit(gate.width(), List.of(gate)), Budget.untimed());
  }

  private static CircuitLemma ofNot(Gate gate) {
    CircuitDerivation proof = start(gate);
    GateSteps.insertWithInverse(proof, 0, List.of(Gate.h(gate.target())));
    GateSteps.passHadamard(proof, 1);
    expand(proof, 1, false);
    return proof.toLemma("spell " + gate);
  }

  /**
   * On three wires this is the usual Toffoli, with six CNOTs, so that its CNOTs often meet twins.
   */
  private static List<Gate> byGrayCode(Gate gate) {
    Angle share = gate.angle();
    for (int wire = 1; wire < gate.width(); wire++) {
      share = share.half();
    }
    List<Gate> gates = new ArrayList<>();
    for (int last = gate.width() - 1; last >= 0; last--) {
      for (int code = 1; code <= 1 << last; code++) {
        gates.add(Gate.phase(code % 2 == 1 ? share : share.negate(), last));
        if (last > 0) {
          gates.add(Gate.x(Math.max(0, last - 1 - Integer.numberOfTrailingZeros(code)), last));
        }
      }
    }
    return gates;
  }

  private static CircuitLemma ofWidePhase(Gate gate) {
    CircuitDerivation proof = start(gate);
    proof.apply(PARITIES_WITH_FIRST.get(gate), 0, singles(gate));
    expand(proof, proof.size() - 1, false);
    return proof.toLemma("spell " + gate);
  }

  /**
   * With y the first wire and w the last: the parities without w, and those in which y has w added.
   */
  private static CircuitLemma paritiesWithFirst(Gate gate) {
    int last = gate.width() - 1;
    Angle half = gate.angle().half();
    Gate rest = Gate.phase(half, ArrayUtils.remove(range(last + 1), 0));
    Gate add = Gate.x(last, 0);
    if (last == 1) {
      List<Gate> right = List.of(Gate.phase(half, 0), add, Gate.phase(half.negate(), 0), add, rest);
      return SmallIdentity.prove("parities " + gate, 2, List.of(gate), right);
    }
    Gate without = Gate.phase(half, range(last));
    Gate middle = Gate.phase(half.half(), ArrayUtils.remove(range(last), 0));
    CircuitDerivation proof = start(gate);
    List<Gate> split = List.of(without, add, without.inverse(), add, rest);
    proof.apply(
        SmallIdentity.prove("split " + gate, last + 1, List.of(gate), split), 0, singles(gate));
    proof.apply(PARITIES_WITH_FIRST.get(without.inverse()), 2, singles(without));
    int second = proof.size() - 3;
    int size = proof.size();
    proof.apply(PARITIES_WITH_FIRST.get(without), 0, singles(without));
    int first = proof.size() - size;
    if (!proof.gate(first).equals(middle)) {
      throw new IllegalStateException("the halves of " + gate + " do not cancel");
    }
    GateSteps.slide(proof, first, second + first - 1);
    GateSteps.merge(proof, second + first - 1);
    return proof.toLemma("parities " + gate);
  }
}
