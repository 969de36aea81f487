package org.dyadcert.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.qasm.QasmWriter;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Lines;
import org.dyadcert.io.Source;

/** Writes a circuit so that it reads back as the same gates on the same wires. */
public final class CircuitWriter {
  private CircuitWriter() {}

  /**
   * The text for a file name, whose suffix gives the format. What is lost is added to the notes.
   */
  public static String write(CircuitFile file, String name, List<String> notes) {
    Format format = formatOf(name);
    Layout layout = file.layout();
    for (int at = 0; at < file.circuit().size(); at++) {
      Gate gate = file.circuit().gates().get(at);
      if (!canExpress(format, gate)) {
        throw new BadInputException(
            name
                + ": this format cannot express "
                + Source.quote(file.spell(gate))
                + " ("
                + file.placeOf(at)
                + "); write .qasm instead");
      }
    }
    List<String> lost = new ArrayList<>(layout.unappliedMarks());
    if (format != Format.QASM) {
      lost.retainAll(List.of("layout comments"));
      lost.addAll(layout.measurements().isEmpty() ? List.of() : List.of("final measurements"));
    }
    if (!lost.isEmpty()) {
      notes.add(
          "warning: "
              + name
              + " does not keep the "
              + String.join(" and ", lost)
              + " of "
              + file.name());
    }
    return switch (format) {
      case QASM -> QasmWriter.write(file, name.toLowerCase(Locale.ROOT).contains(".qasm3"), notes);
      case REAL -> real(file, names(layout));
      default -> qc(file, names(layout), format == Format.TFC);
    };
  }

  /** The circuit format that a file name's suffix gives. */
  public static Format formatOf(String name) {
    Optional<Format> format = name.equals("-") ? Optional.of(Format.QASM) : Format.ofName(name);
    if (format.isEmpty() || format.get() == Format.WORD) {
      throw new BadInputException(
          name + ": a circuit's name must end in .qasm, .qasm3, .qc, .real or .tfc");
    }
    return format.get();
  }

  public static boolean canExpress(Format format, Gate gate) {
    return switch (gate.kind()) {
      case P -> throw new BadInputException("cannot write " + gate);
      case X -> true;
      case H -> format != Format.TFC;
      case Z -> format == Format.QASM || (format == Format.QC && gate.width() > 0);
    };
  }

  /** The file's names, with q[0] as q0, unless that makes them clash or unfit. */
  private static List<String> names(Layout layout) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : layout.wireNames()) {
      String plain = layout.quantum().isEmpty() ? name : name.replace("[", "").replace("]", "");
      if (!Lines.isName(plain) || !names.add(plain)) {
        return names(Layout.plain(layout.wireNames().size()));
      }
    }
    return List.copyOf(names);
  }

  private static String qc(CircuitFile file, List<String> names, boolean tfc) {
    String separator = tfc ? "," : " ";
    String constants = file.layout().constants();
    StringBuilder text = new StringBuilder(".v ").append(String.join(separator, names));
    text.append(
        ("\n.i " + String.join(separator, unmarked(names, constants, "01"))).stripTrailing());
    text.append(
        ("\n.o " + String.join(separator, unmarked(names, file.layout().garbage(), "1")))
            .stripTrailing());
    String values = constants.replace("-", "");
    if (tfc ? !values.isEmpty() : values.contains("1")) {
      text.append("\n.c ").append(String.join(separator, values.split("")));
    }
    text.append("\n\nBEGIN\n");
    for (Gate gate : file.circuit().gates()) {
      String name = gate.kind() == Gate.Kind.X && gate.width() > 1 ? "tof" : gate.kind().name();
      line(tfc ? "t" + gate.width() : name, gate, names, separator, text);
    }
    return text.append("END\n").toString();
  }

  private static List<String> unmarked(List<String> names, String marks, String meant) {
    List<String> kept = new ArrayList<>();
    for (int wire = 0; wire < names.size(); wire++) {
      if (marks.isEmpty() || meant.indexOf(marks.charAt(wire)) < 0) {
        kept.add(names.get(wire));
      }
    }
    return kept;
  }

  private static String real(CircuitFile file, List<String> names) {
    String none = "-".repeat(names.size());
    StringBuilder text = new StringBuilder(".version 1.0\n.numvars ").append(names.size());
    for (String header : List.of("\n.variables ", "\n.inputs ", "\n.outputs ")) {
      text.append(header).append(String.join(" ", names));
    }
    text.append("\n.constants ")
        .append(file.layout().constants().isEmpty() ? none : file.layout().constants());
    text.append("\n.garbage ")
        .append(file.layout().garbage().isEmpty() ? none : file.layout().garbage());
    text.append("\n.begin\n");
    for (Gate gate : file.circuit().gates()) {
      line((gate.kind() == Gate.Kind.H ? "h" : "t") + gate.width(), gate, names, " ", text);
    }
    return text.append(".end\n").toString();
  }

  private static void line(
      String name, Gate gate, List<String> names, String separator, StringBuilder text) {
    text.append(name);
    for (int place = 0; place < gate.width(); place++) {
      text.append(place == 0 ? " " : separator).append(names.get(gate.wire(place)));
    }
    text.append('\n');
  }

  /** Whether the format of this file name has no Z gate. */
  public static boolean lacksZ(String name) {
    return !canExpress(formatOf(name), Gate.z(0));
  }
}
