package org.dyadcert.format.quipper;

import java.util.List;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.io.Token;

/** A line between Inputs and Outputs. Its wires are numbers of the block that it stands in. */
sealed interface Statement {
  Token line();

  /**
   * The controls of a gate or a call.
   *
   * @param inherits false for "with nocontrol": the controls on the enclosing call do not reach it
   */
  record Controls(List<Integer> wires, List<Boolean> values, boolean inherits) {
    static final Controls NONE = new Controls(List.of(), List.of(), true);
  }

  /** A gate. */
  record Apply(
      Token line, Operation operation, boolean inverted, List<Integer> wires, Controls controls)
      implements Statement {}

  /** QInit if it starts its wire, and QTerm otherwise. Each is the other's inverse. */
  record Constant(Token line, boolean starts, boolean value, int wire) implements Statement {}

  /** QMeas. */
  record Measure(Token line, int wire) implements Statement {}

  /** QDiscard or CDiscard. */
  record Discard(Token line, int wire) implements Statement {}

  /** A subroutine, from the wires {@code in} to the wires {@code out}. */
  record Call(
      Token line,
      String box,
      boolean inverted,
      int times,
      List<Integer> in,
      List<Integer> out,
      Controls controls)
      implements Statement {}

  /** The main circuit or a subroutine, with its Inputs and Outputs lines. */
  record Block(
      Token first, List<Integer> inputs, List<Statement> body, Token last, List<Integer> outputs) {}
}
