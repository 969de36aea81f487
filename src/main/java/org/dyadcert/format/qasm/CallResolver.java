package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.GateRecogniser;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.Radians;
import org.dyadcert.format.gates.Roots;
import org.dyadcert.format.gates.Rotations;
import org.dyadcert.format.gates.StandardGates;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.format.qasm.Definitions.Definition;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** Works out what a call comes to: a standard gate or a definition, under its modifiers. */
final class CallResolver {
  private static final int MAX_RESOLVED_CALLS = Limits.GATES / 4;

  private final Definitions definitions;
  private final Dialect dialect;
  private final AngleReader angles;
  private final Set<String> workedOut = new LinkedHashSet<>();
  private final Set<String> widened = new LinkedHashSet<>();
  private @Nullable GateRecogniser recogniser;
  private int resolvedCalls;

  CallResolver(Definitions definitions, Dialect dialect, AngleReader angles) {
    this.definitions = definitions;
    this.dialect = dialect;
    this.angles = angles;
  }

  /** A call of the circuit itself. The result is on as many wires, yet to be placed. */
  Operation.Use resolve(Call call, int operands) {
    try {
      return resolve(call, new int[operands], List.of(), 0);
    } catch (BadInputException e) {
      String place = call.name().source().name() + ":" + call.name().line();
      if (String.valueOf(e.getMessage()).startsWith(place + ":")) {
        throw e;
      }
      throw new BadInputException(e.getMessage() + " (called from " + place + ")");
    }
  }

