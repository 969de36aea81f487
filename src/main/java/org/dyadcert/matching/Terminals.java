package org.dyadcert.matching;

import java.util.HashSet;
import java.util.List;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MeasuredBits;

/** The inputs and outputs of one file, as matching it with another narrows them down. */
final class Terminals {
  final CircuitFile file;
  final Marks marks;

  /** The free inputs, in order. */
  List<Integer> inputs;

  /** The kept outputs, in order. */
  List<Integer> outputs;

  Terminals(CircuitFile file) {
    this.file = file;
    this.marks = file.layout().marks();
    this.inputs = marks.inputs().order();
    this.outputs = marks.outputs().order();
  }

  int wires() {
    return file.circuit().wires();
  }

  boolean measures() {
    return !file.layout().measurements().isEmpty();
  }

  /** The wires that are no free inputs: the marked constants, and then the surplus in its order. */
  List<Integer> constants() {
    List<Integer> constants = marks.inputs().wiresIn(Boundary.ZERO, Boundary.ONE);
    constants.addAll(surplusInputs());
    return constants;
  }

  List<Integer> surplusInputs() {
    return marks.inputs().order().subList(inputs.size(), marks.inputs().order().size());
  }

  /** The wires that are no kept outputs, and are marked to end in one of these constants. */
  List<Integer> endingIn(char... values) {
    List<Integer> wires = marks.outputs().wiresIn(values);
    wires.removeAll(new HashSet<>(outputs));
    return wires;
  }

  /** The wires that are neither kept outputs nor marked to end in a constant. */
  List<Integer> garbage() {
    List<Integer> wires = marks.outputs().wiresIn(Boundary.DATA, Boundary.GARBAGE);
    wires.removeAll(new HashSet<>(outputs));
    return wires;
  }

  /** As in "a.real:7 has 3 free input(s) among its 5 wires". */
  private String has(int count, String what, int line) {
    return file.name()
        + (line == 0 ? "" : ":" + line)
        + " has "
        + count
        + " "
        + what
        + " among its "
        + wires()
        + " wires";
  }

  String hasInputs() {
    return has(inputs.size(), "free input(s)", marks.inputs().line());
  }

  String hasOutputs() {
    return has(outputs.size(), "kept output(s)", marks.outputs().line());
  }

  String hasBoth() {
    return has(
        inputs.size(),
        "free input(s) and " + outputs.size() + " kept output(s)",
        marks.inputs().line());
  }

  String hasBits() {
    return has(
        MeasuredBits.byName(file.layout()).size(),
        "measured bit(s)",
        file.layout().measurements().get(0).line());
  }
}
