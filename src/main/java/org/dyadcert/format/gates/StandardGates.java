package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.io.Token;
import org.jspecify.annotations.Nullable;

/** The gates that an OpenQASM file may use without defining them. */
public final class StandardGates {
  public static final String SUPPORTED =
      GateCollector.GATE_SET
          + " (h x z cx cz ccx ccz c3x c4x mcx swap cswap id, and definitions that equal such gates)";

  private static final long PI = Cyclotomic.PI;

  /** A gate under a number of controls, or under any number if that is {@link #ANY}. */
  public record Controlled(Operation operation, int controls) {}

  public static final int ANY = -1;

  private StandardGates() {}

  /** The angles are in the units of {@link Cyclotomic}. */
  public static Controlled named(Token name, long[] angles, boolean qasm3) {
    String text = name.text();
    Controlled exact = angles.length == 0 ? inGateSet(name) : null;
    if (exact != null) {
      return exact;
    }
    if (angles.length == 0 && (text.equals("rccx") || text.equals("rc3x"))) {
      return new Controlled(relativePhaseToffoli(name), 0);
    }
    if (text.equals("gphase") && angles.length == 1) {
      return new Controlled(Operation.rotation(name, 0, new Rotation(0, 0, 0, angles[0], 0)), 0);
    }
    int controls =
        text.equals("c3sqrtx")
            ? 3
            : text.equals("mcphase") || text.equals("mcp") ? ANY : text.startsWith("c") ? 1 : 0;
    String base = controls == 3 ? "sx" : controls == ANY ? "p" : text.substring(controls);
    return new Controlled(
        Operation.rotation(name, 1, rotation(name, base, angles, controls == 0, qasm3)), controls);
  }

  private static @Nullable Controlled inGateSet(Token name) {
    return switch (name.text()) {
      case "h" -> new Controlled(Operation.H, 0);
      case "ch" -> new Controlled(Operation.H, 1);
      case "x" -> new Controlled(Operation.X, 0);
      case "cx", "CX" -> new Controlled(Operation.X, 1);
      case "ccx" -> new Controlled(Operation.X, 2);
      case "c3x" -> new Controlled(Operation.X, 3);
      case "c4x" -> new Controlled(Operation.X, 4);
      case "mcx" -> new Controlled(Operation.X, ANY);
      case "z" -> new Controlled(Operation.Z, 0);
      case "cz" -> new Controlled(Operation.Z, 1);
      case "ccz" -> new Controlled(Operation.Z, 2);
      case "swap" -> new Controlled(Operation.SWAP, 0);
      case "cswap" -> new Controlled(Operation.SWAP, 1);
      case "id" -> new Controlled(Operation.sequence(name, 1, List.of()), 0);
      default -> null;
    };
  }

  /** Phases are disputed only for a gate with no control: all agree on crz and cu3. */
  private static Rotation rotation(
      Token name, String base, long[] a, boolean plain, boolean qasm3) {
    boolean byVersion3 = plain && qasm3;
    return switch (base + "/" + a.length) {
      case "p/1", "u1/1", "phase/1" -> new Rotation(0, 0, a[0], 0, 0);
      case "s/0" -> new Rotation(0, 0, PI / 2, 0, 0);
      case "sdg/0" -> new Rotation(0, 0, -PI / 2, 0, 0);
      case "t/0" -> new Rotation(0, 0, PI / 4, 0, 0);
      case "tdg/0" -> new Rotation(0, 0, -PI / 4, 0, 0);
      case "y/0" -> new Rotation(PI, PI / 2, PI / 2, 0, 0);
      case "sx/0" -> new Rotation(PI / 2, -PI / 2, PI / 2, PI / 4, plain && !qasm3 ? -PI / 4 : 0);
      case "sxdg/0" ->
          new Rotation(-PI / 2, -PI / 2, PI / 2, -PI / 4, plain && !qasm3 ? PI / 4 : 0);
      case "rx/1" -> new Rotation(a[0], -PI / 2, PI / 2, 0, 0);
      case "ry/1" -> new Rotation(a[0], 0, 0, 0, 0);
      case "rz/1" -> new Rotation(0, 0, a[0], -a[0] / 2, plain && !qasm3 ? a[0] / 2 : 0);
      case "u2/2" -> new Rotation(PI / 2, a[0], a[1], 0, byVersion3 ? -(a[0] + a[1]) / 2 : 0);
      case "u3/3" -> new Rotation(a[0], a[1], a[2], 0, byVersion3 ? -(a[1] + a[2]) / 2 : 0);
      case "u/3", "U/3" -> new Rotation(a[0], a[1], a[2], 0, byVersion3 ? a[0] / 2 : 0);
      case "u/4" -> new Rotation(a[0], a[1], a[2], a[3], 0);
      default ->
          throw name.error(
              "not defined"
                  + (a.length > 0 ? " with " + a.length + " parameter(s)" : "")
                  + ", and "
                  + SUPPORTED);
    };
  }

  /**
   * Toffolis up to phases, which exporters use in pairs. Each is a row of gates on its last wire:
   * H, T, T inverted, or a NOT under the wire with that number.
   */
  private static Operation relativePhaseToffoli(Token name) {
    int target = name.is("rccx") ? 2 : 3;
    Operation t = Operation.rotation(name, 1, new Rotation(0, 0, PI / 4, 0, 0));
    List<Operation.Use> body = new ArrayList<>();
    for (char gate : (target == 2 ? "HT1t0T1tH" : "HT2tH0T1t0T1tHT2tH").toCharArray()) {
      body.add(
          switch (gate) {
            case 'H' -> Operation.Use.of(Operation.H, target);
            case 'T', 't' ->
                new Operation.Use(t, new boolean[0], new int[] {target}, gate == 'T' ? 1 : -1);
            default -> Operation.Use.of(Operation.X, gate - '0', target);
          });
    }
    return Operation.sequence(name, target + 1, body);
  }
}
