package org.dyadcert.format.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a file says of its inputs and outputs: constants, garbage and their order. None of it
 * changes the operator. Only a claim "as marked" applies it.
 *
 * @param hasSpares whether the format cannot mark a device's spare wires, as OpenQASM cannot
 * @param contradiction how the marks contradict each other, with the file and line. Such a file is
 *     still a circuit, so it is refused only when its marks are applied.
 */
public record Marks(
    Boundary inputs, Boundary outputs, boolean hasSpares, Optional<String> contradiction) {

  public static final String CONSTANT_INPUTS = "constant inputs";
  private static final String INPUT_ORDER = "order of inputs";
  private static final String GARBAGE = "garbage outputs";
  private static final String OUTPUT_ORDER = "order of outputs";

  /** Those of an OpenQASM file that marks nothing. */
  public static Marks none(int wires) {
    return new MarksBuilder().withSpares().build(wires);
  }

  /** The kinds of mark that there are, for messages. */
  public List<String> kinds() {
    List<String> kinds = new ArrayList<>();
    if (inputs.hasConstants()) {
      kinds.add(CONSTANT_INPUTS);
    }
    if (inputs.isReordered()) {
      kinds.add(INPUT_ORDER);
    }
    if (outputs.has(Boundary.GARBAGE)) {
      kinds.add(GARBAGE);
    }
    if (outputs.hasConstants()) {
      kinds.add("constant outputs");
    }
    if (outputs.isReordered()) {
      kinds.add(OUTPUT_ORDER);
    }
    if (contradiction.isPresent()) {
      kinds.add("contradictory marks");
    }
    return kinds;
  }

  /** The kinds of mark that a copy of the file does not have as this one has them. */
  public List<String> kindsLostIn(Marks copy) {
    List<String> lost = kinds();
    if (inputs.states().equals(copy.inputs.states())) {
      lost.remove(CONSTANT_INPUTS);
    }
    if (inputs.order().equals(copy.inputs.order())) {
      lost.remove(INPUT_ORDER);
    }
    if (outputs.wiresIn(Boundary.GARBAGE).equals(copy.outputs.wiresIn(Boundary.GARBAGE))) {
      lost.remove(GARBAGE);
    }
    if (outputs.order().equals(copy.outputs.order())) {
      lost.remove(OUTPUT_ORDER);
    } else if (lost.isEmpty()) {
      lost.add(OUTPUT_ORDER);
    }
    return lost;
  }

  /** For a circuit that sets its constant 1s itself. */
  public Marks withOnesAsZeros() {
    String zeros = inputs.states().replace(Boundary.ONE, Boundary.ZERO);
    Boundary start = new Boundary(inputs.order(), zeros, inputs.labels(), inputs.line());
    return new Marks(start, outputs, hasSpares, contradiction);
  }

  Marks renumbered(int[] image, int wires) {
    return new Marks(
        inputs.renumbered(image, wires),
        outputs.renumbered(image, wires),
        hasSpares,
        contradiction);
  }
}
