package org.dyadcert.pauli;

import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/**
 * A Clifford circuit C, up to its global phase: for X and Z on each wire at its output, the Pauli
 * at its input that C takes there.
 */
public final class Tableau {
  /** X on wire w at 2w, and Z at 2w + 1. Null until it is first used. */
  private final @Nullable Pauli[] rows;

  /** The circuit with no gates. */
  public Tableau(int wires) {
    this.rows = new Pauli[2 * wires];
  }

  public static Tableau of(int wires, List<Gate> gates) {
    Tableau tableau = new Tableau(wires);
    for (Gate gate : gates) {
      tableau.append(gate);
    }
    return tableau;
  }

  /** Whether a gate takes Paulis to Paulis. Any global phase does. */
  public static boolean isClifford(Gate gate) {
    return gate.width() == 0 || gate.width() + gate.angle().level() <= 2;
  }

  public int wires() {
    return rows.length / 2;
  }

  /** X on an output, as seen from the input. */
  public Pauli x(int wire) {
    return row(2 * wire);
  }

  /** Z on an output, as seen from the input. */
  public Pauli z(int wire) {
    return row(2 * wire + 1);
  }

  private Pauli row(int index) {
    Pauli row = rows[index];
    if (row == null) {
      row = index % 2 == 0 ? Pauli.x(index / 2) : Pauli.z(index / 2);
      rows[index] = row;
    }
    return row;
  }

  /** Any Pauli at the output, as seen from the input. */
  public Pauli atInput(Pauli atOutput) {
    Pauli image = Pauli.IDENTITY.turned(atOutput.quarterTurns());
    for (int wire = atOutput.nextWire(0); wire >= 0; wire = atOutput.nextWire(wire + 1)) {
      image = atOutput.hasX(wire) ? image.times(x(wire)) : image;
      image = atOutput.hasZ(wire) ? image.times(z(wire)) : image;
    }
    return image;
  }

  /** The inverse of {@link #atInput}. It looks at every row. */
  public Pauli atOutput(Pauli atInput) {
    Pauli axis = Pauli.IDENTITY;
    for (int wire = 0; wire < wires(); wire++) {
      axis = commutes(2 * wire + 1, atInput) ? axis : axis.times(Pauli.x(wire));
      axis = commutes(2 * wire, atInput) ? axis : axis.times(Pauli.z(wire));
    }
    return axis.turned(atInput.quarterTurns() - atInput(axis).quarterTurns());
  }

  private boolean commutes(int row, Pauli other) {
    Pauli known = rows[row];
    if (known != null) {
      return known.commutesWith(other);
    }
    return row % 2 == 0 ? !other.hasZ(row / 2) : !other.hasX(row / 2);
  }

  /** Adds a Clifford gate at the output. */
  public void append(Gate gate) {
    if (!isClifford(gate)) {
      throw new IllegalArgumentException(gate + " is no Clifford gate");
    } else if (gate.width() == 0) {
      return;
    }
    int first = gate.wire(0);
    int last = gate.wire(gate.width() - 1);
    switch (gate.kind()) {
      case H -> {
        Pauli z = z(first);
        rows[2 * first + 1] = x(first);
        rows[2 * first] = z;
      }
      case X -> {
        if (first == last) {
          rows[2 * last + 1] = z(last).turned(2);
        } else {
          rows[2 * first] = x(first).times(x(last));
          rows[2 * last + 1] = z(last).times(z(first));
        }
      }
      case Z -> {
        if (first == last) {
          rows[2 * last] = x(last).turned(2);
        } else {
          rows[2 * first] = x(first).times(z(last));
          rows[2 * last] = x(last).times(z(first));
        }
      }
      case P -> rows[2 * first] = x(first).times(z(first)).turned(-gate.angle().numerator());
    }
  }

  /** Adds at the input a phase of 0, pi/2, pi or 3pi/2 on the -1 eigenspace of a Pauli. */
  public void prepend(Pauli axis, Angle angle) {
    if (angle.level() > 1) {
      throw new IllegalArgumentException("the angle " + angle + " makes no Clifford gate");
    }
    for (int row = 0; row < rows.length && !angle.isZero(); row++) {
      if (!commutes(row, axis)) {
        rows[row] = row(row).before(axis, angle);
      }
    }
  }
}
