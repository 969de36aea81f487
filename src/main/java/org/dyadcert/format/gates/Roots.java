package org.dyadcert.format.gates;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.format.gates.Operation.Use;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Token;

/**
 * Fractional powers, as OpenQASM 3 defines them: each eigenvalue's angle is taken above -pi and up
 * to pi, and multiplied. That is exact for a gate that is a diagonal one in some frame, so this
 * finds the frame, and raises the diagonal entry by entry.
 */
public final class Roots extends Expansion {
  private static final int MAX_WIRES = 10;
  private static final int MAX_GATES = 2000;
  private static final int NO_TARGET = -1;

  /** An H or an X on the target, or with none a phase, under the wires of a mask. */
  private record Step(boolean hadamard, int controls, int target, Radians angle) {
    boolean undoes(Step other) {
      return hadamard == other.hadamard
          && controls == other.controls
          && target == other.target
          && angle.isPhase(other.angle.negate());
    }

    Use use() {
      int[] wires = BitSet.valueOf(new long[] {controls}).stream().toArray();
      return target == NO_TARGET
          ? Use.of(Operation.phase(angle), wires)
          : Use.of(hadamard ? Operation.H : Operation.X, ArrayUtils.add(wires, target));
    }
  }

  private final Token modifier;
  private final List<Step> core = new ArrayList<>();
  private final List<Use> frame = new ArrayList<>();
  private Radians global = Radians.ZERO;

  private Roots(Token modifier) {
    this.modifier = modifier;
  }

  /** The power of a use of an operation on its own wires. The modifier is blamed if it has none. */
  public static Operation of(Use use, WrittenNumber exponent, Token modifier) {
    int wires = use.operation().arity;
    if (!exponent.isKnown() || exponent.power != 0) {
      throw modifier.error("expected a whole number or a fraction");
    } else if (wires > MAX_WIRES || use.gates() > MAX_GATES) {
      throw modifier.error(
          "a fractional power is past the limit of "
              + MAX_WIRES
              + " wires or "
              + MAX_GATES
              + " gates");
    }
    Roots roots = new Roots(modifier);
    roots.expand(use);
    roots.findFrame(wires);
    Radians[] angles = roots.diagonal(wires);
    for (int state = 0; state < angles.length; state++) {
      angles[state] = roots.times(angles[state], exponent);
    }
    return Operation.conjugated(wires, roots.frame, phasesFor(angles));
  }

  @Override
  void h(int wire) {
    core.add(new Step(true, 0, wire, Radians.ZERO));
  }

  @Override
  void x(int[] controls, int target) {
    core.add(new Step(false, maskOf(controls), target, Radians.ZERO));
  }

  @Override
  void phase(Operation.Phase phase, boolean inverted, int[] wires) {
    if (phase.disputedGate() != null) {
      throw GateCollector.dispute(
          phase.disputedGate(), "the fractional power at line " + modifier.line());
    }
    Radians angle = inverted ? phase.angle().negate() : phase.angle();
    if (wires.length == 0) {
      global = global.plus(angle);
    } else {
      core.add(new Step(false, maskOf(wires), NO_TARGET, angle));
    }
  }

  private static int maskOf(int[] wires) {
    int mask = 0;
    for (int wire : wires) {
      mask |= 1 << wire;
    }
    return mask;
  }

  private void findFrame(int wires) {
    peel();
    if (core.size() == 1 && core.get(0).hadamard) {
      expand(Use.of(Operation.H_FROM_X, core.remove(0).target));
      peel();
    } else if (wires == 1
        && core.size() == 2
        && core.get(0).target == NO_TARGET
        && core.get(1).target == 0
        && !core.get(1).hadamard) {
      // A phase and then an X are an X between half of that phase and its inverse.
      Radians half = core.remove(0).angle.half();
      frame.add(Use.of(Operation.phase(half), 0));
      global = global.plus(half);
    }
    int read = 0;
    for (Step step : core) {
      read |= step.controls;
      if (step.hadamard) {
        throw notFound();
      }
    }
    // Between H's, the X's on a wire that nothing reads are Z's.
    int turned = 0;
    for (int at = 0; at < core.size(); at++) {
      Step step = core.get(at);
      if (step.target != NO_TARGET && (read >> step.target & 1) == 0) {
        core.set(at, new Step(false, step.controls | 1 << step.target, NO_TARGET, Radians.PI));
        if ((turned >> step.target & 1) == 0) {
          frame.add(Use.of(Operation.H, step.target));
        }
        turned |= 1 << step.target;
      }
    }
  }

  private void peel() {
    while (core.size() > 1 && core.get(0).undoes(core.get(core.size() - 1))) {
      frame.add(core.remove(0).use());
      core.remove(core.size() - 1);
    }
  }

  /** The angle that the core gives each basis state, all of which it must leave in place. */
  private Radians[] diagonal(int wires) {
    Radians[] angles = new Radians[1 << wires];
    for (int input = 0; input < angles.length; input++) {
      int state = input;
      angles[input] = global;
      for (Step step : core) {
        if ((state & step.controls) == step.controls) {
          state ^= step.target == NO_TARGET ? 0 : 1 << step.target;
          angles[input] = angles[input].plus(step.angle);
        }
      }
      if (state != input) {
        throw notFound();
      }
    }
    return angles;
  }

  private Radians times(Radians angle, WrittenNumber exponent) {
    BigInteger[] product =
        BigInteger.valueOf(angle.principalUnits())
            .multiply(exponent.plain)
            .divideAndRemainder(exponent.denominator);
    if (product[1].signum() != 0) {
      throw modifier.error(
          "this power needs an angle that is no dyadic multiple of pi, or a finer one than the limit");
    }
    return new Radians(product[0].longValue());
  }

  /** The phase on each set of wires is what the phases on its subsets leave. */
  private static List<Use> phasesFor(Radians[] angles) {
    for (int bit = 1; bit < angles.length; bit <<= 1) {
      for (int set = bit; set < angles.length; set = (set + 1) | bit) {
        angles[set] = angles[set].minus(angles[set ^ bit]);
      }
    }
    List<Use> phases = new ArrayList<>(List.of(Use.of(Operation.gatheredPhase(angles[0]))));
    for (int set = 1; set < angles.length; set++) {
      phases.add(new Step(false, set, NO_TARGET, angles[set]).use());
    }
    return phases;
  }

  private BadInputException notFound() {
    return modifier.error(
        "no exact form of this fractional power was found: the gate is not plainly a diagonal one in another basis");
  }
}
