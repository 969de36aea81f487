package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;

/** The qubits, or the bits, that an OpenQASM file declares, joined in that order. */
final class Registers {
  final List<Layout.Register> declared = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  private final boolean quantum;
  private long elementsRead;

  Registers(boolean quantum) {
    this.quantum = quantum;
  }

  /** With no size, it is a single element. */
  void declare(Token name, OptionalInt size, Scope scope) {
    int count = size.orElse(1);
    GateCollector.requireWidth((long) names.size() + count, name);
    if (declared.isEmpty() && !names.isEmpty()) {
      throw name.error("a file that uses physical qubits, such as $0, cannot declare others");
    }
    Layout.Register register = new Layout.Register(name.text(), count, size.isEmpty());
    int[] elements = new int[count];
    for (int index = 0; index < count; index++) {
      elements[index] = names.size();
      names.add(register.element(index));
    }
    scope.declare(name, new Operand(name, quantum, elements, size.isPresent()));
    if (count > 0) {
      declared.add(register);
    }
  }

  /** Reads the operand that starts with a name that was already taken. */
  Operand operand(QasmLexer in, Token name, Scope scope) {
    Operand whole = scope.operandOf(name);
    if (whole == null && quantum && declared.isEmpty() && name.text().startsWith("$")) {
      return physical(name);
    } else if (whole == null || whole.quantum() != quantum) {
      throw name.error("no such register of " + Operand.kind(quantum) + "s is declared");
    }
    Operand operand = whole.selected(in, name, scope);
    elementsRead += operand.elements().length;
    if (elementsRead > Limits.OPERANDS) {
      throw name.error("past the limit of " + Limits.OPERANDS + " operands after expansion");
    }
    return operand;
  }

  private Operand physical(Token name) {
    int wire = name.part(1, name.text().length()).natural();
    GateCollector.requireWidth(wire + 1L, name);
    while (names.size() <= wire) {
      names.add("$" + names.size());
    }
    return new Operand(name, true, new int[] {wire}, false);
  }

  /** Reads operands, which commas or spaces part. Any other name means a missing ";". */
  List<Operand> operands(QasmLexer in, Scope scope) {
    List<Operand> operands = new ArrayList<>();
    boolean awaited = in.atName();
    while (awaited) {
      operands.add(operand(in, in.name(), scope));
      awaited = in.accept(",") ? !in.peek().is(";") : scope.namesQubits(in.peek());
    }
    return operands;
  }

  /** Reads what an alias stands for: operands joined by "++", or by "||" as older Qiskit has it. */
  Operand joined(QasmLexer in, Token alias, Scope scope) {
    Operand first = operand(in, in.name(), scope);
    int[] elements = first.elements();
    boolean several = first.broadcast();
    while (in.accept("++") || in.accept("||")) {
      elements = ArrayUtils.addAll(elements, operand(in, in.name(), scope).elements());
      GateCollector.requireWidth(elements.length, alias);
      several = true;
    }
    return new Operand(alias, quantum, elements, several);
  }
}
