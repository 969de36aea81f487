package org.dyadcert.matching;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;

/**
 * Two circuits on common wire numbers, which are LEFT's, and the claim to be made about them.
 *
 * @param allowed what the caller allows, and what the marks add to that
 * @param notes notes and warnings on the way that they were matched
 */
public record MatchedPair(
    CircuitFile left,
    CircuitFile right,
    Relaxation allowed,
    MatchReport report,
    List<String> notes) {

  /**
   * Matches by the marks, or else by the map, or else by position.
   *
   * @param map see {@link WireMap}; "" for none
   */
  public static MatchedPair of(
      CircuitFile left, CircuitFile right, Relaxation flags, String map, boolean asMarked) {
    if (asMarked && !map.isEmpty()) {
      throw new BadInputException(
          "--map and --as-marked both say how the wires match; give one of them");
    }
    int wires = Math.max(left.circuit().wires(), right.circuit().wires());
    requireWires("--ancillas", flags.ancillas(), wires);
    requireWires(
        "--measured",
        flags.measured().orElse(List.of()),
        asMarked ? right.circuit().wires() : wires);
    return asMarked ? MarkedClaim.of(left, right, flags) : unmarked(left, right, flags, map);
  }

  private static MatchedPair unmarked(
      CircuitFile left, CircuitFile right, Relaxation flags, String map) {
    MatchReport report = MatchReport.BY_POSITION;
    CircuitFile mapped = right;
    if (!map.isEmpty()) {
      int[] image = WireMap.image(map, left, right);
      mapped = right.renumbered(image);
      report = MatchReport.ofMap(left, right, image);
    }
    List<String> notes = new ArrayList<>();
    int extra = left.circuit().wires() - mapped.circuit().wires();
    if (extra != 0) {
      notes.add(
          "note: "
              + (extra > 0 ? right : left).name()
              + " is narrower, and was padded with "
              + Math.abs(extra)
              + " idle wire(s) at the end");
    }
    if (map.isEmpty() && WireMap.namesDisagree(left, right)) {
      notes.add(
          "warning: the files declare the same wire names in different orders; wires match by"
              + " position, and --map names matches them by name");
    }
    for (String conflict : FlagConflicts.of(left, mapped, flags)) {
      notes.add("warning: " + conflict);
    }
    List<String> unapplied = UnappliedMarks.of(left, right, mapped, flags, notes);
    return new MatchedPair(left, mapped, flags, report.without(unapplied), notes);
  }

  private static void requireWires(String flag, List<Integer> given, int wires) {
    for (int wire : given) {
      if (wire < 0 || wire >= wires) {
        throw new BadInputException(
            flag + ": " + wire + " is out of range: the wires are 0 to " + (wires - 1));
      }
    }
  }

  public int wires() {
    return Math.max(left.circuit().wires(), right.circuit().wires());
  }
}
