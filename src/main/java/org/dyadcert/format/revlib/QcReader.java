package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.format.gates.AngleReader;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.gates.Operation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.io.Token;
import org.dyadcert.limits.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads .qc and .tfc, which differ in little but their separators. A first pass finds the header
 * and the blocks, so that a subcircuit may be called before it is defined.
 */
public final class QcReader {
  /** The endings of a gate's name that invert it. */
  private static final List<String> DAGGERS = List.of("*", "+", "†", "dg", "d");

  /** A BEGIN line, and the lines after it. */
  private record Block(List<Token> head, Lines body) {}

  private final Source source;
  private final QcHeader header;
  private final Map<String, Block> subcircuits;
  private final boolean spaced;
  private final AngleReader angles;
  private final Map<String, Operation> defined = new HashMap<>();
  private final Set<String> beingDefined = new HashSet<>();
  private @Nullable Token firstRotation;

  private QcReader(
      Source source,
      QcHeader header,
      Map<String, Block> subcircuits,
      boolean spaced,
      boolean roundAngles) {
    this.source = source;
    this.header = header;
    this.subcircuits = subcircuits;
    this.spaced = spaced;
    this.angles = new AngleReader(roundAngles);
  }

  public static CircuitFile read(Source source, boolean roundAngles) {
    QcHeader header = new QcHeader();
    Map<String, Block> subcircuits = new LinkedHashMap<>();
    Block main = outline(new Lines(source, true), header, subcircuits);
    QcReader plain = new QcReader(source, header, subcircuits, false, roundAngles);
    if (!header.suggestsSpacedNames()) {
      return plain.circuit(main, List.of());
    }
    String prefix = source.name() + ": .v has both commas and spaces; ";
    try {
      return new QcReader(source, header, subcircuits, true, roundAngles)
          .circuit(main, List.of("note: " + prefix + "the spaces were read as part of the names"));
    } catch (BadInputException asSpaced) {
      try {
        return plain.circuit(main, List.of("warning: " + prefix + "both were read as separators"));
      } catch (BadInputException asSeparated) {
        throw asSpaced;
      }
    }
  }

  /** Fills in the header and the subcircuits, and returns the main circuit. */
  private static Block outline(Lines lines, QcHeader header, Map<String, Block> subcircuits) {
    Block main = null;
    for (List<Token> line = lines.next(); !line.isEmpty(); line = lines.next()) {
      Token first = line.get(0);
      boolean begins = first.lowerCase().equals("begin");
      if (main != null && (!begins || line.size() == 1)) {
        throw first.error("text after the END of the main circuit");
      } else if (QcHeader.isKey(first)) {
        header.add(line);
        continue;
      } else if (!begins) {
        throw first.error("expected .v, .i, .o, .ol, .c or BEGIN");
      }
      Block block = new Block(line, lines.copy());
      if (line.size() == 1) {
        main = block;
      } else if (line.size() < 4 || !line.get(2).is("(") || !line.get(line.size() - 1).is(")")) {
        throw line.get(1).error("expected a subcircuit's name and wires, as in BEGIN name(a b)");
      } else if (subcircuits.put(line.get(1).text(), block) != null) {
        throw line.get(1).error("this subcircuit is defined twice");
      }
      while (!nextGate(lines).isEmpty()) {
        // The second pass reads the gates.
      }
    }
    if (main == null) {
      throw lines.cutOff("BEGIN");
    }
    return main;
  }

  /** The next gate's line, or none at END. */
  private static List<Token> nextGate(Lines lines) {
    List<Token> line = lines.next("END");
    if (!line.get(0).lowerCase().equals("end")) {
      return line;
    }
    if (line.size() > 2) {
      throw line.get(2).error("text after END");
    }
    return List.of();
  }

