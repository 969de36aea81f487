package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/** What a gate's name stands for: a primitive, or other operations in turn. Not yet expanded. */
public final class Operation {
  /** What an operation does. */
  public enum Kind {
    H,
    X,
    SWAP,
    /** A phase where its own wire, if it has one, and all its controls are 1. */
    PHASE,
    SEQUENCE
  }

  /**
   * An operation on some wires, repeated, and inverted if the power is negative.
   *
   * @param controls the value that each of the first wires must have
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  public record Use(Operation operation, boolean[] controls, int[] wires, int power) {
    /** Under positive controls: the wires that the operation itself does not take. */
    public static Use of(Operation operation, int... wires) {
      boolean[] controls = new boolean[wires.length - operation.arity];
      Arrays.fill(controls, true);
      return new Use(operation, controls, wires, 1);
    }

    /** On its own wires, in their order. */
    public static Use whole(Operation operation, int power) {
      int[] wires = new int[operation.arity];
      for (int wire = 0; wire < wires.length; wire++) {
        wires[wire] = wire;
      }
      return new Use(operation, new boolean[0], wires, power);
    }

    /** At least how many primitives it expands to. */
    public long gates() {
      return operation.gates * Math.abs(power);
    }

    Use inverse() {
      return new Use(operation, controls, wires, -power);
    }

