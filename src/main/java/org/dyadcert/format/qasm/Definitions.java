package org.dyadcert.format.qasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.gates.StandardGates;
import org.dyadcert.format.gates.WrittenNumber;
import org.dyadcert.io.Token;

/**
 * The gates that an OpenQASM file defines. A name may have one definition for each number of wires,
 * as older Qiskit writes them.
 */
final class Definitions {
  /** A call inside a definition, on some of its wires. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Statement(Call call, int[] wires) {}

  /** A definition is judged only when it is called, so an unused one may hold any gate. */
  static final class Definition {
    final Token name;
    final int wires;
    final List<Statement> body = new ArrayList<>();
    final Map<List<WrittenNumber>, Operation> resolved = new HashMap<>();
    final boolean opaque;
    final int parameters;
    boolean usesParameters;

    /** All of it after the name. */
    private String spelling = "";

    private Definition(Token name, int parameters, int wires, boolean opaque) {
      this.name = name;
      this.parameters = parameters;
      this.wires = wires;
      this.opaque = opaque;
    }
  }

  private final Map<String, List<Definition>> byName = new HashMap<>();

  List<Definition> of(Token name) {
    return byName.getOrDefault(name.text(), List.of());
  }

  boolean has(Token name) {
    return byName.containsKey(name.text());
  }

  /**
   * Reads what follows "gate" or "opaque".
   *
   * <pre>
   * definition = name ["(" [names] ")"] names ("{" {call [names] ";"} "}" | ";")
   * </pre>
   */
  void read(QasmLexer in, boolean opaque, Scope outer) {
    Token name = in.gateName(in.name());
    Token start = in.peek();
    Scope scope = new Scope(outer, name);
    List<Token> parameters = List.of();
    if (in.accept("(")) {
      parameters = names(in);
      in.expect(")");
    }
    for (int place = 0; place < parameters.size(); place++) {
      scope.declare(parameters.get(place), new Expression.Parameter(place));
    }
    Map<String, Integer> wires = new HashMap<>();
    for (Token wire : names(in)) {
      GateCollector.requireWidth(wires.size() + 1L, wire);
      if (wires.put(wire.text(), wires.size()) != null) {
        throw wire.error("this wire is declared twice");
      }
    }
    Definition definition = new Definition(name, parameters.size(), wires.size(), opaque);
    in.expect(opaque ? ";" : "{");
    while (!opaque && !in.accept("}")) {
      if (!in.accept(";")) {
        statement(in, scope, wires, definition);
      }
    }
    definition.usesParameters = scope.wasUsed();
    definition.spelling = in.since(start).text();
    add(definition);
  }

  private void statement(QasmLexer in, Scope scope, Map<String, Integer> wires, Definition within) {
    Call call = Call.parse(in, in.name(), scope, this);
    List<Token> operands = names(in);
    int[] places = new int[operands.size()];
    for (int i = 0; i < places.length; i++) {
      Integer place = wires.get(operands.get(i).text());
      if (place == null) {
        throw operands.get(i).error("no such wire is declared");
      }
      places[i] = place;
    }
    in.expect(";");
    if (call.name().is(within.name.text()) && places.length == within.wires) {
      throw call.name().error("a definition cannot call itself");
    } else if (!call.name().is("barrier")) {
      GateCollector.requireDistinct(places, operands);
      within.body.add(new Statement(call, places));
    }
  }

  private void add(Definition definition) {
    List<Definition> all = new ArrayList<>(of(definition.name));
    for (Definition earlier : all) {
      if (earlier.wires == definition.wires && !isRepeatedBy(earlier, definition)) {
        throw definition.name.error(
            "this gate is defined twice on "
                + definition.wires
                + " wire(s), and otherwise at line "
                + earlier.name.line());
      } else if (earlier.wires == definition.wires) {
        return;
      }
    }
    all.add(definition);
    byName.put(definition.name.text(), all);
  }

  /** The same text must also mean the same: no gate in it may have been redefined in between. */
  private static boolean isRepeatedBy(Definition earlier, Definition later) {
    boolean same =
        Arrays.equals(StringUtils.split(earlier.spelling), StringUtils.split(later.spelling))
            && earlier.body.size() == later.body.size();
    for (int i = 0; same && i < later.body.size(); i++) {
      Call call = later.body.get(i).call();
      same =
          call.defined() == earlier.body.get(i).call().defined() || !StandardGates.has(call.name());
    }
    return same;
  }

  private static List<Token> names(QasmLexer in) {
    List<Token> names = new ArrayList<>();
    while (in.atName()) {
      names.add(in.take());
      in.accept(",");
    }
    return names;
  }
}
