package org.dyadcert.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MeasuredBits;
import org.dyadcert.format.qasm.QasmWriter;
import org.dyadcert.format.quipper.QuipperWriter;
import org.dyadcert.format.revlib.PhaseSpelling;
import org.dyadcert.format.revlib.RevlibWriter;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Limits;

/** Writes a circuit so that it reads back as the same gates on the same wires. */
public final class CircuitWriter {
  private CircuitWriter() {}

  /**
   * The text for a file name, whose suffix gives the format. What is lost is added to the notes.
   */
  public static String write(CircuitFile file, String name, List<String> notes) {
    Format format = formatOf(name);
    boolean hasPhases = file.circuit().level() > 0;
    for (int at = 0; at < file.circuit().size(); at++) {
      Gate gate = file.circuit().gates().get(at);
      if (!canExpress(format, gate, hasPhases)) {
        throw new BadInputException(
            name
                + ": this format cannot express "
                + Source.quote(file.spell(gate))
                + " ("
                + file.placeOf(at)
                + "); write .qasm instead");
      }
    }
    String text = text(file, format, name, notes);
    List<String> lost = lost(file, name);
    if (!lost.isEmpty()) {
      notes.add(
          "warning: "
              + name
              + " does not keep the "
              + String.join(" and ", lost)
              + " of "
              + file.name());
    }
    return text;
  }

  /** The same operator, with other gates for the phases that the name's format cannot express. */
  public static CircuitFile spelledFor(CircuitFile file, String name, List<String> notes) {
    Format format = Format.ofName(name).orElse(Format.WORD);
    if (format == Format.WORD || file.circuit().level() == 0) {
      return file;
    }
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : file.circuit().gates()) {
      gates.addAll(canExpress(format, gate, true) ? List.of(gate) : PhaseSpelling.of(gate, format));
      if (gates.size() > Limits.GATES) {
        throw new BadInputException(
            name
                + ": past the limit of "
                + Limits.GATES
                + " gates in this format; write .qasm instead");
      }
    }
    if (gates.size() == file.circuit().size()) {
      return file;
    }
    notes.add(
        "note: "
            + name
            + " has no name for some of the phases, so it spells them with several gates");
    return file.with(new Circuit(file.circuit().wires(), gates));
  }

  private static String text(CircuitFile file, Format format, String name, List<String> notes) {
    return switch (format) {
      case QASM -> QasmWriter.write(file, name, notes);
      case QUIPPER -> QuipperWriter.write(file);
      case QC, TFC, REAL -> RevlibWriter.write(file, format);
      case WORD -> throw new IllegalArgumentException("a word is no circuit");
    };
  }

  /** Found by reading back the file without its gates, so that no writer can lose a mark unsaid. */
  private static List<String> lost(CircuitFile file, String name) {
    Layout before = file.layout();
    Marks marks = before.marks();
    if (marks.kinds().isEmpty()
        && before.measurements().isEmpty()
        && marks.inputs().labels().isEmpty()
        && marks.outputs().labels().isEmpty()) {
      return List.of();
    }
    Layout after = readBack(file, name).layout();
    List<String> lost = marks.kindsLostIn(after.marks());
    if (after.measurements().size() < MeasuredBits.byName(before).size()
        || !MeasuredBits.wires(after).equals(MeasuredBits.wires(before))) {
      lost.add("final measurements");
    }
    if (losesLabels(before, marks.inputs(), after.marks().inputs())) {
      lost.add("input labels");
    }
    if (losesLabels(before, marks.outputs(), after.marks().outputs())) {
      lost.add("output labels");
    }
    return lost;
  }

  /** What a reader finds in a file of this name that has the circuit's layout, and no gates. */
  public static CircuitFile readBack(CircuitFile file, String name) {
    CircuitFile bare = file.with(new Circuit(file.circuit().wires(), List.of()));
    return (CircuitFile)
        Format.read(Source.of(name, text(bare, formatOf(name), name, new ArrayList<>())));
  }

  private static boolean losesLabels(Layout layout, Boundary before, Boundary after) {
    for (int wire : before.order()) {
      String label = before.labelOf(wire);
      if (!label.isEmpty()
          && !label.equals(layout.wireNames().get(wire))
          && !label.equals(after.labelOf(wire))) {
        return true;
      }
    }
    return false;
  }

  /** The circuit format that a file name's suffix gives. */
  public static Format formatOf(String name) {
    Optional<Format> format = name.equals("-") ? Optional.of(Format.QASM) : Format.ofName(name);
    if (format.isEmpty() || format.get() == Format.WORD) {
      throw new BadInputException(
          name + ": a circuit's name must end in .qasm, .qasm3, .qc, .real, .tfc or .quipper");
    }
    return format.get();
  }

  /**
   * A circuit without phase gates keeps to what the tools of reversible logic read: no Z in .real
   * or .tfc, and no H in .tfc. One with phase gates is beyond those tools anyway.
   */
  public static boolean canExpress(Format format, Gate gate, boolean amongPhases) {
    if (format == Format.QASM || format == Format.QUIPPER) {
      return true;
    }
    boolean customary =
        switch (gate.kind()) {
          case X, P -> true;
          case H -> format != Format.TFC;
          case Z -> format == Format.QC;
        };
    return (customary || amongPhases) && RevlibWriter.nameOf(gate, format).isPresent();
  }

  /** Whether the format of this file name has no Z gate. */
  public static boolean lacksZ(String name) {
    return !canExpress(formatOf(name), Gate.z(0), false);
  }
}
