package org.dyadcert.format.qasm;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads OpenQASM 2 and 3, by recursive descent.
 *
 * <pre>
 * statement = "OPENQASM" number ";" | "include" string ";"
 *           | ("qreg" | "creg") name [size] ";" | "qubit" [size] name ";"
 *           | "bit" [size] name ["=" "measure" operand] ";"
 *           | ("gate" | "opaque") definition | "barrier" operands ";"
 *           | "measure" operand ["-&gt;" operand] ";" | operand "=" "measure" operand ";"
 *           | call operands ";"
 * operands  = {operand [","]}
 * </pre>
 */
public final class QasmReader {
  private static final int MAX_INCLUDES = 200;
  private static final Set<String> PROGRAM_KEYWORDS =
      Set.of(
          "reset", "if", "else", "while", "for", "def", "defcal", "cal", "extern", "input",
          "output", "const", "let", "int", "uint", "float", "angle", "bool", "array", "box",
          "delay", "switch");

  private final QasmGates gates;
  private final QasmRegisters qubits = new QasmRegisters("qubit");
  private final QasmRegisters bits = new QasmRegisters("bit");
  private final GateCollector collector = new GateCollector();
  private final List<Layout.Measurement> measurements = new ArrayList<>();
  private final BitSet measured = new BitSet();
  private int barriers;
  private int includes;
  private long operandsRead;

  private QasmReader(boolean roundAngles) {
    gates = new QasmGates(new AngleReader(roundAngles));
  }

  public static CircuitFile read(Source source, boolean roundAngles) {
    return new QasmReader(roundAngles).file(source);
  }

  private CircuitFile file(Source source) {
    QasmLexer in = new QasmLexer(source);
    statements(in, null);
    if (qubits.names().isEmpty()) {
      throw in.unexpected("a declaration of qubits");
    }
    List<String> notes = new ArrayList<>();
    String note = "note: " + source.name() + ": ";
    if (barriers > 0) {
      notes.add(note + "dropped " + barriers + " barrier(s)");
    }
    if (!measurements.isEmpty()) {
      notes.add(note + measurements.size() + " final measurement(s) are dropped from the operator");
    }
    for (String name : gates.workedOut()) {
      notes.add(
          note
              + "worked out in exact arithmetic that "
              + Source.quote(name)
              + " is a controlled X or Z, or H, or nothing");
    }
    gates.angles.addNote(source, notes);
    Layout layout =
        new Layout(
            qubits.names(),
            qubits.registers(),
            bits.registers(),
            measurements,
            Marks.none(qubits.names().size()),
            gates.qasm3);
    return collector.finish(source, layout, notes);
  }

  /** The gates of an included file are placed at the line that includes it. */
  private void statements(QasmLexer in, @Nullable Token includedAt) {
    while (!in.atEnd()) {
      if (in.peek().is("pragma") || in.peek().is("@") || startsHashPragma(in)) {
        in.skipLine();
      } else if (!in.accept(";")) {
        statement(in, includedAt);
      }
    }
  }

  private static boolean startsHashPragma(QasmLexer in) {
    Token next = in.peek();
    return next.is("#") && next.source().text().startsWith("#pragma", next.offset());
  }

  private void statement(QasmLexer in, @Nullable Token includedAt) {
    if (!in.atName()) {
      throw in.unexpected("a statement");
    }
    Token first = in.take();
    switch (first.text()) {
      case "gate", "opaque" -> {
        gates.define(in, first.is("opaque"));
        return;
      }
      case "OPENQASM" -> version(in.take());
      case "include" -> include(in.take(), includedAt);
      case "qreg", "creg" -> declare(first.is("qreg") ? qubits : bits, in.name(), size(in));
      case "qubit", "bit" -> declareInVersion3(in, first);
      case "barrier" -> {
        operands(in);
        barriers++;
      }
      case "measure" -> {
        QasmRegisters.Operand wires = operand(qubits, in, in.name());
        measure(wires, in.accept("->") ? operand(bits, in, in.name()) : null);
      }
      default -> {
        if (bits.has(first) && (in.peek().is("=") || in.peek().is("["))) {
          assignMeasurement(in, operand(bits, in, first));
        } else {
          call(in, first, includedAt == null ? first : includedAt);
        }
      }
    }
    in.expect(";");
  }

  private void version(Token number) {
    String major = number.text().split("\\.", -1)[0];
    if (!major.equals("2") && !major.equals("3")) {
      throw number.error("expected OpenQASM 2 or 3");
    }
    gates.qasm3 = major.equals("3");
  }

