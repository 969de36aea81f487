package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Source;

/** Writes OpenQASM 2 where the original qelib1.inc has every gate, and otherwise OpenQASM 3. */
public final class QasmWriter {
  /** Keywords and standard gates of either version, which no register may be called. */
  private static final Set<String> RESERVED =
      Set.of(
          ("OPENQASM include qreg creg gate opaque measure barrier reset if pi sin cos tan exp ln sqrt U CX u u0 u1 u2 u3 p "
                  + "cx id x y z h s sdg t tdg sx sxdg rx ry rz cz cy ch ccx crx cry crz cu cu1 cu3 cp csx swap cswap rxx rzz "
                  + "rccx rc3x c3x c4x c3sqrtx phase cphase gphase qubit bit ctrl negctrl inv pow let def defcal cal const "
                  + "input output int uint float angle bool complex array duration stretch box delay for in while else "
                  + "break continue end return extern switch case default true false tau euler pragma void readonly mutable im")
              .split(" ", -1));

  private QasmWriter() {}

  public static String write(CircuitFile file, boolean namedVersion3, List<String> notes) {
    Layout layout = file.layout();
    String need = needOfVersion3(file);
    boolean version3 = namedVersion3 || layout.qasm3() || !need.isEmpty();
    if (!namedVersion3 && !layout.qasm3() && version3) {
      notes.add("note: wrote OpenQASM 3, because OpenQASM 2 has no standard form for " + need);
    }
    List<Layout.Register> registers = layout.quantum();
    List<String> names = layout.wireNames();
    if (registers.isEmpty()
        || (version3
            && registers.stream().anyMatch(register -> RESERVED.contains(register.name())))) {
      Layout renamed = registersFor(layout, notes);
      registers = renamed.quantum();
      names = renamed.wireNames();
    }
    StringBuilder text =
        new StringBuilder(
            version3
                ? "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n"
                : "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n");
    declare(registers, version3 ? "qubit" : "qreg", version3, text);
    declare(layout.classical(), version3 ? "bit" : "creg", version3, text);
    for (Gate gate : file.circuit().gates()) {
      text.append(nameOf(gate));
      for (int place = 0; place < gate.width(); place++) {
        text.append(place == 0 ? ' ' : ',').append(names.get(gate.wire(place)));
      }
      text.append(";\n");
    }
    for (Layout.Measurement measurement : layout.measurements()) {
      String measure = "measure " + names.get(measurement.wire());
      String bit = measurement.bit();
      text.append(
              bit.isEmpty() ? measure : version3 ? bit + " = " + measure : measure + " -> " + bit)
          .append(";\n");
    }
    return text.toString();
  }

  /** What OpenQASM 2 cannot say, or "". */
  private static String needOfVersion3(CircuitFile file) {
    for (Gate gate : file.circuit().gates()) {
      if (gate.width() == 0 || gate.width() > (gate.kind() == Gate.Kind.X ? 3 : 2)) {
        return Source.quote(file.spell(gate));
      }
    }
    Layout layout = file.layout();
    for (List<Layout.Register> registers : List.of(layout.quantum(), layout.classical())) {
      for (Layout.Register register : registers) {
        if (register.single()) {
          return "the register " + Source.quote(register.name()) + ", which has no size";
        }
      }
    }
    for (Layout.Measurement measurement : layout.measurements()) {
      if (measurement.bit().isEmpty()) {
        return "a measurement into no bit";
      }
    }
    return "";
  }

  /** A register for each wire where the names allow it, and otherwise one for all. */
  private static Layout registersFor(Layout layout, List<String> notes) {
    List<Layout.Register> registers = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String name : layout.wireNames()) {
      if (name.startsWith("$") && layout.qasm3()) {
        return layout;
      }
      if (!name.matches("[a-z][A-Za-z0-9_]*") || RESERVED.contains(name)) {
        notes.add(
            "note: OpenQASM cannot call a wire "
                + Source.quote(name)
                + ", so the wires are q[0], q[1] and so on, in their order");
        return Layout.plain(layout.wireNames().size());
      }
      registers.add(new Layout.Register(name, 1, false));
      names.add(name + "[0]");
    }
    return new Layout(names, registers, List.of(), List.of(), layout.marks(), false);
  }

  private static void declare(
      List<Layout.Register> registers, String keyword, boolean version3, StringBuilder text) {
    for (Layout.Register register : registers) {
      String size = register.single() ? "" : "[" + register.size() + "]";
      text.append(keyword)
          .append(version3 ? size + " " + register.name() : " " + register.name() + size)
          .append(";\n");
    }
  }

  private static String nameOf(Gate gate) {
    if (gate.width() == 0) {
      return "gphase(pi)";
    }
    String base = gate.kind().name().toLowerCase(Locale.ROOT);
    int controls = gate.width() - 1;
    return controls <= (gate.kind() == Gate.Kind.X ? 2 : 1)
        ? "c".repeat(controls) + base
        : "ctrl(" + controls + ") @ " + base;
  }
}
