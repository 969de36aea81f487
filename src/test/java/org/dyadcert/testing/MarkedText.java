package org.dyadcert.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Gate;

/**
 * A small circuit with marks, which it writes by its own hand in each format. It shares no code
 * with the product's writers.
 *
 * @param gates h, and x or z under any controls
 * @param starts for each wire - for a free input, or 0 or 1
 * @param inputs the free inputs, in order
 * @param outputs the kept outputs, in order
 */
public record MarkedText(
    List<Gate> gates, String starts, List<Integer> inputs, List<Integer> outputs) {
  public static final List<String> FORMATS = List.of("qc", "real", "qasm", "quipper");

  /** Random marks of the kinds that the format holds, and no gates. */
  public static MarkedText random(Random random, String format, int wires, int free, int kept) {
    List<Integer> inputs = some(random, wires, free, !format.equals("real"));
    List<Integer> outputs = some(random, wires, kept, !format.equals("real") || kept == wires);
    StringBuilder starts = new StringBuilder();
    for (int wire = 0; wire < wires; wire++) {
      starts.append(
          inputs.contains(wire) ? '-' : format.equals("qasm") || random.nextBoolean() ? '0' : '1');
    }
    return new MarkedText(List.of(), starts.toString(), inputs, outputs);
  }

  private static List<Integer> some(Random random, int wires, int count, boolean anyOrder) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, wires).boxed().toList());
    Collections.shuffle(all, random);
    return anyOrder ? all.subList(0, count) : all.subList(0, count).stream().sorted().toList();
  }

  public MarkedText with(List<Gate> other) {
    return new MarkedText(other, starts, inputs, outputs);
  }

  public int wires() {
    return starts.length();
  }

  /** The wires are named by the prefix and their numbers, where the format has names. */
  public String text(String format, String prefix) {
    List<Integer> all = IntStream.range(0, wires()).boxed().toList();
    String name = prefix + "%d";
    return switch (format) {
      case "qc" ->
          ".v %s\n.i %s\n.o %s\n.c %s\nBEGIN\n%sEND\n"
              .formatted(
                  list(all, name, " "),
                  list(inputs, name, " "),
                  list(outputs, name, " "),
                  String.join(" ", starts.replace("-", "").split("")),
                  body(gate -> gate.kind() + " " + list(wiresOf(gate), name, " ")));
      case "real" ->
          ".variables %s\n.inputs %s\n.outputs %s\n.constants %s\n.garbage %s\n.begin\n%s.end\n"
              .formatted(
                  list(all, name, " "),
                  list(all, "v%d", " "),
                  list(all.stream().map(outputs::indexOf).toList(), "v%d", " "),
                  starts,
                  all.stream()
                      .map(wire -> outputs.contains(wire) ? "-" : "1")
                      .collect(Collectors.joining()),
                  body(
                      gate ->
                          gate.kind().name().replace('X', 't')
                              + " "
                              + list(wiresOf(gate), name, " ")));
      case "qasm" ->
          "// i %s %s\n// o %s\nOPENQASM 3.0;\nqubit[%d] q;\n%s\n%s"
              .formatted(
                  list(inputs, "%d", " "),
                  list(starting('0'), "%d", " "),
                  list(outputs, "%d", " "),
                  wires(),
                  list(starting('0'), "reset q[%d];", " "),
                  body(
                      gate ->
                          "ctrl @ ".repeat(gate.width() - 1)
                              + gate.toString().charAt(0)
                              + " "
                              + list(wiresOf(gate), "q[%d]", ",")
                              + ";"));
      default ->
          "Inputs: %s\n%s%s%s%sOutputs: %s\n"
              .formatted(
                  list(inputs, "%d:Qbit", ", "),
                  list(starting('0'), "QInit0(%d)\n", ""),
                  list(starting('1'), "QInit1(%d)\n", ""),
                  body(MarkedText::quipper),
                  list(
                      all.stream().filter(wire -> !outputs.contains(wire)).toList(),
                      "QDiscard(%d)\n",
                      ""),
                  list(outputs, "%d:Qbit", ", "));
    };
  }

  private static String quipper(Gate gate) {
    int last = gate.width() - 1;
    return "QGate[\"%s\"](%d) with controls=[%s]"
        .formatted(gate.kind(), gate.wire(last), list(wiresOf(gate).subList(0, last), "+%d", ","));
  }

  public List<Integer> starting(char value) {
    return IntStream.range(0, wires())
        .filter(wire -> starts.charAt(wire) == value)
        .boxed()
        .toList();
  }

  private String body(Function<Gate, String> line) {
    return gates.stream().map(gate -> line.apply(gate) + "\n").collect(Collectors.joining());
  }

  private static List<Integer> wiresOf(Gate gate) {
    return Arrays.stream(gate.wires()).boxed().toList();
  }

  private static String list(List<Integer> wires, String pattern, String separator) {
    return wires.stream()
        .map(wire -> String.format(Locale.ROOT, pattern, wire))
        .collect(Collectors.joining(separator));
  }
}
