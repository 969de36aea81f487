package org.dyadcert.format.gates;

import static org.dyadcert.format.gates.Radians.HALF_PI;
import static org.dyadcert.format.gates.Radians.PI;
import static org.dyadcert.format.gates.Radians.QUARTER_PI;
import static org.dyadcert.format.gates.Radians.ZERO;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/**
 * The gates that an OpenQASM file may use without defining them: those of qelib1.inc, stdgates.inc
 * and hqslib1.inc, and the names that Qiskit, Braket and Quartz add.
 */
public final class StandardGates {
  /** A gate under a number of controls, or under one or more if that is {@link #ANY}. */
  public record Controlled(Operation operation, int controls) {}

  /** Whose definitions fix the global phases of the gates. */
  public enum Convention {
    QELIB1,
    STDGATES,
    /** Qiskit's matrices, for vendors' libraries, which define their gates only up to a phase. */
    QISKIT
  }

  private static final int MAX_PARAMETERS = 4;
  private static final Set<String> CONTROLLABLE =
      Set.of(
          "x y z h swap s sdg t tdg sx sxdg p phase phaseshift u1 u2 u3 u rx ry rz".split(" ", -1));

  public static final int ANY = -1;

  private final Token name;
  private final List<Radians> angles;
  private final Convention convention;
  private final boolean modified;

  private StandardGates(Token name, List<Radians> angles, Convention convention, boolean modified) {
    this.name = name;
    this.angles = angles;
    this.convention = convention;
    this.modified = modified;
  }

  /**
   * The gate with this name and this many parameters, if there is one.
   *
   * @param modified whether a control or a root will be put on it, which changes its best spelling
   */
  public static @Nullable Controlled named(
      Token name, List<Radians> angles, Convention convention, boolean modified) {
    return new StandardGates(name, angles, convention, modified).gate();
  }

  /** Whether there is a gate of this name, with any number of parameters. */
  public static boolean has(Token name) {
    for (int count = 0; count <= MAX_PARAMETERS; count++) {
      if (named(name, Collections.nCopies(count, ZERO), Convention.STDGATES, false) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Controlled gate() {
    return switch (name.text()) {
      case "CX", "cnot" -> under(1, "x");
      case "ccnot" -> under(2, "x");
      case "c3x" -> under(3, "x");
      case "c4x" -> under(4, "x");
      case "mcx", "mcx_gray" -> under(ANY, "x");
      case "c3sqrtx", "c3sx" -> under(3, "sx");
      case "mcphase", "mcp", "mcu1" -> under(ANY, "p");
      case "cv" -> hasBraketsV() ? under(1, "sx") : null;
      default -> byLeadingCs(name.text());
    };
  }

  /** Each "c" in front of a common gate is a control, as in cz, and as MQT writes cccz. */
  private @Nullable Controlled byLeadingCs(String text) {
    int controls = 0;
    while (text.startsWith("c", controls)) {
      controls++;
    }
    String base = text.substring(controls);
    return CONTROLLABLE.contains(base) ? under(controls, base) : under(0, text);
  }

  private @Nullable Controlled under(int controls, String base) {
    Operation operation = angles.isEmpty() ? fixed(base) : rotation(base, controls != 0);
    if (operation == null) {
      operation = EntanglingGates.named(base, angles);
    }
    if (operation == null) {
      return null;
    }
    // All agree on the gates with a control in their name, such as crz and cu3.
    return new Controlled(controls == 0 ? asSpecified(operation) : operation, controls);
  }

  private @Nullable Operation fixed(String base) {
    return switch (base) {
      case "id", "i" -> Operation.sequence(name, 1, List.of());
      case "h" -> Operation.H;
      case "x" -> Operation.X;
      case "y" -> Operation.Y;
      case "z" -> Operation.Z;
      case "swap" -> Operation.SWAP;
      case "s" -> Rotations.p(HALF_PI);
      case "sdg", "si" -> Rotations.p(HALF_PI.negate());
      case "t" -> Rotations.p(QUARTER_PI);
      case "tdg", "ti" -> Rotations.p(QUARTER_PI.negate());
      case "sx" -> Operation.SQRT_X;
      case "sxdg" -> inverse(Operation.SQRT_X);
      case "v" -> hasBraketsV() ? Operation.SQRT_X : null;
      case "vi" -> hasBraketsV() ? inverse(Operation.SQRT_X) : null;
      case "rx1" -> Rotations.rx(HALF_PI);
      case "rx3" -> Rotations.rx(HALF_PI.negate());
      default -> null;
    };
  }

  private static Operation inverse(Operation operation) {
    return Operation.spelled(operation.arity, List.of(Operation.Use.whole(operation, -1)));
  }

  /** As Qiskit has them. */
  private @Nullable Operation rotation(String base, boolean controlled) {
    boolean paired = controlled || modified;
    Radians a = angles.get(0);
    Radians last = angles.get(angles.size() - 1);
    return switch (base + "/" + angles.size()) {
      case "gphase/1" -> Operation.spelled(0, List.of(Operation.Use.of(Operation.phase(a))));
      case "p/1", "u1/1", "phase/1", "phaseshift/1" -> Rotations.p(a);
      case "rx/1" -> Rotations.u(a, HALF_PI.negate(), HALF_PI, ZERO, paired);
      case "ry/1" -> Rotations.u(a, ZERO, ZERO, ZERO, paired);
      case "rz/1", "Rz/1" -> Rotations.rz(a);
      case "r/2", "prx/2", "U1q/2" ->
          Rotations.u(a, last.minus(HALF_PI), HALF_PI.minus(last), ZERO, paired);
      case "gpi/1" -> Rotations.u(PI, a, PI.minus(a), ZERO, paired);
      case "gpi2/1" -> Rotations.u(HALF_PI, a.minus(HALF_PI), HALF_PI.minus(a), ZERO, paired);
      case "u2/2" -> Rotations.u(HALF_PI, a, last, ZERO, paired);
      case "u3/3", "u/3", "U/3" -> Rotations.u(a, angles.get(1), last, ZERO, paired);
      case "u/4" -> Rotations.u(a, angles.get(1), angles.get(2), last, paired);
      default -> null;
    };
  }

  /** Braket's V is the square root of X. pytket's, in version 2, has another phase. */
  private boolean hasBraketsV() {
    return convention == Convention.STDGATES;
  }

  /** Where the library's own definition differs from Qiskit's by a global phase, follows it. */
  private Operation asSpecified(Operation byQiskit) {
    Radians excess =
        switch (convention) {
          case QELIB1 -> excessInQelib1();
          case STDGATES -> excessInStdgates();
          case QISKIT -> ZERO;
        };
    if (convention == Convention.QELIB1 && name.is("rz")) {
      // Qiskit's rz(2 pi) is spelled as a gate, -I, which would stay beside the excess.
      return Rotations.p(angles.get(0)).times(ZERO, excess.negate(), name);
    }
    return byQiskit.times(excess, excess.negate(), name);
  }

  private Radians excessInQelib1() {
    return switch (name.text()) {
      case "rz", "rzz" -> angles.get(0).half();
      case "rxx" -> angles.get(0).half().negate();
      case "sx" -> QUARTER_PI.negate();
      case "sxdg" -> QUARTER_PI;
      default -> ZERO;
    };
  }

  private Radians excessInStdgates() {
    int count = angles.size();
    return switch (name.text()) {
      case "U", "u" -> count == 3 ? angles.get(0).half() : ZERO;
      case "u2", "u3" -> angles.get(count - 2).plus(angles.get(count - 1)).half().negate();
      default -> ZERO;
    };
  }
}
