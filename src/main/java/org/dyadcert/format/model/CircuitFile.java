package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** Wire w becomes {@code image[w]}. */
  public CircuitFile renumbered(int[] image) {
    int wires = image.length;
    for (int wire : image) {
      wires = Math.max(wires, wire + 1);
    }
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : circuit.gates()) {
      gates.add(gate.renamed(wire -> image[wire]));
    }
    return new CircuitFile(
        name, new Circuit(wires, gates), lines, layout.renumbered(image, wires), notes);
  }

  /** With an x on some wires before the gates, and on others after, at the lines of the marks. */
  public CircuitFile betweenNots(List<Integer> before, List<Integer> after) {
    List<Gate> gates = new ArrayList<>();
    for (int wire : before) {
      gates.add(Gate.x(wire));
    }
    gates.addAll(circuit.gates());
    for (int wire : after) {
      gates.add(Gate.x(wire));
    }
    int[] places = new int[lines.length == 0 ? 0 : gates.size()];
    if (places.length > 0) {
      Arrays.fill(places, layout.marks().outputs().line());
      Arrays.fill(places, 0, before.size(), layout.marks().inputs().line());
      System.arraycopy(lines, 0, places, before.size(), circuit.size());
    }
    return new CircuitFile(name, new Circuit(circuit.wires(), gates), places, layout, notes);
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
    if (gate.kind() == Gate.Kind.P) {
      String angle = "(" + gate.angle() + " pi)";
      return gate.width() == 0 ? "gphase" + angle : controls + "p" + angle + " " + operands;
    }
    return gate.width() == 0 ? "-I" : controls + gate.toString().charAt(0) + " " + operands;
  }
}