  private void include(Token quoted, @Nullable Token includedAt) {
    if (!quoted.text().startsWith("\"") && !quoted.text().startsWith("'")) {
      throw quoted.error("expected a file name in quotes");
    }
    Token name = quoted.part(1, quoted.text().length() - 1);
    if (name.is("qelib1.inc") || name.is("stdgates.inc")) {
      gates.qasm3 |= name.is("stdgates.inc");
      return;
    }
    if (++includes > MAX_INCLUDES) {
      throw name.error(
          "past the limit of " + MAX_INCLUDES + " includes; does a file include itself?");
    }
    Path file;
    try {
      file = name.source().sibling(name.text()).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw name.error("this include is no file name");
    }
    if (!Files.isRegularFile(file)) {
      throw name.error("this include is missing; it is looked for beside the file that names it");
    }
    statements(new QasmLexer(Source.read(file)), includedAt == null ? name : includedAt);
  }

  private static @Nullable Token size(QasmLexer in) {
    if (!in.accept("[")) {
      return null;
    }
    Token size = in.take();
    in.expect("]");
    return size;
  }

  private void declareInVersion3(QasmLexer in, Token keyword) {
    gates.qasm3 = true;
    Token size = size(in);
    Token name = in.name();
    declare(keyword.is("qubit") ? qubits : bits, name, size);
    if (keyword.is("bit") && in.peek().is("=")) {
      assignMeasurement(in, operand(bits, in, name));
    }
  }

  private void declare(QasmRegisters registers, Token name, @Nullable Token size) {
    if (qubits.has(name) || bits.has(name)) {
      throw name.error("this register is declared twice");
    }
    registers.declare(name, size);
  }

  private void assignMeasurement(QasmLexer in, QasmRegisters.Operand into) {
    in.expect("=");
    in.expect("measure");
    measure(operand(qubits, in, in.name()), into);
  }

  private void measure(QasmRegisters.Operand wires, QasmRegisters.@Nullable Operand into) {
    if (into != null && into.elements().length != wires.elements().length) {
      throw into.text()
          .error("expected " + wires.elements().length + " bit(s), one for each qubit");
    }
    for (int i = 0; i < wires.elements().length; i++) {
      measured.set(wires.elements()[i]);
      String bit = into == null ? "" : bits.names().get(into.elements()[i]);
      measurements.add(new Layout.Measurement(wires.elements()[i], bit, wires.text().line()));
    }
  }

  private QasmRegisters.Operand operand(QasmRegisters registers, QasmLexer in, Token name) {
    QasmRegisters.Operand operand = registers.operand(in, name, gates.qasm3);
    operandsRead += operand.elements().length;
    if (operandsRead > Limits.OPERANDS) {
      throw name.error("past the limit of " + Limits.OPERANDS + " operands after expansion");
    }
    return operand;
  }

  private List<QasmRegisters.Operand> operands(QasmLexer in) {
    List<QasmRegisters.Operand> operands = new ArrayList<>();
    boolean awaited = in.atName();
    while (awaited) {
      operands.add(operand(qubits, in, in.name()));
      // Some files separate operands by spaces alone. Any other name means a missing ";".
      awaited = in.accept(",") || qubits.has(in.peek());
    }
    return operands;
  }

  private void call(QasmLexer in, Token first, Token place) {
    if (PROGRAM_KEYWORDS.contains(first.text()) && gates.definitionOf(first) == null) {
      throw first.error(
          "this makes a program, not a circuit: only gates, barriers and final measurements are supported");
    }
    QasmCall call = QasmCall.parse(in, first, List.of(), gates);
    List<QasmRegisters.Operand> operands = operands(in);
    if (!in.peek().is(";")) {
      throw in.unexpected("\",\" or \";\"");
    }
    List<Token> texts = new ArrayList<>();
    for (QasmRegisters.Operand operand : operands) {
      texts.add(operand.text());
    }
    int rounds = rounds(operands);
    for (int round = 0; round < rounds; round++) {
      int[] wires = new int[operands.size()];
      for (int i = 0; i < wires.length; i++) {
        wires[i] = operands.get(i).elements()[operands.get(i).broadcast() ? round : 0];
        if (measured.get(wires[i])) {
          throw texts
              .get(i)
              .error("a gate after a measurement of this wire: the file has no operator");
        }
      }
      GateCollector.requireDistinct(wires, texts);
      collector.add(gates.resolve(call, wires), place);
    }
  }

  /** How often whole registers repeat a gate. */
  private static int rounds(List<QasmRegisters.Operand> operands) {
    int rounds = 0;
    for (QasmRegisters.Operand operand : operands) {
      if (operand.broadcast() && rounds > 0 && rounds != operand.elements().length) {
        throw operand.text().error("registers in one gate must have one size, here " + rounds);
      }
      rounds = operand.broadcast() ? operand.elements().length : rounds;
    }
    return Math.max(1, rounds);
  }
}
