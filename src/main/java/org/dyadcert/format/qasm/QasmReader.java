package org.dyadcert.format.qasm;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads OpenQASM 2 and 3, by recursive descent. A loop is read again for each of its rounds.
 *
 * <pre>
 * statement = "OPENQASM" number ";" | "include" string ";" | ("gate" | "opaque") definition
 *           | declaration ";" | ["box" [time]] "{" {statement} "}" | loop statement
 *           | ("barrier" | "delay" time | "reset") operands ";"
 *           | "measure" operand ["-&gt;" operand] ";" | operand "=" "measure" operand ";"
 *           | call operands ";" | pragma | annotation
 * </pre>
 */
public final class QasmReader {
  private static final int MAX_INCLUDES = 200;
  private static final Set<String> PROGRAM_KEYWORDS =
      Set.of(
          ("if else while switch break continue end return def extern cal defcal defcalgrammar"
                  + " array bool complex")
              .split(" ", -1));

  private final Dialect dialect;
  private final AngleReader angles;
  private final Definitions definitions = new Definitions();
  private final CallResolver resolver;
  private final Registers qubits = new Registers(true);
  private final Registers bits = new Registers(false);
  private final Declarations declarations = new Declarations(qubits, bits);
  private final WireEnds ends = new WireEnds();
  private final Directives directives = new Directives();
  private final GateStatements gates;

  /** What an included file does is placed at the line that includes it. */
  private @Nullable Token includedAt;

  private int includes;
  private int barriers;
  private int delays;

  /** The product of the rounds of the loops around the present statement. */
  private long repeats = 1;

  private long charactersRepeated;

  private QasmReader(Source source, boolean roundAngles) {
    dialect = new Dialect(source);
    angles = new AngleReader(roundAngles);
    resolver = new CallResolver(definitions, dialect, angles);
    gates = new GateStatements(resolver, definitions, qubits, ends);
  }

  public static CircuitFile read(Source source, boolean roundAngles) {
    return new QasmReader(source, roundAngles).file(source);
  }

  private CircuitFile file(Source source) {
    QasmLexer in = new QasmLexer(source);
    statements(in, new Scope(dialect));
    if (qubits.names.isEmpty()) {
      throw in.unexpected("a declaration of qubits");
    }
    Marks marks = ends.marks(qubits.names.size());
    Layout layout =
        new Layout(
            qubits.names,
            qubits.declared,
            bits.declared,
            ends.measurements,
            marks,
            dialect.usesVersion3());
    return gates.collector.finish(source, layout, notes(source));
  }

  private List<String> notes(Source source) {
    List<String> notes = new ArrayList<>();
    String prefix = "note: " + source.name() + ": ";
    if (barriers > 0) {
      notes.add(prefix + "dropped " + barriers + " barrier(s)");
    }
    if (delays > 0) {
      notes.add(prefix + "dropped " + delays + " delay(s)");
    }
    if (!ends.measurements.isEmpty()) {
      notes.add(
          prefix
              + ends.measurements.size()
              + " final measurement(s) are dropped from the operator");
    }
    declarations.addNote(prefix, notes);
    directives.addNote(prefix, notes);
    resolver.addNotes(prefix, notes);
    angles.addNote(source, notes);
    return notes;
  }

  private void statements(QasmLexer in, Scope scope) {
    while (!in.atEnd()) {
      statement(in, scope);
    }
    ends.layoutCommentsOf(in);
  }

  private void statement(QasmLexer in, Scope scope) {
    if (in.peek().is("{")) {
      block(in, scope);
    } else if (Directives.startsAt(in.peek()) && !definitions.has(in.peek())) {
      directives.read(in, scope, definitions);
    } else if (in.atName()) {
      statement(in, in.take(), scope);
    } else if (!in.accept(";")) {
      throw in.unexpected("a statement");
    }
  }

  /** Version 3's keywords are ordinary names in version 2, so the file's own names come first. */
  private void statement(QasmLexer in, Token first, Scope scope) {
    Token place = includedAt == null ? first : includedAt;
    if (scope.namesBits(first) && (in.peek().is("=") || in.peek().is("["))) {
      assignMeasurement(in, bits.operand(in, first, scope), scope, place);
    } else if (definitions.has(first) && !first.is("delay") && !isKeywordOfBothVersions(first)) {
      gates.read(in, first, scope, place);
    } else if (!simpleStatement(in, first, scope, place)) {
      return;
    }
    in.expect(";");
  }

  private static boolean isKeywordOfBothVersions(Token name) {
    return switch (name.text()) {
      case "OPENQASM", "include", "gate", "opaque", "qreg", "creg", "barrier", "measure" -> true;
      default -> false;
    };
  }

