package org.dyadcert.phase;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.steps.ReflectionSteps;

/** The steps for one edit of plain gates, with any controls and any dyadic angles. */
public final class GateSteps {
  private GateSteps() {}

  /**
   * Exchanges the two gates at an offset, and returns the number of gates that then follow them.
   * There are none if the two commute. Otherwise just one may have the other's target as a control,
   * and a phase must come first: for the other order see {@link #passBack}. An h passes only gates
   * on other wires.
   */
  public static int exchange(CircuitDerivation proof, int at) {
    Gate first = proof.gate(at);
    Gate second = proof.gate(at + 1);
    int size = proof.size();
    if (!first.sharesWireWith(second)) {
      proof.move(at, at + 1);
    } else if (first.kind() != Gate.Kind.P && second.kind() != Gate.Kind.P) {
      ReflectionSteps.exchange(proof, at, reflection(first), reflection(second));
    } else if (second.kind() == Gate.Kind.X) {
      Family<Angle, CircuitLemma> family =
          first.hasControl(second.target()) ? PhaseLemmas.PASS_TARGET : PhaseLemmas.PASS_CONTROLS;
      proof.apply(family.get(first.angle()), at, aroundNot(first, second));
    } else if (first.kind() == Gate.Kind.X) {
      proof.unapply(PhaseLemmas.PASS_CONTROLS.get(second.angle()), at, aroundNot(second, first));
    } else if (isBetterCopied(first.angle(), second.angle())) {
      proof.apply(commute(first, second), at, partition(first, second));
    } else {
      proof.unapply(commute(second, first), at, partition(second, first));
    }
    return proof.size() - size;
  }

  /**
   * Takes the x at the offset past the phase that follows it. The gates that this leaves stand
   * between the two. Returns their number.
   */
  public static int passBack(CircuitDerivation proof, int at) {
    Gate not = proof.gate(at);
    Gate phase = proof.gate(at + 1);
    if (!phase.hasControl(not.target())) {
      return exchange(proof, at);
    }
    int size = proof.size();
    proof.apply(PhaseLemmas.PASS_TARGET_BACK.get(phase.angle()), at, aroundNot(phase, not));
    return proof.size() - size;
  }

  /** Copying an angle needs its own chain of lemmas. Halving has made those of pi/2^n anyway. */
  private static boolean isBetterCopied(Angle one, Angle other) {
    if (isUnit(one) != isUnit(other)) {
      return isUnit(one);
    }
    return one.level() != other.level()
        ? one.level() < other.level()
        : one.numerator() <= other.numerator();
  }

  private static boolean isUnit(Angle angle) {
    return angle.numerator() == 1 || angle.negate().numerator() == 1;
  }

  private static CircuitLemma commute(Gate copied, Gate other) {
    return PhaseLemmas.COMMUTE.get(List.of(copied.angle(), other.angle()));
  }

  /** The controls that both have, those of the first alone, and those of the second alone. */
  private static int[][] partition(Gate first, Gate second) {
    return new int[][] {
      controls(first, second, true), controls(first, second, false), controls(second, first, false)
    };
  }

  private static int[][] aroundNot(Gate phase, Gate not) {
    return new int[][] {
      controls(phase, not, true),
      controls(phase, not, false),
      {not.target()},
      controls(not, phase, false)
    };
  }

  /**
   * The controls of a gate that the other touches, or those that it does not, but for its target.
   */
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

  private static Reflection reflection(Gate gate) {
    return Reflection.of(gate, Reflection.NONE);
  }

  /** Carries a gate past gates that commute with it: by a move where they share no wire. */
  public static void slide(CircuitDerivation proof, int from, int to) {
    Gate mover = proof.gate(from);
    int direction = Integer.signum(to - from);
    int at = from;
    for (int next = from + direction; at != to && next != to + direction; next += direction) {
      if (mover.sharesWireWith(proof.gate(next))) {
        proof.move(at, next - direction);
        if (exchange(proof, Math.min(next, next - direction)) != 0) {
          throw new IllegalStateException(mover + " does not commute with its neighbour");
        }
        at = next;
      }
    }
    proof.move(at, to);
  }

  /** Takes the h at the offset past the gate after it, which must come out as a plain gate. */
  public static void passHadamard(CircuitDerivation proof, int at) {
    if (proof.gate(at + 1).touches(proof.gate(at).target())) {
      ReflectionSteps.passHadamard(proof, at, reflection(proof.gate(at + 1)));
    } else {
      proof.move(at, at + 1);
    }
  }

  /**
   * Merges two neighbours that {@link Gate#mergesWith} each other. Returns the gates left: 0 or 1.
   */
  public static int merge(CircuitDerivation proof, int at) {
    Gate first = proof.gate(at);
    Gate second = proof.gate(at + 1);
    if (first.kind() != Gate.Kind.P && second.kind() != Gate.Kind.P) {
      ReflectionSteps.cancelNested(proof, at, 1);
      return 0;
    }
    proof.apply(PhaseLemmas.ADD.get(List.of(first.angle(), second.angle())), at, first.controls());
    return first.angle().plus(second.angle()).isZero() ? 0 : 1;
  }

  /** Inserts some gates and, after them, their inverse. */
  public static void insertWithInverse(CircuitDerivation proof, int at, List<Gate> gates) {
    for (int i = 0; i < gates.size(); i++) {
      Gate gate = gates.get(i);
      if (gate.kind() == Gate.Kind.P) {
        proof.unapply(
            PhaseLemmas.ADD.get(List.of(gate.angle(), gate.angle().negate())),
            at + i,
            gate.controls());
      } else {
        ReflectionSteps.insertWithInverse(proof, at + i, List.of(gate));
      }
    }
  }

  /** Removes that many gates, and the inverse that follows them. */
  public static void cancelNested(CircuitDerivation proof, int at, int count) {
    for (int i = count - 1; i >= 0; i--) {
      merge(proof, at + i);
    }
  }

  /**
   * Turns the phase p[C] into x[C,s] p[s] x[C,s], for a scratch wire that nothing before it writes.
   */
  public static void copyToScratch(CircuitDerivation proof, int at, int scratch) {
    Gate phase = proof.gate(at);
    Gate copy = Gate.controlledX(phase.controls(), scratch);
    proof.insertIdle(at, Gate.phase(phase.angle(), scratch));
    for (Gate carry :
        Gate.phases(phase.angle().times(-2), ArrayUtils.add(phase.controls(), scratch))) {
      proof.insertIdle(at + 2, carry);
    }
    insertWithInverse(proof, at, List.of(copy));
    int[][] on = {{}, {}, {scratch}, phase.controls()};
    if (phase.kind() == Gate.Kind.P) {
      proof.unapply(PhaseLemmas.PASS_TARGET.get(phase.angle()), at + 1, on);
    } else {
      // x z[s] z[C] = z[s] x z[C] z[C]
      exchange(proof, at + 1);
      merge(proof, at + 3);
    }
  }

  /** The inverse of {@link #copyToScratch}. */
  public static void copyBack(CircuitDerivation proof, int at) {
    int left = exchange(proof, at + 1);
    cancelNested(proof, at, 1);
    if (left == 2) {
      proof.dropIdle(at + 2);
    }
    proof.dropIdle(at);
  }
}
