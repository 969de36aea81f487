package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.GateRecogniser;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.Radians;
import org.dyadcert.format.gates.StandardGates;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.format.revlib.NamedWires;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** The gate definitions of an OpenQASM file, and what a call of a gate comes to. */
final class QasmGates {
  private static final int MAX_RESOLVED_CALLS = Limits.GATES / 4;

  /** A call inside a definition, on some of its wires. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Statement(QasmCall call, int[] wires) {}

  /** A definition is judged only when it is called, so an unused one may hold any gate. */
  static final class Definition {
    private final int parameters;
    private final int wires;
    private final @Nullable List<Statement> body;
    private final Map<List<WrittenNumber>, Operation> resolved = new HashMap<>();

    private Definition(int parameters, int wires, @Nullable List<Statement> body) {
      this.parameters = parameters;
      this.wires = wires;
      this.body = body;
    }
  }

  private final Map<String, Definition> definitions = new HashMap<>();
  private final Set<String> workedOut = new LinkedHashSet<>();
  private @Nullable GateRecogniser exact;
  private int resolvedCalls;
  boolean qasm3;
  final AngleReader angles;

  QasmGates(AngleReader angles) {
    this.angles = angles;
  }

  @Nullable Definition definitionOf(Token name) {
    return definitions.get(name.text());
  }

  /** The names of the gates that were worked out in exact arithmetic. */
  Set<String> workedOut() {
    return workedOut;
  }

  /**
   * Reads what follows "gate" or "opaque".
   *
   * <pre>
   * definition = name ["(" [names] ")"] names ("{" {call [names] ";"} "}" | ";")
   * </pre>
   */
  void define(QasmLexer in, boolean opaque) {
    Token name = in.name();
    List<String> parameters = List.of();
    if (in.accept("(")) {
      parameters = new NamedWires(names(in)).names();
      in.expect(")");
    }
    NamedWires wires = new NamedWires(names(in));
    List<Statement> body = new ArrayList<>();
    in.expect(opaque ? ";" : "{");
    while (!opaque && !in.accept("}")) {
      QasmCall call = QasmCall.parse(in, in.name(), parameters, this);
      if (call.name().is(name.text())) {
        throw call.name().error("a definition cannot call itself");
      }
      List<Token> operands = names(in);
      int[] places = new int[operands.size()];
      for (int i = 0; i < places.length; i++) {
        places[i] = wires.placeOf(operands.get(i));
      }
      in.expect(";");
      if (!call.name().is("barrier")) {
        GateCollector.requireDistinct(places, operands);
        body.add(new Statement(call, places));
      }
    }
    Definition definition = new Definition(parameters.size(), wires.size(), opaque ? null : body);
    if (definitions.put(name.text(), definition) != null) {
      throw name.error("this gate is defined twice");
    }
  }

  private static List<Token> names(QasmLexer in) {
    List<Token> names = new ArrayList<>();
    while (in.atName()) {
      names.add(in.take());
      in.accept(",");
    }
    return names;
  }

  /** A call of the circuit itself. */
  Operation.Use resolve(QasmCall call, int[] wires) {
    return resolve(call, wires, List.of(), 0);
  }

  private Operation.Use resolve(
      QasmCall call, int[] wires, List<WrittenNumber> parameters, int depth) {
    boolean[] controls = new boolean[wires.length];
    Arrays.fill(controls, true);
    long added = 0;
    long power = 1;
    for (QasmCall.Argument modifier : call.modifiers()) {
      Token keyword = modifier.text();
      int count =
          modifier
              .value(parameters)
              .asInteger()
              .map(
                  n ->
                      n.abs().min(java.math.BigInteger.valueOf(Integer.MAX_VALUE)).intValue()
                          * n.signum())
              .orElseThrow(
                  () ->
                      keyword.error(
                          "expected a whole number; a fractional power is "
                              + GateCollector.GATE_SET));
      if (keyword.is("pow") || keyword.is("inv")) {
        power =
            Math.max(
                -Integer.MAX_VALUE,
                Math.min(Integer.MAX_VALUE, keyword.is("inv") ? -power : power * count));
      } else if (count < 1 || added + count > wires.length) {
        throw keyword.error("expected from 1 control to as many as there are operands");
      } else {
        Arrays.fill(controls, (int) added, (int) added + count, keyword.is("ctrl"));
        added += count;
      }
    }
    StandardGates.Controlled gate = gate(call, parameters, depth);
    Operation operation = gate.operation();
    long expected = added + operation.arity + Math.abs(gate.controls());
    if (gate.controls() == StandardGates.ANY ? wires.length < expected : wires.length != expected) {
      throw call.name().error("expected " + expected + " operand(s), and found " + wires.length);
    }
    int controlCount = wires.length - operation.arity;
    if (controlCount > 0 && operation.hasHadamard && !operation.hasPhaseGate) {
      operation = recognised(operation, call.name());
    }
    return new Operation.Use(operation, Arrays.copyOf(controls, controlCount), wires, (int) power);
  }

  private StandardGates.Controlled gate(QasmCall call, List<WrittenNumber> parameters, int depth) {
    List<WrittenNumber> values = new ArrayList<>();
    for (QasmCall.Argument argument : call.arguments()) {
      values.add(argument.value(parameters));
    }
    Definition definition = call.definition();
    if (definition != null) {
      return new StandardGates.Controlled(defined(call.name(), definition, values, depth), 0);
    }
    List<Radians> radians = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      radians.add(angles.read(values.get(i), call.arguments().get(i).text()));
    }
    StandardGates.Controlled gate =
        StandardGates.named(call.name(), radians, qasm3, !call.modifiers().isEmpty());
    if (gate == null) {
      throw call.name().error("no such gate is defined");
    }
    return gate;
  }

  private Operation defined(
      Token name, Definition definition, List<WrittenNumber> values, int depth) {
    if (definition.body == null) {
      throw name.error("an opaque gate has no meaning");
    } else if (values.size() != definition.parameters) {
      throw name.error(
          "expected " + definition.parameters + " parameter(s), and found " + values.size());
    } else if (depth > Limits.NESTING) {
      throw name.error("past the limit of " + Limits.NESTING + " on nesting");
    }
    Operation operation = definition.resolved.get(values);
    if (operation == null) {
      List<Operation.Use> body = new ArrayList<>();
      for (Statement statement : definition.body) {
        if (!values.isEmpty() && ++resolvedCalls > MAX_RESOLVED_CALLS) {
          throw name.error(
              "past the limit of " + MAX_RESOLVED_CALLS + " gates in definitions with parameters");
        }
        body.add(resolve(statement.call(), statement.wires(), values, depth + 1));
      }
      operation = Operation.sequence(name, definition.wires, body);
      operation = !operation.hasPhaseGate ? operation : recognised(operation, name);
      definition.resolved.put(values, operation);
    }
    return operation;
  }

  /** The gate that the operation equals, or else the operation as it is. */
  private Operation recognised(Operation operation, Token name) {
    if (operation.kind == Operation.Kind.H) {
      return operation;
    }
    if (operation.gates > Limits.GATES) {
      throw GateCollector.tooManyGates(name);
    }
    exact = exact == null ? new GateRecogniser() : exact;
    Optional<Operation> gate = exact.recognise(operation, name);
    if (gate.isPresent()) {
      workedOut.add(name.text());
    }
    return gate.orElse(operation);
  }
}
