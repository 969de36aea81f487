package org.dyadcert.format.revlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dyadcert.format.model.Marks;
import org.dyadcert.format.model.MarksBuilder;
import org.dyadcert.io.Token;

/** The lines of a .qc or .tfc file that declare and mark its wires. */
final class QcHeader {
  private static final List<String> KEYS = List.of(".v", ".i", ".o", ".c", ".ol");

  private final Map<String, List<Token>> lines = new HashMap<>();

  static boolean isKey(Token first) {
    return KEYS.contains(first.lowerCase());
  }

  void add(List<Token> line) {
    if (lines.put(line.get(0).lowerCase(), line) != null) {
      throw line.get(0).error("this header is given twice");
    }
  }

  /** Whether .v separates its names by commas, and has spaces within one of them. */
  boolean suggestsSpacedNames() {
    int names = entries(".v", true).size();
    return names > 1 && names < entries(".v", false).size();
  }

  /** With {@code spaced}, commas alone separate names. */
  NamedWires wires(Token begin, boolean spaced) {
    if (entries(".v", spaced).isEmpty()) {
      throw begin.error("no .v line declares the wires");
    }
    return new NamedWires(entries(".v", spaced));
  }

  Marks marks(NamedWires wires, boolean spaced) {
    MarksBuilder marks = new MarksBuilder();
    List<Integer> inputs = listed(".i", wires, spaced);
    List<Integer> outputs = listed(".o", wires, spaced);
    if (lines.containsKey(".i")) {
      marks.inputs().list(inputs, key(".i"));
    }
    if (!entries(".o", spaced).isEmpty()) {
      marks.outputs().list(outputs, key(".o"));
    }
    constants(new HashSet<>(inputs), wires.size(), marks);
    marks.outputs().label(outputLabels(outputs, wires.size()));
    return marks.build(wires.size());
  }

  /** The wires on a line, or all if it is missing. An empty .o says nothing either. */
  private List<Integer> listed(String key, NamedWires wires, boolean spaced) {
    List<Integer> places = new ArrayList<>();
    for (Token name : entries(key, spaced)) {
      places.add(wires.placeOf(name));
    }
    if (places.isEmpty() && (key.equals(".o") || !lines.containsKey(key))) {
      for (int wire = 0; wire < wires.size(); wire++) {
        places.add(wire);
      }
    }
    return places;
  }

  private void constants(Set<Integer> inputs, int wires, MarksBuilder marks) {
    List<Token> values = entries(".c", false);
    int used = 0;
    for (int wire = 0; wire < wires && used < values.size(); wire++) {
      if (!inputs.contains(wire)) {
        Token value = values.get(used++);
        if (!value.is("0") && !value.is("1")) {
          throw value.error("a constant is 0 or 1");
        }
        marks.inputs().mark(wire, value.text().charAt(0), value);
      }
    }
    int missing = wires - inputs.size();
    if (!values.isEmpty() && values.size() != missing) {
      marks.contradict(
          key(".c"),
          "this gives "
              + values.size()
              + " constant(s), but .i leaves out "
              + missing
              + " wire(s)");
    }
  }

  /** By wire. Labels that do not fit their list are dropped, as they mean nothing. */
  private List<String> outputLabels(List<Integer> listed, int wires) {
    List<Token> labels = entries(".ol", entries(".ol", false).size() != listed.size());
    if (labels.isEmpty() || labels.size() != listed.size()) {
      return List.of();
    }
    List<String> byWire = new ArrayList<>(Collections.nCopies(wires, ""));
    for (int k = 0; k < listed.size(); k++) {
      byWire.set(listed.get(k), Lines.unquoted(labels.get(k).text()));
    }
    return byWire;
  }

  private Token key(String key) {
    return Objects.requireNonNull(lines.get(key)).get(0);
  }

  private List<Token> entries(String key, boolean spaced) {
    List<Token> line = lines.get(key);
    List<Token> entries = line == null ? List.of() : line.subList(1, line.size());
    return spaced ? Lines.betweenCommas(entries) : entries;
  }
}
