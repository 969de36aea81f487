package org.dyadcert.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.refute.Evidence;

/** Says how two circuits differ, and which marks of their files may explain that. */
public final class DifferenceReport {
  private final CircuitFile left;
  private final CircuitFile right;
  private final Evidence evidence;
  private final List<String> lines = new ArrayList<>();

  private DifferenceReport(CircuitFile left, CircuitFile right, Evidence evidence) {
    this.left = left;
    this.right = right;
    this.evidence = evidence;
  }

  public static List<String> of(Evidence evidence, CircuitFile left, CircuitFile right) {
    DifferenceReport report = new DifferenceReport(left, right, evidence);
    report.lines.addAll(EvidenceReport.of(evidence, left, right));
    report.marks();
    return report.lines;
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
