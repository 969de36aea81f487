package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;

/** The lemmas about a {@link PauliBlock}. Wire 0 is its control. */
final class BlockLemmas {
  /**
   * The entries of a block on the wires 1 and 2, each list with the one nearest the middle last.
   *
   * @param quarterTurns the phase between the two lists
   */
  record Middle(List<Integer> xs, int quarterTurns, List<Integer> zs) {
    List<Gate> gates() {
      List<Gate> gates = new ArrayList<>();
      for (int wire : xs) {
        gates.add(Gate.x(0, wire));
      }
      gates.addAll(Gate.phases(Angle.HALF_PI.times(quarterTurns), 0));
      for (int i = zs.size() - 1; i >= 0; i--) {
        gates.add(Gate.z(0, zs.get(i)));
      }
      return gates;
    }

    /** Conjugated by a gate, which is Clifford or commutes with it. The Pauli is i^k Z^z X^x. */
    Middle after(Gate gate) {
      int a = gate.wire(0);
      int b = gate.wire(gate.width() - 1);
      return switch (gate.kind()) {
        case H -> with(zs, xs.contains(a) && zs.contains(a) ? 2 : 0, xs);
        case X ->
            a == b
                ? with(xs, zs.contains(a) ? 2 : 0, zs)
                : with(toggled(xs, b, xs.contains(a)), 0, toggled(zs, a, zs.contains(b)));
        case Z ->
            with(
                xs,
                xs.contains(a) && xs.contains(b) ? 2 : 0,
                a == b ? zs : toggled(toggled(zs, a, xs.contains(b)), b, xs.contains(a)));
        case P ->
            with(
                xs, xs.contains(a) ? -gate.angle().numerator() : 0, toggled(zs, a, xs.contains(a)));
      };
    }

    private Middle with(List<Integer> otherXs, int moreTurns, List<Integer> otherZs) {
      return new Middle(otherXs, (quarterTurns + moreTurns) & 3, otherZs);
    }

    private static List<Integer> toggled(List<Integer> wires, Integer wire, boolean toggles) {
      List<Integer> result = new ArrayList<>(wires);
      if (toggles && !result.remove(wire)) {
        result.add(wire);
      }
      return result;
    }
  }

  /** The lemma by which a gate and the middle of a block change places, and what that becomes. */
  record Pass(CircuitLemma lemma, Middle result) {}

  /** A list of entries as a number: its wires are the digits in base 4, the last one lowest. */
  private static final int LIST_BITS = 4;

  private static final Gate.Kind[] KINDS = Gate.Kind.values();

  private static final Family<Long, Pass> PASS =
      new Family<>() {
        @Override
        protected Pass prove(Long key) {
          return provePass(key);
        }
      };

  /** An entry passes that many others towards the middle. The count is negative for z entries. */
  static final Family<Integer, CircuitLemma> TO_MIDDLE =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Integer signedCount) {
          boolean onZ = signedCount < 0;
          int count = Math.abs(signedCount);
          List<Gate> gates = new ArrayList<>();
          int[][] fewer = new int[count + 1][];
          for (int wire = 1; wire <= count + 1; wire++) {
            gates.add(onZ ? 0 : gates.size(), onZ ? Gate.z(0, wire) : Gate.x(0, wire));
            fewer[wire - 1] = new int[] {wire - 1};
          }
          CircuitDerivation proof =
              new CircuitDerivation(new Circuit(count + 2, gates), Budget.untimed());
          if (count > 1) {
            proof.apply(get(signedCount - Integer.signum(signedCount)), onZ ? 1 : 0, fewer);
          }
          GateSteps.exchange(proof, onZ ? 0 : count - 1);
          return proof.toLemma((onZ ? "z past " : "x past ") + count);
        }
      };

  private BlockLemmas() {}

  /**
   * The lemma for a gate whose wires, in their order, are 1 and 2. It is looked up for every step.
   */
  @SuppressWarnings("EnumOrdinal") // The key never leaves this class.
  static Pass pass(Gate gate, boolean gateFirst, int xs, int quarterTurns, int zs) {
    long key = (long) gate.angle().numerator() << 5 | gate.angle().level();
    key = (key << 2 | gate.kind().ordinal()) << 1 | (gate.width() - 1);
    key = ((key << LIST_BITS | xs) << LIST_BITS | zs) << 2 | quarterTurns;
    return PASS.get(key << 1 | (gateFirst ? 1 : 0));
  }

  private static Pass provePass(long key) {
    boolean gateFirst = (key & 1) == 1;
    Middle middle = new Middle(list(key >> 7), (int) (key >> 1 & 3), list(key >> 3));
    int[] wires = (key >> 11 & 1) == 1 ? new int[] {1, 2} : new int[] {1};
    Gate gate =
        switch (KINDS[(int) (key >> 12 & 3)]) {
          case H -> Gate.h(1);
          case X -> Gate.x(wires);
          case Z, P -> Gate.phase(Angle.of(key >> 19, 1L << (key >> 14 & 31)), wires);
        };
    Middle result = middle.after(gateFirst ? gate.inverse() : gate);
    List<Gate> before = middle.gates();
    List<Gate> after = result.gates();
    before.add(gateFirst ? 0 : before.size(), gate);
    after.add(gateFirst ? after.size() : 0, gate);
    return new Pass(SmallIdentity.prove("pauli", wires.length + 1, before, after), result);
  }

  private static List<Integer> list(long code) {
    int first = (int) (code >> 2 & 3);
    int last = (int) (code & 3);
    return last == 0 ? List.of() : first == 0 ? List.of(last) : List.of(first, last);
  }
}
