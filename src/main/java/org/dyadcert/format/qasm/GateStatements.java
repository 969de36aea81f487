package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.io.Token;

/** Reads the gate calls of the circuit itself, and adds their gates to it. */
final class GateStatements {
  private static final int MAX_REMEMBERED = 10_000;

  final GateCollector collector = new GateCollector();
  private final CallResolver resolver;
  private final Definitions definitions;
  private final Registers qubits;
  private final WireEnds ends;

  /** By the text of a call. Long files repeat a few calls, and working out an angle is slow. */
  private final Map<String, Operation.Use> remembered = new HashMap<>();

  GateStatements(CallResolver resolver, Definitions definitions, Registers qubits, WireEnds ends) {
    this.resolver = resolver;
    this.definitions = definitions;
    this.qubits = qubits;
    this.ends = ends;
  }

  /** After a declaration, a definition or an include, the same text may mean another gate. */
  void forgetCalls() {
    remembered.clear();
  }

  /** Reads up to the ";" from a name that was already taken. The gates get the place's line. */
  void read(QasmLexer in, Token first, Scope scope, Token place) {
    Call call = Call.parse(in, first, scope, definitions);
    String text = in.since(first).text();
    List<Operand> operands = qubits.operands(in, scope);
    if (!in.peek().is(";")) {
      throw in.unexpected("\",\" or \";\"");
    }
    // In a block, a name may stand for another value each time.
    Operation.Use use = scope.depth == 0 ? remembered.get(text) : null;
    if (use == null || use.wires().length != operands.size()) {
      use = resolver.resolve(call, operands.size());
      if (scope.depth == 0 && remembered.size() < MAX_REMEMBERED) {
        remembered.put(text, use);
      }
    }
    add(use, operands, place);
  }

  private void add(Operation.Use use, List<Operand> operands, Token place) {
    List<Token> texts = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      texts.add(operand.text());
    }
    int rounds = Operand.rounds(operands);
    for (int round = 0; round < rounds; round++) {
      int[] wires = new int[operands.size()];
      for (int i = 0; i < wires.length; i++) {
        wires[i] = operands.get(i).elements()[operands.get(i).broadcast() ? round : 0];
        if (use.gates() > 0) {
          ends.gateOn(wires[i], texts.get(i));
        }
      }
      GateCollector.requireDistinct(wires, texts);
      collector.add(new Operation.Use(use.operation(), use.controls(), wires, use.power()), place);
    }
  }
}
