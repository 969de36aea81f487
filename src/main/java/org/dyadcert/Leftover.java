package org.dyadcert;

import java.util.List;
import org.dyadcert.report.LeftoverReport;

/**
 * The gates that did not cancel, in a claim that is different or undecided. They say where to look,
 * and are no part of the evidence.
 *
 * @param wires the number of wires that they act on
 * @param leftGates how many there are in the left circuit
 * @param rightGates how many there are in the right circuit
 * @param leftLines their lines in the left file, increasing; empty for a circuit made in code
 * @param rightLines their lines in the right file
 */
public record Leftover(
    int wires, int leftGates, int rightGates, List<Integer> leftLines, List<Integer> rightLines) {
  /** Copies the lists. */
  public Leftover {
    leftLines = List.copyOf(leftLines);
    rightLines = List.copyOf(rightLines);
  }

  static Leftover of(LeftoverReport report) {
    return new Leftover(
        report.wires(),
        report.left().places().size(),
        report.right().places().size(),
        report.left().sourceLines(),
        report.right().sourceLines());
  }
}
