package org.dyadcert.format.revlib;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.Lines;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;

/** Reads RevLib's .real. */
public final class RealReader {
  private static final List<String> HEADERS =
      List.of(
          ".version",
          ".numvars",
          ".variables",
          ".inputs",
          ".outputs",
          ".constants",
          ".garbage",
          ".inputbus",
          ".outputbus",
          ".state");

  private final Lines lines;
  private final Map<String, List<Token>> headers = new HashMap<>();
  private final GateCollector gates = new GateCollector();

  private RealReader(Source source) {
    this.lines = new Lines(source);
  }

  public static CircuitFile read(Source source) {
    RealReader reader = new RealReader(source);
    NamedWires wires = reader.header();
    Layout layout =
        Layout.named(
            wires.names(), reader.marks(".constants", wires), reader.marks(".garbage", wires));
    reader.body(wires);
    return reader.gates.finish(source, layout, List.of());
  }

  private NamedWires header() {
    List<Token> line = nextLine(".begin");
    for (; !line.get(0).lowerCase().equals(".begin"); line = nextLine(".begin")) {
      String key = line.get(0).lowerCase();
      if (key.equals(".define")) {
        // These explain a library's gates by V gates. A gate's own name decides, as in RevLib.
        while (!line.get(0).lowerCase().equals(".enddefine")) {
          line = nextLine(".enddefine");
        }
      } else if (!HEADERS.contains(key)) {
        throw line.get(0).error("expected .begin, or a header: " + String.join(" ", HEADERS));
      } else if (headers.put(key, line) != null
          && HEADERS.indexOf(key) < HEADERS.indexOf(".inputbus")) {
        throw line.get(0).error("this header is given twice");
      }
    }
    requireEndOf(line);
    List<Token> variables = headers.get(".variables");
    if (variables == null || variables.size() == 1) {
      throw line.get(0).error("no .variables line declares the wires");
    }
    NamedWires wires = new NamedWires(variables.subList(1, variables.size()));
    List<Token> count = headers.get(".numvars");
    if (count != null) {
      Token number = count.get(count.size() - 1);
      GateCollector.requireWidth(number.natural(), number);
      if (number.natural() != wires.size()) {
        throw number.error(".variables lists " + wires.size() + " wires");
      }
    }
    return wires;
  }

  private String marks(String header, NamedWires wires) {
    List<Token> line = headers.getOrDefault(header, List.of());
    StringBuilder marks = new StringBuilder();
    for (int i = 1; i < line.size(); i++) {
      marks.append(line.get(i).text());
    }
    if (!marks.isEmpty()
        && (marks.length() != wires.size() || !StringUtils.containsOnly(marks, "-01"))) {
      throw line.get(1)
          .error("expected one of -, 0 and 1 for each of the " + wires.size() + " wires");
    }
    return marks.toString();
  }

  private void body(NamedWires wires) {
    List<Token> line = nextLine(".end");
    for (; !line.get(0).lowerCase().equals(".end"); line = nextLine(".end")) {
      gate(line.get(0), line.subList(1, line.size()), wires);
    }
    requireEndOf(line);
    List<Token> rest = lines.next();
    if (!rest.isEmpty()) {
      throw rest.get(0).error("text after .end");
    }
  }

  private void gate(Token name, List<Token> operands, NamedWires wires) {
    int letters = NamedWires.lettersOf(name.text());
    String kind = name.lowerCase().substring(0, Math.min(letters, name.lowerCase().length()));
    Operation operation =
        switch (kind) {
          case "t", "p", "pi", "p+" -> Operation.X;
          case "f" -> Operation.SWAP;
          case "h" -> Operation.H;
          case "z" -> Operation.Z;
          default -> throw name.error(GateCollector.GATE_SET + " (tN, fN, p, pi, h1, zN)");
        };
    boolean peres = kind.startsWith("p");
    int length = name.text().length();
    int stated = letters < length ? name.part(letters, length).natural() : operands.size();
    if (stated != operands.size() || (peres && stated != 3)) {
      int expected = peres ? 3 : stated;
      throw name.error("expected " + expected + " operand(s), and found " + operands.size());
    }
    Operation.Use use = wires.use(operation, name, operands, 1);
    if (!peres) {
      gates.add(use, name);
      return;
    }
    Operation.Use cnot = wires.use(operation, name, operands.subList(0, 2), 1);
    gates.add(kind.equals("p") ? use : cnot, name);
    gates.add(kind.equals("p") ? cnot : use, name);
  }

  private List<Token> nextLine(String awaited) {
    List<Token> line = lines.next();
    if (line.isEmpty()) {
      throw lines.cutOff(awaited);
    }
    return line;
  }

  private static void requireEndOf(List<Token> line) {
    if (line.size() > 1) {
      throw line.get(1).error("text after " + line.get(0).text());
    }
  }
}
