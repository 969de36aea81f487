package org.dyadcert.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.Source;

/**
 * How the wires of two files were matched. It has nothing to say of unmarked files that match by
 * position.
 *
 * @param lines for a person
 * @param fields the same in full, as maps, lists and strings for JSON
 */
public record MatchReport(List<String> lines, Map<String, Object> fields) {
  public static final MatchReport BY_POSITION =
      new MatchReport(List.of(), Map.of("by", "position"));

  private static final String NOT_APPLIED = "notApplied";
  private static final int SHOWN = 64;

  static MatchReport ofMap(CircuitFile left, CircuitFile right, int[] image) {
    MatchReport report =
        new MatchReport(new ArrayList<>(), new LinkedHashMap<>(Map.of("by", "map")));
    List<String> partners = new ArrayList<>();
    for (int wire : image) {
      partners.add(
          wire < left.circuit().wires()
              ? left.layout().wireNames().get(wire)
              : "(idle " + wire + ")");
    }
    report.pairs("wires", "matched by --map, left = right: ", partners, right.layout().wireNames());
    report.fields.put("rightWires", List.of(ArrayUtils.toObject(image)));
    return report;
  }

  static MatchReport ofMarks(Terminals left, Terminals right, int[] image, boolean measured) {
    MatchReport report =
        new MatchReport(new ArrayList<>(), new LinkedHashMap<>(Map.of("by", "marks")));
    report.lines.add(
        "matched by the files' marks, left = right, to compare "
            + (measured
                ? "the probabilities of measuring the outputs:"
                : "the operators up to a global phase:"));
    report.fields.put("compares", measured ? "probabilities" : "operators");
    report.pairs("inputs", "  inputs: ", names(left, left.inputs), names(right, right.inputs));
    report.pairs("outputs", "  outputs: ", names(left, left.outputs), names(right, right.outputs));
    report.rest("left", left);
    report.rest("right", right);
    List<Integer> numbers = List.of(ArrayUtils.toObject(image));
    report.fields.put("rightWires", numbers);
    if (!Relaxation.NONE.withPermutation(numbers).permutation().isEmpty()) {
      report.lines.add(
          "  in the claim, the right file's wires have the numbers " + shortened(numbers));
    }
    return report;
  }

  /** With lines on the marks that were not applied. */
  MatchReport without(List<String> unapplied) {
    if (unapplied.isEmpty()) {
      return this;
    }
    MatchReport report = new MatchReport(new ArrayList<>(lines), new LinkedHashMap<>(fields));
    report.lines.addAll(unapplied);
    report.fields.put(NOT_APPLIED, unapplied);
    return report;
  }

  public boolean leavesOutMarks() {
    return fields.containsKey(NOT_APPLIED);
  }

  private void pairs(String key, String title, List<String> ones, List<String> others) {
    List<String> shown = new ArrayList<>();
    List<Map<String, String>> pairs = new ArrayList<>();
    for (int k = 0; k < ones.size(); k++) {
      shown.add(ones.get(k) + " = " + others.get(k));
      pairs.add(new TreeMap<>(Map.of("left", ones.get(k), "right", others.get(k))));
    }
    lines.add(title + shortened(shown));
    fields.put(key, pairs);
  }

  /** The wires of one file that are no free inputs, or no kept outputs. */
  private void rest(String which, Terminals side) {
    List<Integer> ones = side.marks.inputs().wiresIn(Boundary.ONE);
    List<Integer> zeros = side.constants();
    zeros.removeAll(new HashSet<>(ones));
    Map<String, Object> groups = new LinkedHashMap<>();
    group(groups, "startIn0", which + " wires that start in 0", names(side, zeros));
    group(
        groups,
        "startIn1",
        which + " wires that start in 1, each an ancilla behind an x",
        names(side, ones));
    group(
        groups,
        "endIn0",
        which + " wires marked to end in 0",
        names(side, side.endingIn(Boundary.ZERO)));
    group(
        groups,
        "endIn1",
        which + " wires marked to end in 1, each before an x",
        names(side, side.endingIn(Boundary.ONE)));
    group(groups, "garbage", which + " garbage", names(side, side.garbage()));
    fields.put(which, groups);
  }

  private void group(Map<String, Object> groups, String key, String title, List<String> names) {
    groups.put(key, names);
    if (!names.isEmpty()) {
      lines.add("  " + title + ": " + shortened(names));
    }
  }

  private static List<String> names(Terminals side, List<Integer> wires) {
    List<String> names = new ArrayList<>();
    for (int wire : wires) {
      names.add(side.file.layout().wireNames().get(wire));
    }
    return names;
  }

  private static String shortened(List<?> items) {
    String shown =
        Source.printable(StringUtils.join(items.subList(0, Math.min(SHOWN, items.size())), ", "));
    return items.isEmpty()
        ? "none"
        : items.size() <= SHOWN
            ? shown
            : shown + ", and " + (items.size() - SHOWN) + " more (--json has all)";
  }
}
