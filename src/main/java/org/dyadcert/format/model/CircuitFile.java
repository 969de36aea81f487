package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.Source;

/**
 * A circuit.
 *
 * @param lines the source line of each gate; empty if the circuit was made in code. Never changed.
 * @param notes what the reader dropped or worked out
 */
@SuppressWarnings("ArrayRecordComponent") // Files are never compared, and have millions of gates.
public record CircuitFile(
    String name, Circuit circuit, int[] lines, Layout layout, List<String> notes)
    implements OperatorFile {

  /** Stands in every note that matters only where global phases do. */
  public static final String DISPUTED_PHASE = "disagree on the global phase of";

  public static CircuitFile of(String name, Circuit circuit) {
    return new CircuitFile(name, circuit, new int[0], Layout.plain(circuit.wires()), List.of());
  }

  /** Other gates under the same names and measurements. */
  public CircuitFile with(Circuit other) {
    return new CircuitFile(name, other, new int[0], layout, List.of());
  }

  /** The notes that bear on a claim, which may be one that ignores global phases. */
  public List<String> notesFor(Relaxation allowed) {
    List<String> relevant = new ArrayList<>();
    for (String note : notes) {
      if (!allowed.ignoresPhases() || !note.contains(DISPUTED_PHASE)) {
        relevant.add(note);
      }
    }
    return relevant;
  }

  /** Where a gate stands, as "file:line", or by its number. */
  public String placeOf(int gate) {
    return lines.length == 0 ? name + ", gate " + gate : name + ":" + lines[gate];
  }

  /** A gate with the file's names for its wires. */
  public String spell(Gate gate) {
    StringJoiner operands = new StringJoiner(",");
    for (int wire : gate.wires()) {
      operands.add(Source.printable(layout.wireNames().get(wire)));
    }
    String controls = gate.width() > 3 ? "mc" : "c".repeat(Math.max(0, gate.width() - 1));
    return gate.width() == 0 ? "-I" : controls + gate.toString().charAt(0) + " " + operands;
  }
}
