package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit file says besides its gates. None of it changes the operator.
 *
 * @param wireNames a name for each wire
 * @param quantum the OpenQASM registers of the wires, or none
 * @param classical the registers of bits
 * @param measurements the final measurements
 * @param qasm3 whether the file is in OpenQASM 3
 */
public record Layout(
    List<String> wireNames,
    List<Register> quantum,
    List<Register> classical,
    List<Measurement> measurements,
    Marks marks,
    boolean qasm3) {

  /** An OpenQASM register. A single one, as in {@code qubit a;}, takes no index. */
  public record Register(String name, int size, boolean single) {
    public String element(int index) {
      return single ? name : name + "[" + index + "]";
    }
  }

  /** A wire measured into a bit, such as {@code c[0]}, or into none if that is empty. */
  public record Measurement(int wire, String bit, int line) {}

  /** One register q. */
  public static Layout plain(int wires) {
    Register q = new Register("q", wires, false);
    List<String> names = new ArrayList<>();
    for (int wire = 0; wire < wires; wire++) {
      names.add(q.element(wire));
    }
    return new Layout(names, List.of(q), List.of(), List.of(), Marks.none(wires), false);
  }

  public static Layout named(List<String> names, Marks marks) {
    return new Layout(names, List.of(), List.of(), List.of(), marks, false);
  }

  public Layout with(Marks other) {
    return new Layout(wireNames, quantum, classical, measurements, other, qasm3);
  }

  /** The layout in which wire w has become {@code image[w]}, among that many wires. */
  Layout renumbered(int[] image, int wires) {
    List<String> names = new ArrayList<>(plain(wires).wireNames);
    for (int wire = 0; wire < image.length; wire++) {
      names.set(image[wire], wireNames.get(wire));
    }
    List<Measurement> moved = new ArrayList<>();
    for (Measurement measurement : measurements) {
      moved.add(new Measurement(image[measurement.wire], measurement.bit, measurement.line));
    }
    return new Layout(names, List.of(), classical, moved, marks.renumbered(image, wires), qasm3);
  }
}