  /** Returns whether the statement is one that ends in a ";", which is still to be read. */
  private boolean simpleStatement(QasmLexer in, Token first, Scope scope, Token place) {
    switch (first.text()) {
      case "gate", "opaque" -> {
        gates.forgetCalls();
        definitions.read(in, first.is("opaque"), Declarations.outermost(scope, first));
        return false;
      }
      case "for" -> {
        loop(in, first, scope);
        return false;
      }
      case "box" -> {
        in.skipBrackets("[", "]");
        block(in, scope);
        return false;
      }
      case "OPENQASM" -> header(in.take());
      case "include" -> include(in.take(), Declarations.outermost(scope, first));
      case "barrier" -> {
        qubits.operands(in, scope);
        barriers++;
      }
      case "delay" -> delay(in, first, scope, place);
      case "reset" -> {
        do {
          ends.reset(qubits.operand(in, in.name(), scope), place);
        } while (in.accept(",") && !in.peek().is(";"));
      }
      case "measure" -> {
        Operand wires = qubits.operand(in, in.name(), scope);
        ends.measure(
            wires, in.accept("->") ? bits.operand(in, in.name(), scope) : null, bits, place);
      }
      default -> {
        if (Declarations.startsAt(first)) {
          declaration(in, first, scope, place);
        } else if (PROGRAM_KEYWORDS.contains(first.text()) || isAssignment(in, first, scope)) {
          throw program(first);
        } else {
          gates.read(in, first, scope, place);
        }
      }
    }
    return true;
  }

  private static boolean isAssignment(QasmLexer in, Token first, Scope scope) {
    return scope.valueOf(first) != null
        && (in.peek().is("=") || ExpressionParser.isOperator(in.peek()));
  }

  private static BadInputException program(Token first) {
    return first.error(
        "this makes a program, not a circuit: only gates, constants, loops with constant bounds,"
            + " first resets and final measurements are supported");
  }

  private void header(Token number) {
    if (Dialect.namesVersion3(number) != dialect.version3 && includedAt == null) {
      throw number.error("what comes before this header is in the other version");
    }
  }

  private void include(Token quoted, Scope scope) {
    if (!quoted.text().startsWith("\"") && !quoted.text().startsWith("'")) {
      throw quoted.error("expected a file name in quotes");
    }
    Token name = quoted.part(1, quoted.text().length() - 1);
    gates.forgetCalls();
    if (dialect.takesLibrary(name)) {
      return;
    } else if (++includes > MAX_INCLUDES) {
      throw name.error(
          "past the limit of " + MAX_INCLUDES + " includes; does a file include itself?");
    }
    QasmLexer in = new QasmLexer(Source.read(includedFile(name)));
    Token outer = includedAt;
    includedAt = outer == null ? name : outer;
    statements(in, scope);
    includedAt = outer;
  }

  private static Path includedFile(Token name) {
    try {
      Path file = name.source().sibling(name.text()).toAbsolutePath();
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw name.error("this include is no file name");
    }
    throw name.error("this include is missing; it is looked for beside the file that names it");
  }

  private void declaration(QasmLexer in, Token first, Scope scope, Token place) {
    if (includedAt == null && (first.is("qubit") || first.is("bit"))) {
      dialect.declaredInVersion3();
    }
    gates.forgetCalls();
    Operand measuredInto = declarations.read(in, first, scope);
    if (measuredInto != null) {
      ends.measure(qubits.operand(in, in.name(), scope), measuredInto, bits, place);
    }
  }

  private void assignMeasurement(QasmLexer in, Operand into, Scope scope, Token place) {
    in.expect("=");
    if (!in.atEnd() && !in.peek().is("measure")) {
      throw program(in.since(into.text()));
    }
    in.expect("measure");
    ends.measure(qubits.operand(in, in.name(), scope), into, bits, place);
  }

  /** In version 2, Qiskit declares it as an opaque gate. A file's own gate may have its name. */
  private void delay(QasmLexer in, Token first, Scope scope, Token place) {
    if (definitions.has(first) && !definitions.of(first).get(0).opaque) {
      gates.read(in, first, scope, place);
      return;
    }
    in.skipBrackets("[", "]");
    in.skipBrackets("(", ")");
    qubits.operands(in, scope);
    delays++;
  }

  private void block(QasmLexer in, Scope outer) {
    Scope scope = new Scope(outer, in.peek());
    in.expect("{");
    while (!in.accept("}")) {
      statement(in, scope);
    }
  }

  /** The limits are applied as if every round, and every round of outer loops, were the first. */
  private void loop(QasmLexer in, Token keyword, Scope outer) {
    Loop loop = new Loop(in, keyword, outer);
    QasmLexer.Position body = in.position();
    Loop.skipBody(in);
    long outerRepeats = repeats;
    long length = in.since(body.next()).text().length();
    repeats *= loop.rounds;
    if (repeats > Limits.GATES) {
      throw GateCollector.tooManyGates(keyword);
    }
    charactersRepeated += (loop.rounds + 1) * length;
    if (Math.max(charactersRepeated, repeats * length) > Limits.TEXT_BYTES) {
      throw keyword.error(
          "written out, the loops are past the limit of "
              + (Limits.TEXT_BYTES >> 20)
              + " MB on a file's size");
    }
    for (long round = 0; round < loop.rounds; round++) {
      long before = gates.collector.size();
      Scope scope = new Scope(outer, keyword);
      scope.declare(loop.variable, loop.valueIn(round));
      in.rewind(body);
      statement(in, scope);
      gates.collector.requireRoom(
          round > 0 ? 0 : (gates.collector.size() - before) * (loop.rounds - 1), keyword);
    }
    repeats = outerRepeats;
  }
}
