package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Source;

/** The registers of a file that is written: its own, under names that the version allows. */
final class WrittenNames {
  /** Gates and registers share their names, and tools supply these gates in either version. */
  private static final Set<String> RESERVED =
      words(
          "OPENQASM include qreg creg gate opaque measure barrier reset if pi sin cos tan exp ln sqrt"
              + " asin acos atan U CX u u0 u1 u2 u3 p cx id x y z h s sdg t tdg sx sxdg rx ry rz cz"
              + " cy ch ccx crx cry crz cu cu1 cu3 cp csx swap cswap rxx rzz rccx rc3x c3x c4x"
              + " c3sqrtx delay");

  private static final Set<String> RESERVED_IN_3 =
      words(
          "phase cphase gphase qubit bit ctrl negctrl inv pow let def defcal cal defcalgrammar const"
              + " input output int uint float angle bool complex array duration durationof stretch"
              + " box nop for in while else break continue end return extern switch case default"
              + " true false tau euler pragma void readonly mutable im sizeof arccos arcsin arctan"
              + " ceiling floor log mod popcount rotl rotr real imag");

  /** None if the wires are physical qubits. */
  final List<Layout.Register> quantum = new ArrayList<>();

  final List<Layout.Register> classical = new ArrayList<>();
  final List<String> wires = new ArrayList<>();

  private final boolean version3;
  private final List<String> notes;
  private final Map<String, String> bits = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  WrittenNames(Layout layout, boolean version3, List<String> notes) {
    this.version3 = version3;
    this.notes = notes;
    for (List<Layout.Register> registers : List.of(layout.quantum(), layout.classical())) {
      for (Layout.Register register : registers) {
        taken.add(register.name());
      }
    }
    for (Layout.Register register : layout.quantum()) {
      addQuantum(renamed(register, "q"));
    }
    if (quantum.isEmpty()) {
      nameWires(layout.wireNames());
    }
    for (Layout.Register register : layout.classical()) {
      Layout.Register written = renamed(register, "c");
      classical.add(written);
      for (int index = 0; index < register.size(); index++) {
        bits.put(register.element(index), written.element(index));
      }
    }
  }

  private static Set<String> words(String text) {
    return Set.of(StringUtils.split(text));
  }

  /** The name of one of the layout's bits, or "" for none. */
  String bit(String name) {
    return bits.getOrDefault(name, "");
  }

  private void addQuantum(Layout.Register register) {
    quantum.add(register);
    for (int index = 0; index < register.size(); index++) {
      wires.add(register.element(index));
    }
  }

  /** A register for each wire where the names allow it, and otherwise one for all. */
  private void nameWires(List<String> names) {
    Set<String> seen = new HashSet<>(taken);
    boolean physical = version3;
    String unfit = null;
    for (int wire = 0; wire < names.size(); wire++) {
      String name = names.get(wire);
      physical &= name.equals("$" + wire);
      // The rule of version 2, so that the names do not depend on the version.
      unfit =
          unfit == null && !(isIdentifier(name, false) && !isReserved(name) && seen.add(name))
              ? name
              : unfit;
    }
    if (physical) {
      wires.addAll(names);
    } else if (unfit == null) {
      taken.addAll(names);
      for (String name : names) {
        addQuantum(new Layout.Register(name, 1, false));
      }
    } else {
      String all = unused("q");
      notes.add(
          "note: OpenQASM cannot call a wire "
              + Source.quote(unfit)
              + ", so the wires are "
              + all
              + "[0], "
              + all
              + "[1] and so on, in their order");
      addQuantum(new Layout.Register(all, names.size(), false));
    }
  }

  private Layout.Register renamed(Layout.Register register, String prefix) {
    String name = register.name();
    if (!isIdentifier(name, version3) || isReserved(name)) {
      name = unused(prefix + "_" + name.replaceAll("[^A-Za-z0-9_]", "_"));
      notes.add(
          "note: OpenQASM "
              + (version3 ? 3 : 2)
              + " cannot call a register "
              + Source.quote(register.name())
              + ", so it is "
              + name);
    }
    return new Layout.Register(name, register.size(), register.single() && version3);
  }

  private String unused(String wanted) {
    String name = wanted;
    for (int number = 1; !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  private static boolean isIdentifier(String name, boolean version3) {
    return name.matches(version3 ? "[\\p{L}_][\\p{L}0-9_]*" : "[a-z][A-Za-z0-9_]*");
  }

  private boolean isReserved(String name) {
    return RESERVED.contains(name)
        || (version3
            ? RESERVED_IN_3.contains(name) || "πτ".contains(name)
            : WrittenGates.mayBeDefined(name));
  }
}