  private CircuitFile circuit(Block main, List<String> remarks) {
    NamedWires wires = header.wires(main.head.get(0), spaced);
    Layout layout = Layout.named(wires.names(), header.marks(wires, spaced));
    for (Block block : subcircuits.values()) {
      subcircuit(block.head.get(1), block);
    }
    GateCollector gates = new GateCollector();
    Lines body = main.body.copy();
    for (List<Token> line = nextGate(body); !line.isEmpty(); line = nextGate(body)) {
      gates.add(gate(line, wires), line.get(0));
    }
    List<String> notes = new ArrayList<>(remarks);
    angles.addNote(source, notes);
    if (firstRotation != null) {
      notes.add(QcGates.phaseNote(firstRotation));
    }
    return gates.finish(source, layout, notes);
  }

  private Operation subcircuit(Token call, Block block) {
    Operation known = defined.get(call.text());
    if (known != null) {
      return known;
    } else if (!beingDefined.add(call.text())) {
      throw call.error("this subcircuit calls itself");
    } else if (beingDefined.size() > Limits.NESTING) {
      throw call.error("past the limit of " + Limits.NESTING + " on nesting");
    }
    NamedWires wires = new NamedWires(names(block.head.subList(3, block.head.size() - 1)));
    List<Operation.Use> uses = new ArrayList<>();
    Lines body = block.body.copy();
    for (List<Token> line = nextGate(body); !line.isEmpty(); line = nextGate(body)) {
      uses.add(gate(line, wires));
    }
    Operation operation = Operation.sequence(block.head.get(1), wires.size(), uses);
    beingDefined.remove(call.text());
    defined.put(call.text(), operation);
    return operation;
  }

  /** A line is NAME, perhaps inverted or with (ANGLE), perhaps ^COUNT, and then the operands. */
  private Operation.Use gate(List<Token> line, NamedWires wires) {
    if (line.size() > 1 && line.get(1).is("(")) {
      return rotation(line, wires);
    }
    Token name = line.get(0);
    List<Token> operands = names(line.subList(1, line.size()));
    int power = 1;
    int caret = name.text().lastIndexOf('^');
    if (caret > 0 && !subcircuits.containsKey(name.text())) {
      power = name.part(caret + 1, name.text().length()).natural();
      name = name.part(0, caret);
    }
    Token upright = subcircuits.containsKey(name.text()) ? name : withoutDagger(name);
    Block block = subcircuits.get(upright.text());
    Operation operation =
        block == null
            ? QcGates.named(upright, operands.size())
            : QcGates.alone(subcircuit(upright, block), upright, operands.size());
    return wires.use(operation, upright, operands, upright.is(name.text()) ? power : -power);
  }

  /** Letters invert only a gate of one letter, so that fred stays what it is. */
  private static Token withoutDagger(Token name) {
    for (String dagger : DAGGERS) {
      int rest = name.text().length() - dagger.length();
      boolean fits = Character.isLetter(dagger.charAt(0)) ? rest == 1 : rest > 0;
      if (fits && name.text().regionMatches(true, rest, dagger, 0, dagger.length())) {
        return name.part(0, rest);
      }
    }
    return name;
  }

  private Operation.Use rotation(List<Token> line, NamedWires wires) {
    int close = 2;
    while (close < line.size() && !line.get(close).is(")")) {
      close++;
    }
    if (close == 2 || close == line.size()) {
      throw line.get(1).error("expected an angle in brackets, as in Rz(pi/8)");
    }
    Token angle = Lines.betweenCommas(line.subList(2, close)).get(0);
    if (Lines.betweenCommas(line.subList(2, close)).size() > 1) {
      throw angle.error("expected one angle, with a point for its decimals");
    }
    List<Token> rest = line.subList(close + 1, line.size());
    boolean repeated = !rest.isEmpty() && rest.get(0).text().startsWith("^");
    int power = repeated ? rest.get(0).part(1, rest.get(0).text().length()).natural() : 1;
    List<Token> operands = names(rest.subList(repeated ? 1 : 0, rest.size()));
    Token name = line.get(0);
    firstRotation = firstRotation == null ? name : firstRotation;
    Operation operation =
        QcGates.rotation(name, angles.read(QcGates.angle(angle), angle), operands.size());
    return wires.use(operation, name, operands, power);
  }

  private List<Token> names(List<Token> tokens) {
    return spaced ? Lines.betweenCommas(tokens) : tokens;
  }
}