  private Operation.Use resolve(Call call, int[] wires, List<WrittenNumber> parameters, int depth) {
    boolean[] controls = new boolean[wires.length];
    Arrays.fill(controls, true);
    int added = 0;
    for (Call.Modifier modifier : call.modifiers()) {
      if (!modifier.isPower()) {
        int count =
            ExpressionParser.clamped(modifier.argument().value(parameters), modifier.keyword());
        if (count < 1 || count > wires.length - added) {
          throw modifier
              .keyword()
              .error("expected from 1 control to as many as there are operands");
        }
        Arrays.fill(controls, added, added + count, modifier.keyword().is("ctrl"));
        added += count;
      }
    }
    StandardGates.Controlled gate = gate(call, wires.length - added, parameters, depth);
    Operation operation = gate.operation();
    int expected = added + operation.arity + Math.abs(gate.controls());
    if (gate.controls() == StandardGates.ANY ? wires.length < expected : wires.length != expected) {
      throw call.name().error("expected " + expected + " operand(s), and found " + wires.length);
    }
    int controlCount = wires.length - operation.arity;
    if (controlCount > 0 && operation.hasHadamard && !operation.hasPhaseGate) {
      operation = recognised(operation, call.name());
    }
    // A control commutes with every power, but roots do not commute with each other.
    long power = 1;
    for (int at = call.modifiers().size() - 1; at >= 0; at--) {
      Call.Modifier modifier = call.modifiers().get(at);
      WrittenNumber exponent = modifier.argument().value(parameters);
      if (modifier.isPower() && exponent.asInteger().isPresent()) {
        power *= ExpressionParser.clamped(exponent, modifier.keyword());
        power = Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, power));
      } else if (modifier.isPower()) {
        operation =
            Roots.of(Operation.Use.whole(operation, (int) power), exponent, modifier.keyword());
        power = 1;
      }
    }
    return new Operation.Use(operation, Arrays.copyOf(controls, controlCount), wires, (int) power);
  }

  private StandardGates.Controlled gate(
      Call call, int wires, List<WrittenNumber> parameters, int depth) {
    List<WrittenNumber> values = new ArrayList<>();
    for (Call.Argument argument : call.arguments()) {
      values.add(argument.expression().value(parameters));
    }
    Token name = call.name();
    // Older Qiskit may define a gate after a definition that calls it.
    List<Definition> candidates = definitions.of(name);
    if (candidates.isEmpty() || (!call.defined() && StandardGates.has(name))) {
      return standard(call, values, isControlledOrRooted(call, parameters));
    }
    for (Definition definition : candidates) {
      if (definition.wires == wires) {
        return new StandardGates.Controlled(defined(name, definition, values, depth), 0);
      }
    }
    for (Definition definition : candidates) {
      Operation operation = defined(name, definition, values, depth);
      if (!(name.is("mcx") || name.is("mcx_gray")) || !operation.isMultiControlledX()) {
        return new StandardGates.Controlled(operation, 0);
      }
    }
    widened.add(name.text());
    return standard(call, values, isControlledOrRooted(call, parameters));
  }

  private StandardGates.Controlled standard(
      Call call, List<WrittenNumber> values, boolean modified) {
    Token name = call.name();
    if (name.is("u0") && values.size() == 1) {
      // It idles for a time, which is no angle.
      return new StandardGates.Controlled(Operation.sequence(name, 1, List.of()), 0);
    } else if (name.is("rzq") && values.size() == 2) {
      // VOQC gives the two parts of a fraction of pi.
      WrittenNumber angle = WrittenNumber.PI.times(values.get(0)).times(values.get(1).reciprocal());
      return new StandardGates.Controlled(Rotations.p(angles.read(angle, name)), 0);
    } else if (!values.isEmpty() && !StandardGates.has(name)) {
      throw undefined(name, values.size()); // The name is blamed, and not its angle.
    }
    List<Radians> radians = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      radians.add(angles.read(values.get(i), call.arguments().get(i).text()));
    }
    StandardGates.Controlled gate =
        StandardGates.named(name, radians, dialect.conventionFor(name), modified);
    if (gate == null) {
      throw undefined(name, values.size());
    }
    return gate;
  }

  private static boolean isControlledOrRooted(Call call, List<WrittenNumber> parameters) {
    for (Call.Modifier modifier : call.modifiers()) {
      if (!modifier.isPower() || modifier.argument().value(parameters).asInteger().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static BadInputException undefined(Token name, int parameters) {
    return name.error(
        "no such gate is defined"
            + (StandardGates.has(name)
                ? " with " + parameters + " parameter(s) in this version"
                : ""));
  }

  private Operation defined(
      Token name, Definition definition, List<WrittenNumber> values, int depth) {
    // Qiskit may write an angle into the body, and then leave the argument out of the call.
    boolean leftOut = values.isEmpty() && !definition.usesParameters;
    if (definition.opaque) {
      throw name.error("an opaque gate has no meaning");
    } else if (values.size() != definition.parameters && !leftOut) {
      throw name.error(
          "expected " + definition.parameters + " parameter(s), and found " + values.size());
    } else if (depth > Limits.NESTING) {
      throw name.error(
          "past the limit of " + Limits.NESTING + " on nesting; does a gate call itself?");
    }
    Operation operation = definition.resolved.get(values);
    if (operation == null) {
      List<Operation.Use> body = new ArrayList<>();
      for (Definitions.Statement statement : definition.body) {
        if (!values.isEmpty() && ++resolvedCalls > MAX_RESOLVED_CALLS) {
          throw name.error(
              "past the limit of " + MAX_RESOLVED_CALLS + " gates in definitions with parameters");
        }
        body.add(resolve(statement.call(), statement.wires(), values, depth + 1));
      }
      operation = Operation.sequence(name, definition.wires, body);
      operation = operation.hasPhaseGate ? recognised(operation, name) : operation;
      definition.resolved.put(values, operation);
    }
    return operation;
  }

  /** The gate that the operation equals, or else the operation as it is. */
  private Operation recognised(Operation operation, Token name) {
    if (operation.kind == Operation.Kind.H) {
      return operation;
    } else if (operation.gates > Limits.GATES) {
      throw GateCollector.tooManyGates(name);
    }
    recogniser = recogniser == null ? new GateRecogniser() : recogniser;
    Optional<Operation> gate = recogniser.recognise(operation, name);
    if (gate.isPresent()) {
      workedOut.add(name.text());
    }
    return gate.orElse(operation);
  }

  void addNotes(String prefix, List<String> notes) {
    for (String name : workedOut) {
      notes.add(
          prefix
              + "worked out in exact arithmetic that "
              + Source.quote(name)
              + " is a controlled X or Z, or H, or a global phase");
    }
    for (String name : widened) {
      notes.add(
          prefix
              + Source.quote(name)
              + " is defined as a controlled X, and was read as one with other numbers of controls too");
    }
  }
}