    private boolean undoes(Use other) {
      boolean ownInverse = operation.kind != Kind.SEQUENCE && operation.kind != Kind.PHASE;
      return operation == other.operation
          && (power == -other.power || (ownInverse && power == other.power))
          && Arrays.equals(controls, other.controls)
          && Arrays.equals(wires, other.wires);
    }
  }

  /**
   * The angle of a phase.
   *
   * @param gathered whether, under no control, it joins the one global phase at the circuit's end
   * @param disputed what Qiskit's reading of a gate adds to its specification's
   * @param disputedGate that gate, unless the two agree
   */
  record Phase(Radians angle, boolean gathered, Radians disputed, @Nullable Token disputedGate) {
    static final Phase NONE = new Phase(Radians.ZERO, false, Radians.ZERO, null);
  }

  public static final Operation H = new Operation(Kind.H, 1, Phase.NONE);
  public static final Operation X = new Operation(Kind.X, 1, Phase.NONE);
  public static final Operation SWAP = new Operation(Kind.SWAP, 2, Phase.NONE);
  public static final Operation MINUS_IDENTITY = phase(Radians.PI);
  public static final Operation Z = new Operation(Kind.PHASE, 1, MINUS_IDENTITY.phase);

  public static final Operation SQRT_X =
      conjugated(1, List.of(Use.of(H, 0)), List.of(Use.of(phase(Radians.HALF_PI), 0)));
  public static final Operation Y =
      conjugated(1, List.of(Use.of(phase(Radians.HALF_PI.negate()), 0)), List.of(Use.of(X, 0)));

  /** H as a conjugate of X, which can take controls. */
  static final Operation H_FROM_X =
      conjugated(
          1,
          List.of(
              Use.of(phase(Radians.HALF_PI), 0),
              Use.of(H, 0),
              Use.of(phase(Radians.QUARTER_PI), 0)),
          List.of(Use.of(X, 0)));

  public final Kind kind;
  public final int arity;
  final Phase phase;
  final List<Use> body;

  /** How many uses at the end of the body undo those at its start. They need no outer control. */
  final int frame;

  /** At least how many primitives it expands to, counted to just past the limit. */
  public final long gates;

  public final boolean hasHadamard;

  /** Whether it was written with anything but H, and X, Z and SWAP under controls. */
  public final boolean hasPhaseGate;

  private final int depth;

  private Operation(Kind kind, int arity, Phase phase) {
    this.kind = kind;
    this.arity = arity;
    this.phase = phase;
    this.body = List.of();
    this.frame = 0;
    this.gates = kind == Kind.SWAP ? 3 : 1;
    this.hasHadamard = kind == Kind.H;
    this.hasPhaseGate = kind == Kind.PHASE && (phase.gathered || !phase.angle.isPhase(Radians.PI));
    this.depth = 0;
  }

  /** A sequence. One that is {@code builtIn} spells a phase gate, and does not count as nesting. */
  private Operation(int arity, List<Use> uses, int frame, boolean builtIn) {
    this.kind = Kind.SEQUENCE;
    this.arity = arity;
    this.phase = Phase.NONE;
    this.body = new ArrayList<>();
    long count = 0;
    int deepest = 0;
    boolean hadamard = false;
    boolean phaseGate = builtIn;
    for (Use use : uses) {
      Operation inner = use.operation;
      count = Math.min(count + use.gates(), Limits.GATES + 1L);
      deepest = Math.max(deepest, inner.depth + 1);
      hadamard |= inner.hasHadamard;
      phaseGate |= inner.hasPhaseGate || (inner.hasHadamard && use.controls.length > 0);
      // What is empty is left out, so that the time to expand follows the number of gates.
      if (use.gates() > 0) {
        body.add(use);
      }
    }
    this.frame = frame == 0 && hadamard ? frameOf(body) : frame;
    this.gates = count;
    this.depth = builtIn ? 0 : deepest;
    this.hasHadamard = hadamard;
    this.hasPhaseGate = phaseGate;
  }

  private static int frameOf(List<Use> body) {
    int frame = 0;
    while (2 * frame + 1 < body.size()
        && body.get(frame).undoes(body.get(body.size() - 1 - frame))) {
      frame++;
    }
    return frame;
  }

  /** The name is blamed if definitions nest too deeply. */
  public static Operation sequence(Token name, int arity, List<Use> body) {
    Operation sequence = new Operation(arity, body, 0, false);
    if (sequence.depth > Limits.NESTING) {
      throw name.error("past the limit of " + Limits.NESTING + " on nesting");
    }
    return sequence;
  }

  /** The spelling of a gate that a format has built in. */
  static Operation spelled(int arity, List<Use> body) {
    return new Operation(arity, body, 0, true);
  }

  /** The frame, then the core, then the frame's inverse. No use of the frame may be empty. */
  static Operation conjugated(int arity, List<Use> frame, List<Use> core) {
    List<Use> body = new ArrayList<>(frame);
    body.addAll(core);
    for (int at = frame.size() - 1; at >= 0; at--) {
      body.add(frame.get(at).inverse());
    }
    return new Operation(arity, body, frame.size(), true);
  }

  /** A phase on no wire of its own, so every operand is a control. With none it stays in place. */
  public static Operation phase(Radians angle) {
    return angle.isNoPhase()
        ? spelled(0, List.of())
        : new Operation(Kind.PHASE, 0, new Phase(angle, false, Radians.ZERO, null));
  }

  public static Operation phase(Angle angle) {
    return phase(Radians.of(angle));
  }

  /** A gate's own global phase. Under no control, it joins the one at the end of the circuit. */
  static Operation gatheredPhase(Radians angle) {
    return angle.isNoPhase()
        ? spelled(0, List.of())
        : new Operation(Kind.PHASE, 0, new Phase(angle, true, Radians.ZERO, null));
  }

  /** Whether it is plainly an X on its last wire, under all the others. */
  public boolean isMultiControlledX() {
    if (body.size() != 1) {
      return kind == Kind.X;
    }
    Use use = body.get(0);
    return use.operation.isMultiControlledX()
        && use.power == 1
        && use.wires.length == arity
        && use.wires[arity - 1] == arity - 1
        && !ArrayUtils.contains(use.controls, false);
  }

  /** This, times a global phase. Qiskit's reading of the named gate adds {@code disputed}. */
  Operation times(Radians angle, Radians disputed, Token name) {
    Operation factor =
        disputed.isNoPhase()
            ? gatheredPhase(angle)
            : new Operation(Kind.PHASE, 0, new Phase(angle, true, disputed, name));
    return factor.gates == 0 ? this : spelled(arity, List.of(Use.whole(this, 1), Use.of(factor)));
  }
}
