package org.dyadcert.format.quipper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/** Reads Quipper's text: a main circuit, and then the subroutines that it calls. */
public final class QuipperReader {
  private final Source source;
  private final AngleReader angles;
  private final QuipperGates gates;
  private int at;
  private int lineNumber;

  private QuipperReader(Source source, boolean roundAngles) {
    this.source = source;
    this.angles = new AngleReader(roundAngles);
    this.gates = new QuipperGates(angles);
  }

  public static CircuitFile read(Source source, boolean roundAngles) {
    return new QuipperReader(source, roundAngles).file();
  }

  private CircuitFile file() {
    Statement.Block main = block();
    Map<String, Statement.Block> boxes = new HashMap<>();
    for (Token line = nextLine(); line != null; line = nextLine()) {
      if (!new Cursor(line).accept("Subroutine:")) {
        throw line.error("text after Outputs, where only a Subroutine may stand");
      }
      String name = field(line, "Subroutine:");
      String shape = field(nextLine("Shape:"), "Shape:");
      new Cursor(nextLine("Controllable:")).expect("Controllable:");
      if (boxes.put(boxKey(name, shape), block()) != null) {
        throw line.error("this subroutine is defined twice");
      }
    }
    List<String> notes = new ArrayList<>();
    angles.addNote(source, notes);
    return new Inliner(main, boxes).circuit(source, notes);
  }

  private static String field(Token line, String key) {
    Cursor in = new Cursor(line);
    in.expect(key);
    String value = in.string().text();
    in.expectEnd();
    return value;
  }

  private static String boxKey(String name, String shape) {
    return name + "\n" + shape;
  }

  private Statement.Block block() {
    Token first = nextLine("Inputs:");
    List<Integer> inputs = typedWires(first, "Inputs:");
    List<Statement> body = new ArrayList<>();
    Token line = nextLine("Outputs:");
    for (; !line.text().startsWith("Outputs"); line = nextLine("Outputs:")) {
      if (body.size() == Limits.GATES) {
        throw GateCollector.tooManyGates(line);
      } else if (!line.text().startsWith("Comment")) {
        Cursor in = new Cursor(line);
        body.add(statement(line, in));
        in.expectEnd();
      }
    }
    return new Statement.Block(first, inputs, body, line, typedWires(line, "Outputs:"));
  }

  private static List<Integer> typedWires(Token line, String key) {
    Cursor in = new Cursor(line);
    in.expect(key);
    Set<Integer> wires = new LinkedHashSet<>();
    boolean more = !in.accept("none");
    while (more && !in.atEnd()) {
      int wire = in.number();
      GateCollector.requireWidth(wires.size() + 1, line);
      in.expect(":");
      Token type = in.word();
      if (!type.is("Qbit") && !(type.is("Cbit") && key.equals("Outputs:"))) {
        throw type.error("expected Qbit: a circuit with classical inputs has no operator");
      } else if (!wires.add(wire)) {
        throw type.error("wire " + wire + " is listed twice");
      }
      more = in.accept(",");
    }
    in.expectEnd();
    return List.copyOf(wires);
  }

  private Statement statement(Token line, Cursor in) {
    Token keyword = in.word();
    return switch (keyword.text()) {
      case "QGate", "QRot" -> gate(line, in, keyword.is("QRot"));
      case "GPhase", "Gphase" -> {
        for (String symbol : List.of("(", ")", "with", "t", "=")) {
          in.expect(symbol);
        }
        yield new Statement.Apply(
            line, gates.globalPhase(in.decimal()), false, List.of(), controls(in));
      }
      case "QInit0", "QInit1", "QTerm0", "QTerm1" ->
          new Statement.Constant(
              line,
              keyword.text().startsWith("QInit"),
              keyword.text().endsWith("1"),
              soleWire(line, in));
      case "QMeas" -> new Statement.Measure(line, soleWire(line, in));
      case "QDiscard", "CDiscard" -> new Statement.Discard(line, soleWire(line, in));
      case "Subroutine" -> call(line, in);
      default ->
          throw keyword.error(
              "expected QGate, QRot, GPhase, QInit, QTerm, QMeas, QDiscard, Subroutine or Outputs;"
                  + " a circuit that computes with classical bits has no operator");
    };
  }

  private Statement gate(Token line, Cursor in, boolean rotation) {
    in.expect("[");
    Token name = in.string();
    Token parameter = null;
    if (rotation) {
      in.expect(",");
      parameter = in.decimal();
    }
    in.expect("]");
    boolean inverted = in.accept("*");
    in.expect("(");
    List<Integer> wires = in.numbers(")");
    Operation operation =
        parameter == null
            ? QuipperGates.named(name, wires.size())
            : gates.rotation(name, parameter);
    if (wires.size() != operation.arity) {
      throw name.error("expected " + operation.arity + " wire(s), and found " + wires.size());
    }
    return new Statement.Apply(line, operation, inverted, wires, controls(in));
  }

  private static Statement call(Token line, Cursor in) {
    int times = 1;
    if (in.accept("(x")) {
      times = in.number();
      in.expect(")");
    }
    in.expect("[");
    String name = in.string().text();
    in.expect(",");
    in.expect("shape");
    String box = boxKey(name, in.string().text());
    in.expect("]");
    boolean inverted = in.accept("*");
    in.expect("(");
    List<Integer> from = in.numbers(")");
    in.expect("->");
    in.expect("(");
    List<Integer> to = in.numbers(")");
    return new Statement.Call(line, box, inverted, times, from, to, controls(in));
  }

  private static int soleWire(Token line, Cursor in) {
    in.expect("(");
    int wire = in.number();
    in.expect(")");
    if (!controls(in).wires().isEmpty()) {
      throw line.error("this takes no controls");
    }
    return wire;
  }

  private static Statement.Controls controls(Cursor in) {
    List<Integer> wires = new ArrayList<>();
    List<Boolean> values = new ArrayList<>();
    boolean inherits = true;
    while (in.accept("with")) {
      Token kind = in.word();
      if (kind.is("nocontrol")) {
        inherits = false;
        continue;
      } else if (!kind.is("controls") && !kind.is("anchors")) {
        throw kind.error("expected controls, nocontrol or anchors");
      }
      in.expect("=");
      in.expect("[");
      if (kind.is("anchors")) {
        in.numbers("]"); // They only place a global phase in a drawing.
        continue;
      }
      for (boolean first = true; !in.accept("]"); first = false) {
        if (!first) {
          in.expect(",");
        }
        values.add(in.accept("+") || !in.accept("-"));
        wires.add(in.number());
      }
    }
    return new Statement.Controls(wires, values, inherits);
  }

  private Token nextLine(String awaited) {
    Token line = nextLine();
    if (line == null) {
      throw source.error(at, at, "the file is cut off: expected " + awaited);
    }
    return line;
  }

  /** The next line that is neither blank nor a comment, without the white space around it. */
  private @Nullable Token nextLine() {
    String text = source.text();
    while (at < text.length()) {
      int end = text.indexOf('\n', at);
      String whole = text.substring(at, end < 0 ? text.length() : end).stripTrailing();
      String line = whole.stripLeading();
      int start = at + whole.length() - line.length();
      at = end < 0 ? text.length() : end + 1;
      lineNumber++;
      if (!line.isEmpty() && !line.startsWith("#")) {
        return new Token(source, line, start, lineNumber);
      }
    }
    return null;
  }
}
