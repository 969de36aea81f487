package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit file says besides its gates. None of it changes the operator.
 *
 * @param wireNames a name for each wire
 * @param quantum the OpenQASM registers of the wires, or none
 * @param classical the OpenQASM registers of bits
 * @param measurements the final measurements
 * @param constants for each wire its start value, 0 or 1, or - for an input; empty for no marks
 * @param garbage for each wire 1 if its output does not matter, or -; empty for no marks
 * @param hasLayoutComments whether "// i" or "// o" comments place the qubits
 * @param qasm3 whether the file is in OpenQASM 3
 */
public record Layout(
    List<String> wireNames,
    List<Register> quantum,
    List<Register> classical,
    List<Measurement> measurements,
    String constants,
    String garbage,
    boolean hasLayoutComments,
    boolean qasm3) {

  /** An OpenQASM register. A single one, as in {@code qubit a;}, takes no index. */
  public record Register(String name, int size, boolean single) {
    public String element(int index) {
      return single ? name : name + "[" + index + "]";
    }
  }

  /** A wire measured into a bit, such as {@code c[0]}, or into none if that is empty. */
  public record Measurement(int wire, String bit) {}

  /** One register q. */
  public static Layout plain(int wires) {
    Register q = new Register("q", wires, false);
    List<String> names = new ArrayList<>();
    for (int wire = 0; wire < wires; wire++) {
      names.add(q.element(wire));
    }
    return new Layout(names, List.of(q), List.of(), List.of(), "", "", false, false);
  }

  public static Layout named(List<String> names, String constants, String garbage) {
    return new Layout(names, List.of(), List.of(), List.of(), constants, garbage, false, false);
  }

  /** The wires that are marked to start in 0. */
  public List<Integer> constantZeros() {
    List<Integer> wires = new ArrayList<>();
    for (int wire = constants.indexOf('0'); wire >= 0; wire = constants.indexOf('0', wire + 1)) {
      wires.add(wire);
    }
    return wires;
  }

  /** The kinds of mark that the file has and that no claim applies. */
  public List<String> unappliedMarks() {
    List<String> marks = new ArrayList<>();
    if (constants.contains("0") || constants.contains("1")) {
      marks.add("constant inputs");
    }
    if (garbage.contains("1")) {
      marks.add("garbage outputs");
    }
    if (hasLayoutComments) {
      marks.add("layout comments");
    }
    return marks;
  }

  /** The layout in which wire w has become {@code image[w]}, among that many wires. */
  public Layout renumbered(int[] image, int wires) {
    List<String> names = new ArrayList<>(plain(wires).wireNames);
    char[] starts = "-".repeat(wires).toCharArray();
    char[] ends = starts.clone();
    for (int wire = 0; wire < image.length; wire++) {
      names.set(image[wire], wireNames.get(wire));
      starts[image[wire]] = constants.isEmpty() ? '-' : constants.charAt(wire);
      ends[image[wire]] = garbage.isEmpty() ? '-' : garbage.charAt(wire);
    }
    List<Measurement> moved = new ArrayList<>();
    for (Measurement measurement : measurements) {
      moved.add(new Measurement(image[measurement.wire], measurement.bit));
    }
    return new Layout(
        names,
        List.of(),
        classical,
        moved,
        new String(starts),
        new String(ends),
        hasLayoutComments,
        qasm3);
  }
}
