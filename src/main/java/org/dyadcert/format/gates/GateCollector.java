package org.dyadcert.format.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/** Expands operations to gates, in the spellings that tie certificates to files. */
public final class GateCollector {
  public static final String GATE_SET =
      "outside the gate set, which is H, and X, Z and SWAP under any controls";

  private final List<Gate> gates = new ArrayList<>();
  private int[] lines = new int[64];
  private long operands;

  /** Adds a statement of the circuit itself, whose wires are the circuit's. */
  public void add(Operation.Use use, Token statement) {
    if (gates.size() + use.gates() > Limits.GATES) {
      throw tooManyGates(statement);
    }
    expand(
        use, use.wires(), ArrayUtils.EMPTY_INT_ARRAY, ArrayUtils.EMPTY_INT_ARRAY, false, statement);
  }

  private void expand(
      Operation.Use use,
      int[] wires,
      int[] outerControls,
      int[] outerNegative,
      boolean inverted,
      Token statement) {
    if (use.gates() == 0) {
      return;
    }
    int count = use.controls().length;
    int[] controls = Arrays.copyOf(outerControls, outerControls.length + count);
    System.arraycopy(wires, 0, controls, outerControls.length, count);
    int[] negative = outerNegative;
    for (int i = 0; i < count; i++) {
      negative = use.controls()[i] ? negative : ArrayUtils.add(negative, wires[i]);
    }
    int[] own = Arrays.copyOfRange(wires, count, wires.length);
    Operation operation = use.operation();
    boolean backwards = inverted != use.power() < 0;
    for (int round = Math.abs(use.power()); round > 0; round--) {
      if (operation.kind != Operation.Kind.SEQUENCE) {
        addPrimitive(operation.kind, own, controls, negative, statement);
      }
      for (int i = 0; i < operation.body.size(); i++) {
        Operation.Use inner = operation.body.get(backwards ? operation.body.size() - 1 - i : i);
        int[] mapped = new int[inner.wires().length];
        for (int place = 0; place < mapped.length; place++) {
          mapped[place] = own[inner.wires()[place]];
        }
        expand(inner, mapped, controls, negative, backwards, statement);
      }
    }
  }

  private void addPrimitive(
      Operation.Kind kind, int[] own, int[] controls, int[] negative, Token statement) {
    if (kind == Operation.Kind.ROTATION || (kind == Operation.Kind.H && controls.length > 0)) {
      throw statement.error("a controlled H or a rotation is " + GATE_SET);
    }
    flip(negative, statement);
    switch (kind) {
      case H -> append(Gate.h(own[0]), statement);
      case X -> append(Gate.controlledX(controls, own[0]), statement);
      case SWAP -> {
        for (Gate gate : Circuit.swap(own[0], own[1], controls)) {
          append(gate, statement);
        }
      }
      default ->
          append(Gate.z(own.length == 0 ? controls : ArrayUtils.add(controls, own[0])), statement);
    }
    flip(negative, statement);
  }

  private void flip(int[] negative, Token statement) {
    int[] sorted = negative.length > 1 ? negative.clone() : negative;
    Arrays.sort(sorted);
    for (int wire : sorted) {
      append(Gate.x(wire), statement);
    }
  }

  private void append(Gate gate, Token statement) {
    operands += gate.width();
    if (gates.size() == Limits.GATES) {
      throw tooManyGates(statement);
    }
    if (operands > Limits.OPERANDS) {
      throw statement.error("past the limit of " + Limits.OPERANDS + " operands after expansion");
    }
    if (gates.size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * lines.length);
    }
    lines[gates.size()] = statement.line();
    gates.add(gate);
  }

  public static BadInputException tooManyGates(Token statement) {
    return statement.error("past the limit of " + Limits.GATES + " gates after expansion");
  }

  public static void requireWidth(long wires, Token blamed) {
    if (wires > Limits.QUBITS) {
      throw blamed.error("past the limit of " + Limits.QUBITS + " qubits");
    }
  }

  /** Refuses a gate that names one wire twice. The tokens are those of the wires. */
  public static void requireDistinct(int[] wires, List<Token> operands) {
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < wires.length && wires.length > 1; i++) {
      if (!seen.add(wires[i])) {
        throw operands.get(i).error("a repeated operand: the wires of a gate must be distinct");
      }
    }
  }

  public CircuitFile finish(Source source, Layout layout, List<String> notes) {
    Circuit circuit = new Circuit(layout.wireNames().size(), gates);
    return new CircuitFile(source.name(), circuit, lines, layout, List.copyOf(notes));
  }
}
