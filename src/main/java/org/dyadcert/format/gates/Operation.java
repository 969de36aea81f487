package org.dyadcert.format.gates;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** What a gate's name stands for: a primitive, or other operations in turn. Not yet expanded. */
public final class Operation {
  /** What an operation does. */
  public enum Kind {
    H,
    X,
    Z,
    SWAP,
    MINUS_IDENTITY,
    /** A matrix on one wire, or a phase on none, that may lie outside the gate set. */
    ROTATION,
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
    static Use of(Operation operation, int... wires) {
      boolean[] controls = new boolean[wires.length - operation.arity];
      Arrays.fill(controls, true);
      return new Use(operation, controls, wires, 1);
    }

    long gates() {
      return operation.gates * Math.abs(power);
    }
  }

  public static final Operation H = new Operation(Kind.H, 1, List.of(), null, null);
  public static final Operation X = new Operation(Kind.X, 1, List.of(), null, null);
  public static final Operation Z = new Operation(Kind.Z, 1, List.of(), null, null);
  public static final Operation SWAP = new Operation(Kind.SWAP, 2, List.of(), null, null);
  public static final Operation MINUS_IDENTITY =
      new Operation(Kind.MINUS_IDENTITY, 0, List.of(), null, null);

  public final Kind kind;
  public final int arity;
  final List<Use> body;
  final @Nullable Rotation rotation;

  /** The first gate in it that is outside the gate set. */
  public final @Nullable Token outside;

  /** At least how many gates it expands to, counted to just past the limit. */
  public final long gates;

  final int depth;
  public final boolean hasHadamard;

  private Operation(
      Kind kind, int arity, List<Use> body, @Nullable Rotation rotation, @Nullable Token outside) {
    this.kind = kind;
    this.arity = arity;
    this.body = body;
    this.rotation = rotation;
    long count = kind == Kind.SEQUENCE ? 0 : kind == Kind.SWAP ? 3 : 1;
    int deepest = 0;
    boolean hadamard = kind == Kind.H;
    Token first = outside;
    for (Use use : body) {
      count = Math.min(count + use.gates(), Limits.GATES + 1L);
      deepest = Math.max(deepest, use.operation.depth + 1);
      hadamard |= use.operation.hasHadamard;
      first = first == null ? use.operation.outside : first;
    }
    this.gates = count;
    this.depth = deepest;
    this.hasHadamard = hadamard;
    this.outside = first;
  }

  /** The name is blamed if definitions nest too deeply. */
  public static Operation sequence(Token name, int arity, List<Use> body) {
    Operation sequence = new Operation(Kind.SEQUENCE, arity, body, null, null);
    if (sequence.depth > Limits.NESTING) {
      throw name.error("past the limit of " + Limits.NESTING + " on nesting");
    }
    return sequence;
  }

  static Operation rotation(Token name, int arity, Rotation rotation) {
    return new Operation(Kind.ROTATION, arity, List.of(), rotation, name);
  }

  /** The same, but marked as outside the gate set on account of a name. */
  public Operation blaming(Token name) {
    return new Operation(kind, arity, body, rotation, name);
  }
}
