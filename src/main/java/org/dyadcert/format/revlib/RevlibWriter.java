package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/** Writes .qc, .tfc and .real. */
public final class RevlibWriter {
  private final Format format;
  private final Boundary inputs;
  private final Boundary outputs;
  private final List<String> names;
  private final String separator;
  private final StringBuilder text = new StringBuilder();

  private RevlibWriter(CircuitFile file, Format format) {
    this.format = format;
    this.inputs = file.layout().marks().inputs();
    this.outputs = file.layout().marks().outputs();
    this.names = names(file.layout());
    this.separator = format == Format.TFC ? "," : " ";
  }

  /** The format must have a name for every gate. */
  public static String write(CircuitFile file, Format format) {
    RevlibWriter writer = new RevlibWriter(file, format);
    if (format == Format.REAL) {
      writer.realHeader();
    } else {
      writer.qcHeader();
    }
    for (Gate gate : file.circuit().gates()) {
      writer.line(
          nameOf(gate, format).orElseThrow(),
          writer.namesOf(Arrays.asList(ArrayUtils.toObject(gate.wires()))));
    }
    return writer.text.append(format == Format.REAL ? ".end\n" : "END\n").toString();
  }

  /** What reads back as exactly this gate. */
  public static Optional<String> nameOf(Gate gate, Format format) {
    int width = gate.width();
    if (width == 0) {
      return Optional.empty();
    }
    boolean real = format == Format.REAL;
    return switch (gate.kind()) {
      case H -> Optional.of(real ? "h1" : "H");
      case X -> Optional.of(format != Format.QC ? "t" + width : width > 1 ? "tof" : "X");
      case Z -> Optional.of(real ? "z" + width : "Z");
      case P ->
          Optional.ofNullable(real ? realPhase(gate.angle(), width) : qcPhase(gate.angle(), width));
    };
  }

  private static @Nullable String realPhase(Angle angle, int width) {
    boolean negative = angle.negate().numerator() == 1;
    return angle.numerator() == 1 || negative
        ? "q" + width + (negative ? ":-" : ":") + angle.denominator()
        : null;
  }

  private static @Nullable String qcPhase(Angle angle, int width) {
    String star = angle.numerator() == 1 ? "" : "*";
    if (angle.level() == 1) {
      return "S" + star;
    } else if (width > 1) {
      return null;
    } else if (angle.equals(Angle.QUARTER_PI) || angle.negate().equals(Angle.QUARTER_PI)) {
      return "T" + star;
    }
    return "Rz(" + angle.numerator() + "pi/2^" + angle.level() + ")";
  }

  /** The file's names, with q[0] as q0, unless that makes them clash or unfit. */
  private static List<String> names(Layout layout) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : layout.wireNames()) {
      String plain = layout.quantum().isEmpty() ? name : name.replace("[", "").replace("]", "");
      Optional<String> spelled = Lines.spelling(plain);
      if (spelled.isEmpty() || !names.add(spelled.get())) {
        return names(Layout.plain(layout.wireNames().size()));
      }
    }
    return List.copyOf(names);
  }

  private List<String> namesOf(List<Integer> wires) {
    return at(wires, names);
  }

  private static List<String> at(List<Integer> wires, List<String> byWire) {
    List<String> chosen = new ArrayList<>();
    for (int wire : wires) {
      chosen.add(byWire.get(wire));
    }
    return chosen;
  }

  /** An output that is marked as a constant is no garbage, so it is written as a kept one. */
  private List<Integer> keptOutputs() {
    List<Integer> kept = new ArrayList<>(outputs.order());
    kept.addAll(outputs.wiresIn(Boundary.ZERO, Boundary.ONE));
    return kept;
  }

  /** For each wire its label, or else its name. */
  private List<String> labels(Boundary end) {
    List<String> labels = new ArrayList<>(names);
    for (int wire = 0; wire < end.labels().size(); wire++) {
      if (!end.labels().get(wire).isEmpty()) {
        labels.set(wire, Lines.spelling(end.labels().get(wire)).orElse(names.get(wire)));
      }
    }
    return labels;
  }

  private void qcHeader() {
    line(".v", names);
    line(".i", namesOf(inputs.order()));
    line(".o", namesOf(keptOutputs()));
    List<String> labels = at(keptOutputs(), labels(outputs));
    if (!labels.equals(namesOf(keptOutputs()))) {
      line(".ol", labels);
    }
    if (format == Format.TFC ? inputs.hasConstants() : inputs.has(Boundary.ONE)) {
      line(".c", List.of(inputs.states().replace("-", "").split("")));
    }
    text.append("\nBEGIN\n");
  }

  private void realHeader() {
    List<String> in = labels(inputs);
    List<String> out = labels(outputs);
    if (!outputs.has(Boundary.GARBAGE)) {
      // Here labels are marks, and must give the order of the outputs and no other.
      List<Integer> order = outputs.isReordered() ? keptOutputs() : List.of();
      if (!OutputLabels.order(in, out).equals(order)) {
        in = new HashSet<>(in).size() == in.size() ? in : names;
        out = OutputLabels.forOrder(in, order);
      }
    }
    text.append(".version 1.0\n.numvars ").append(names.size()).append('\n');
    line(".variables", names);
    line(".inputs", in);
    line(".outputs", out);
    line(".constants", List.of(inputs.states()));
    line(".garbage", List.of(StringUtils.replaceChars(outputs.states(), "g01", "1--")));
    text.append(".begin\n");
  }

  private void line(String first, List<String> entries) {
    text.append(first).append(entries.isEmpty() ? "" : " ");
    text.append(String.join(separator, entries)).append('\n');
  }
}
