package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.format.Format;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Lines;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** Reads .qc and .tfc, which differ in little but their separators. */
public final class QcReader {
  private static final List<String> HEADERS = List.of(".v", ".i", ".o", ".c", ".ol");

  private final Source source;
  private final Format format;
  private final Lines lines;
  private final Map<String, List<Token>> headers = new HashMap<>();
  private final Map<String, Operation> subcircuits = new HashMap<>();
  private final Set<String> builtInsUsed = new HashSet<>();

  private QcReader(Source source, Format format) {
    this.source = source;
    this.format = format;
    this.lines = new Lines(source);
  }

  public static CircuitFile read(Source source, Format format) {
    return new QcReader(source, format).file();
  }

  private CircuitFile file() {
    CircuitFile main = null;
    for (List<Token> line = lines.next(); !line.isEmpty(); line = lines.next()) {
      Token first = line.get(0);
      List<Token> rest = line.subList(1, line.size());
      if (main != null) {
        throw first.error("text after the END of the main circuit");
      } else if (HEADERS.contains(first.lowerCase())) {
        if (headers.put(first.lowerCase(), rest) != null) {
          throw first.error("this header is given twice");
        }
      } else if (!first.lowerCase().equals("begin")) {
        throw first.error("expected .v, .i, .o, .ol, .c or BEGIN");
      } else if (rest.isEmpty()) {
        main = mainCircuit(first);
      } else {
        subcircuit(rest);
      }
    }
    if (main == null) {
      throw lines.cutOff("BEGIN");
    }
    return main;
  }

  private CircuitFile mainCircuit(Token begin) {
    List<Token> declared = headers.get(".v");
    if (declared == null || declared.isEmpty()) {
      throw begin.error("no .v line declares the wires");
    }
    NamedWires wires = new NamedWires(declared);
    Layout layout = Layout.named(wires.names(), constants(wires), marks(wires, ".o", '1'));
    GateCollector gates = new GateCollector();
    for (List<Token> line = bodyLine(); !line.isEmpty(); line = bodyLine()) {
      gates.add(gate(line, wires), line.get(0));
    }
    return gates.finish(source, layout, List.of());
  }

  /** A mark for each wire that a header leaves out. */
  private String marks(NamedWires wires, String header, char mark) {
    List<Token> listed = headers.get(header);
    if (listed == null || (listed.isEmpty() && header.equals(".o"))) {
      return "";
    }
    char[] marks = new char[wires.size()];
    Arrays.fill(marks, mark);
    for (Token name : listed) {
      marks[wires.placeOf(name)] = '-';
    }
    return new String(marks);
  }

  private String constants(NamedWires wires) {
    char[] starts = marks(wires, ".i", '0').toCharArray();
    Iterator<Token> values = headers.getOrDefault(".c", List.of()).iterator();
    for (int wire = 0; wire < starts.length && values.hasNext(); wire++) {
      if (starts[wire] == '0') {
        Token value = values.next();
        if (!value.is("0") && !value.is("1")) {
          throw value.error("a constant is 0 or 1");
        }
        starts[wire] = value.text().charAt(0);
      }
    }
    return new String(starts);
  }

  private void subcircuit(List<Token> head) {
    Token name = head.get(0);
    if (head.size() < 3 || !head.get(1).is("(") || !head.get(head.size() - 1).is(")")) {
      throw name.error("expected a subcircuit's name and wires, as in BEGIN name(a b)");
    }
    NamedWires wires = new NamedWires(head.subList(2, head.size() - 1));
    List<Operation.Use> body = new ArrayList<>();
    for (List<Token> line = bodyLine(); !line.isEmpty(); line = bodyLine()) {
      body.add(gate(line, wires));
    }
    if (builtInsUsed.contains(name.text())) {
      throw name.error("this name was already used as a built-in gate; define a subcircuit first");
    }
    if (subcircuits.put(name.text(), Operation.sequence(name, wires.size(), body)) != null) {
      throw name.error("this subcircuit is defined twice");
    }
  }

  /** The next gate's line, or none at END. */
  private List<Token> bodyLine() {
    List<Token> line = lines.next();
    if (line.isEmpty()) {
      throw lines.cutOff("END");
    }
    if (!line.get(0).lowerCase().equals("end")) {
      return line;
    }
    if (line.size() > 2) {
      throw line.get(2).error("text after END");
    }
    return List.of();
  }

  private Operation.Use gate(List<Token> line, NamedWires wires) {
    Token written = line.get(0);
    List<Token> operands = line.subList(1, line.size());
    int caret = written.text().lastIndexOf('^');
    boolean repeated = caret > 0 && !subcircuits.containsKey(written.text());
    Token name = repeated ? written.part(0, caret) : written;
    int power = repeated ? written.part(caret + 1, written.text().length()).natural() : 1;
    Operation operation = subcircuits.get(name.text());
    if (operation == null) {
      builtInsUsed.add(name.text());
      operation = builtIn(name, operands);
    }
    boolean takesControls =
        operation.kind != Operation.Kind.H && operation.kind != Operation.Kind.SEQUENCE;
    if (!takesControls && operands.size() != operation.arity) {
      throw name.error("expected " + operation.arity + " operand(s), and found " + operands.size());
    }
    return wires.use(operation, name, operands, power);
  }

  private Operation builtIn(Token name, List<Token> operands) {
    String lower = name.lowerCase();
    int letters = NamedWires.lettersOf(lower);
    return switch (letters < lower.length() ? lower.substring(0, letters) + "#" : lower) {
      case "h" -> Operation.H;
      case "x", "tof", "cnot", "not", "t#" -> Operation.X;
      // Every wire of a Z is a control, so the last one can be negative too.
      case "z", "zd" -> operands.isEmpty() ? Operation.Z : Operation.MINUS_IDENTITY;
      case "swap", "f#" -> Operation.SWAP;
      default ->
          throw name.error(
              "no subcircuit defined so far, and "
                  + GateCollector.GATE_SET
                  + (format == Format.TFC
                      ? " (tN, fN)"
                      : " (H, X, tof, cnot, not, tN, Z, Zd, swap, fN)"));
    };
  }
}
