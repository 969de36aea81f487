package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.gates.GateCollector;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MarksBuilder;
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
  private final List<String> notes = new ArrayList<>();
  private final Map<String, List<Token>> headers = new HashMap<>();

  private RealReader(Source source) {
    this.lines = new Lines(source, false);
  }

  public static CircuitFile read(Source source, boolean roundAngles) {
    RealReader reader = new RealReader(source);
    NamedWires wires = reader.header();
    Layout layout = Layout.named(wires.names(), reader.marks(wires.size()));
    RealGates gates = new RealGates(wires, roundAngles);
    reader.body(gates);
    return gates.finish(source, layout, reader.notes);
  }

  private NamedWires header() {
    List<Token> line = lines.next(".begin");
    for (; !line.get(0).lowerCase().equals(".begin"); line = lines.next(".begin")) {
      String key = line.get(0).lowerCase();
      if (key.equals(".define")) {
        // These explain a library's gates by V gates. A gate's own name decides, as in RevLib.
        while (!line.get(0).lowerCase().equals(".enddefine")) {
          line = lines.next(".enddefine");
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

  private Marks marks(int wires) {
    MarksBuilder marks = new MarksBuilder();
    String constants = characters(".constants", wires);
    String garbage = characters(".garbage", wires);
    for (int wire = 0; wire < wires; wire++) {
      if (constants.charAt(wire) != '-') {
        marks.inputs().mark(wire, constants.charAt(wire), key(".constants"));
      }
      if (garbage.charAt(wire) == '1') {
        marks.outputs().mark(wire, Boundary.GARBAGE, key(".garbage"));
      }
    }
    List<String> inputs = labels(".inputs", wires);
    List<String> outputs = labels(".outputs", wires);
    marks.inputs().label(inputs);
    marks.outputs().label(outputs);
    List<Integer> order = garbage.contains("1") ? List.of() : OutputLabels.order(inputs, outputs);
    if (!order.isEmpty()) {
      marks.outputs().list(order, key(".outputs"));
    }
    return marks.build(wires);
  }

  private Token key(String header) {
    return Objects.requireNonNull(headers.get(header)).get(0);
  }

  /** None, unless there is one for each wire. */
  private List<String> labels(String header, int wires) {
    List<Token> line = headers.getOrDefault(header, List.of());
    List<String> labels = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      labels.add(Lines.unquoted(line.get(i).text()));
    }
    if (labels.isEmpty() || labels.size() == wires) {
      return labels;
    }
    notes.add(
        "note: "
            + key(header).source().name()
            + ":"
            + key(header).line()
            + ": dropped the labels of "
            + header
            + ", which are "
            + labels.size()
            + " for "
            + wires
            + " wires; put a label with spaces in quotes");
    return List.of();
  }

  private String characters(String header, int wires) {
    List<Token> line = headers.getOrDefault(header, List.of());
    StringBuilder marks = new StringBuilder();
    for (int i = 1; i < line.size(); i++) {
      marks.append(line.get(i).text());
    }
    if (marks.isEmpty()) {
      return "-".repeat(wires);
    } else if (marks.length() != wires || !StringUtils.containsOnly(marks, "-01")) {
      throw line.get(1).error("expected one of -, 0 and 1 for each of the " + wires + " wires");
    }
    return marks.toString();
  }

  private void body(RealGates gates) {
    List<Token> line = lines.next(".end");
    for (; !line.get(0).lowerCase().equals(".end"); line = lines.next(".end")) {
      gates.add(line.get(0), line.subList(1, line.size()));
    }
    requireEndOf(line);
    List<Token> rest = lines.next();
    if (!rest.isEmpty()) {
      throw rest.get(0).error("text after .end");
    }
  }

  private static void requireEndOf(List<Token> line) {
    if (line.size() > 1) {
      throw line.get(1).error("text after " + line.get(0).text());
    }
  }
}
