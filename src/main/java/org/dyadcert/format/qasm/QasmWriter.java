package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;

/**
 * Writes OpenQASM that reads back as the same gates and marks. Unless the file's name asks for a
 * version, it is 2 where the original qelib1.inc has every gate, and otherwise 3.
 */
public final class QasmWriter {
  private final Layout layout;
  private final boolean version3;
  private final WrittenNames names;
  private final StringBuilder text = new StringBuilder();

  private QasmWriter(Layout layout, boolean version3, List<String> notes) {
    this.layout = layout;
    this.version3 = version3;
    this.names = new WrittenNames(layout, version3, notes);
  }

  /** The text for a file name. */
  public static String write(CircuitFile file, String name, List<String> notes) {
    boolean version3 =
        !isNamed(name, ".qasm2") && (isNamed(name, ".qasm3") || file.layout().qasm3());
    if (isNamed(name, ".qasm2")) {
      requireVersion2(file, name);
    } else if (!version3) {
      String need = needOfVersion3(file);
      version3 = !need.isEmpty();
      if (version3) {
        notes.add("note: wrote OpenQASM 3, because OpenQASM 2 has no standard form for " + need);
      }
    }
    return new QasmWriter(file.layout(), version3, notes).text(file.circuit());
  }

  private static boolean isNamed(String name, String suffix) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(suffix) || lower.endsWith(suffix + ".gz");
  }

  private static void requireVersion2(CircuitFile file, String name) {
    String need = measuresIntoNoBit(file.layout()) ? "a measurement into no bit" : "";
    for (int at = 0; at < file.circuit().size() && need.isEmpty(); at++) {
      Gate gate = file.circuit().gates().get(at);
      if (!WrittenGates.fitsVersion2(gate)) {
        need = Source.quote(file.spell(gate)) + " (" + file.placeOf(at) + ")";
      }
    }
    if (!need.isEmpty()) {
      throw new BadInputException(
          name + ": OpenQASM 2 has no form for " + need + "; write .qasm3 instead");
    }
  }

  /** What OpenQASM 2 cannot say as it stands, or "". */
  private static String needOfVersion3(CircuitFile file) {
    for (Gate gate : file.circuit().gates()) {
      if (!WrittenGates.isInQelib1(gate)) {
        return Source.quote(file.spell(gate));
      }
    }
    return measuresIntoNoBit(file.layout()) ? "a measurement into no bit" : "";
  }

  private static boolean measuresIntoNoBit(Layout layout) {
    for (Layout.Measurement measurement : layout.measurements()) {
      if (measurement.bit().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private String text(Circuit circuit) {
    List<Integer> reset = layoutComments(layout.marks());
    text.append(
        version3
            ? "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n"
            : "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n" + WrittenGates.definitionsFor(circuit));
    declare(names.quantum, version3 ? "qubit" : "qreg");
    declare(names.classical, version3 ? "bit" : "creg");
    for (int wire : reset) {
      statement("reset", wire);
    }
    if (names.quantum.isEmpty() && !touchesLastWire(circuit)) {
      statement("id", circuit.wires() - 1); // Physical qubits are counted up to the last one named.
    }
    for (Gate gate : circuit.gates()) {
      // Version 2 has no gate on no wire.
      statement(
          WrittenGates.of(gate, version3),
          gate.width() == 0 && !version3 ? new int[1] : gate.wires());
    }
    for (Layout.Measurement measurement : layout.measurements()) {
      String measure = "measure " + names.wires.get(measurement.wire());
      String bit = names.bit(measurement.bit());
      text.append(
              bit.isEmpty() ? measure : version3 ? bit + " = " + measure : measure + " -> " + bit)
          .append(";\n");
    }
    return text.toString();
  }

  private static boolean touchesLastWire(Circuit circuit) {
    for (Gate gate : circuit.gates()) {
      if (gate.touches(circuit.wires() - 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes "// i" and "// o". Many tools refuse a reset, so the constant 0s of another format are
   * only left out of "// i". What OpenQASM cannot mark is listed last, as data.
   *
   * @return the wires that are still to be marked, by a reset
   */
  private List<Integer> layoutComments(Marks marks) {
    Boundary inputs = marks.inputs();
    boolean resets = marks.hasSpares() || inputs.order().isEmpty();
    if (inputs.isReordered() || (!resets && inputs.has(Boundary.ZERO))) {
      comment(
          "// i",
          inputs.order(),
          resets ? inputs.wiresIn(Boundary.ZERO, Boundary.ONE) : inputs.wiresIn(Boundary.ONE));
    }
    Boundary outputs = marks.outputs();
    if (outputs.isReordered() || outputs.has(Boundary.GARBAGE)) {
      comment("// o", outputs.order(), outputs.wiresIn(Boundary.ZERO, Boundary.ONE));
    }
    return resets ? inputs.wiresIn(Boundary.ZERO) : List.of();
  }

  private void comment(String start, List<Integer> data, List<Integer> constants) {
    List<Integer> wires = new ArrayList<>(data);
    wires.addAll(constants);
    if (!wires.isEmpty()) {
      text.append(start).append(' ').append(StringUtils.join(wires, ' ')).append('\n');
    }
  }

  private void declare(List<Layout.Register> registers, String keyword) {
    for (Layout.Register register : registers) {
      String size = register.single() ? "" : "[" + register.size() + "]";
      text.append(keyword)
          .append(version3 ? size + " " + register.name() : " " + register.name() + size)
          .append(";\n");
    }
  }

  private void statement(String name, int... wires) {
    text.append(name);
    for (int place = 0; place < wires.length; place++) {
      text.append(place == 0 ? ' ' : ',').append(names.wires.get(wires[place]));
    }
    text.append(";\n");
  }
}
