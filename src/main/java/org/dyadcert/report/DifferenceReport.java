package org.dyadcert.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.refute.Evidence;

/** Says where two circuits differ, so that a person can act on it. */
public final class DifferenceReport {
  private static final int GATES_SHOWN = 8;
  private static final int CHARACTERS_SHOWN = 200;

  private final CircuitFile left;
  private final CircuitFile right;
  private final Evidence evidence;
  private final List<String> lines = new ArrayList<>();

  private DifferenceReport(CircuitFile left, CircuitFile right, Evidence evidence) {
    this.left = left;
    this.right = right;
    this.evidence = evidence;
  }

  public static List<String> of(
      Evidence evidence, Leftovers leftovers, CircuitFile left, CircuitFile right) {
    DifferenceReport report = new DifferenceReport(left, right, evidence);
    report.lines.addAll(EvidenceReport.of(evidence, left, right));
    report.gates("gates that did not cancel:", leftovers.left(), leftovers.right());
    report.gates(
        "H gates on their wires that may be misplaced:",
        leftovers.leftHadamards(),
        leftovers.rightHadamards());
    report.marks();
    return report.lines;
  }

  private void gates(String title, List<Integer> ofLeft, List<Integer> ofRight) {
    if (ofLeft.size() + ofRight.size() > 0) {
      lines.add(title);
      gates(left, ofLeft);
      gates(right, ofRight);
    }
  }

  private void gates(CircuitFile file, List<Integer> all) {
    // The swaps that were appended for an order of the outputs stand in no file.
    List<Integer> places = all.stream().filter(place -> place < file.circuit().size()).toList();
    for (int place : places.subList(0, Math.min(GATES_SHOWN, places.size()))) {
      String gate = file.spell(file.circuit().gates().get(place));
      lines.add("  " + file.placeOf(place) + ": " + StringUtils.abbreviate(gate, CHARACTERS_SHOWN));
    }
    if (places.size() > GATES_SHOWN) {
      lines.add("  and " + (places.size() - GATES_SHOWN) + " more in " + file.name());
    }
  }

  private void marks() {
    SortedSet<Integer> zeros = new TreeSet<>();
    for (CircuitFile file : List.of(left, right)) {
      zeros.addAll(file.layout().marks().inputs().wiresIn(Boundary.ZERO));
    }
    if (!evidence.question().ancillas().containsAll(zeros)) {
      lines.add("the constant 0s imply --ancillas " + StringUtils.join(zeros, ','));
    }
    if (evidence.question().allowed().measured().isEmpty()
        && !left.layout().measurements().isEmpty()
        && !right.layout().measurements().isEmpty()) {
      lines.add("both files measure: --as-marked compares only the probabilities of their bits");
    }
  }
}
