package org.dyadcert.format.gates;

import static org.dyadcert.format.gates.Radians.HALF_PI;
import static org.dyadcert.format.gates.Radians.PI;
import static org.dyadcert.format.gates.Radians.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.format.gates.Operation.Use;

/** Spells the gates on one wire with H, X and phases, exactly, and with as few H's as it can. */
public final class Rotations {
  private static final Use H = Use.of(Operation.H, 0);

  private Rotations() {}

  /** The phase where the wire is 1. */
  public static Operation p(Radians angle) {
    return Operation.spelled(1, List.of(phase(angle)));
  }

  /** exp(-i theta X/2). */
  public static Operation rx(Radians theta) {
    return u(theta, HALF_PI.negate(), HALF_PI, ZERO, false);
  }

  /** exp(-i theta Y/2). */
  public static Operation ry(Radians theta) {
    return u(theta, ZERO, ZERO, ZERO, false);
  }

  /** exp(-i theta Z/2). */
  public static Operation rz(Radians theta) {
    return u(ZERO, ZERO, theta, theta.half().negate(), false);
  }

  /**
   * exp(i gamma) p(phi) ry(theta) p(lambda), as a product of matrices.
   *
   * @param pairedH whether H's must come in pairs, as is best under a control or a root
   */
  static Operation u(Radians theta, Radians phi, Radians lambda, Radians gamma, boolean pairedH) {
    if (theta.isNoPhase()) {
      return diagonal(phi.plus(lambda), gamma.plus(theta.half()));
    } else if (theta.isPhase(PI)) {
      Radians global = gamma.plus(phi).plus(theta.minus(PI).half());
      return with(global, phase(lambda.plus(PI).minus(phi)), Use.of(Operation.X, 0));
    } else if (!pairedH && theta.isPhase(HALF_PI)) {
      return with(gamma.plus(theta.minus(HALF_PI).half()), phase(lambda.plus(PI)), H, phase(phi));
    } else if (!pairedH && theta.isPhase(HALF_PI.negate())) {
      return u(theta.negate(), phi.plus(PI), lambda.plus(PI), gamma, false);
    }
    Operation turn = Operation.conjugated(1, List.of(H), List.of(phase(theta)));
    return with(
        gamma.minus(theta.half()),
        phase(lambda.minus(HALF_PI)),
        Use.of(turn, 0),
        phase(phi.plus(HALF_PI)));
  }

  /** -I and -Z have fixed spellings, which certificates depend on. */
  private static Operation diagonal(Radians angle, Radians global) {
    if (global.isPhase(PI) && angle.isNoPhase()) {
      return with(ZERO, Use.of(Operation.MINUS_IDENTITY));
    } else if (global.isPhase(PI) && angle.isPhase(PI)) {
      return with(ZERO, new Use(Operation.MINUS_IDENTITY, new boolean[] {false}, new int[] {0}, 1));
    }
    return with(global, phase(angle));
  }

  private static Use phase(Radians angle) {
    return Use.of(Operation.phase(angle), 0);
  }

  private static Operation with(Radians global, Use... uses) {
    List<Use> body = new ArrayList<>(List.of(uses));
    body.add(Use.of(Operation.gatheredPhase(global)));
    return Operation.spelled(1, body);
  }
}
