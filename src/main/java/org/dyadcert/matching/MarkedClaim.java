package org.dyadcert.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;

/**
 * Makes the claim that two files' marks imply. RIGHT is renumbered so that its free inputs lie on
 * LEFT's, and every other wire is an ancilla, behind an x for a 1. A permutation takes LEFT's kept
 * outputs to RIGHT's. They are measured if anything is garbage or measured.
 */
final class MarkedClaim {
  private final Terminals left;
  private final Terminals right;
  private final int wires;
  private final int[] image;

  private MarkedClaim(Terminals left, Terminals right) {
    this.left = left;
    this.right = right;
    this.wires = Math.max(left.wires(), right.wires());
    this.image = ConstantPairing.image(left, right);
  }

  /** In the flags, ancillas are wires of LEFT, and measured wires are RIGHT's own. */
  static MatchedPair of(CircuitFile leftFile, CircuitFile rightFile, Relaxation flags) {
    Terminals left = new Terminals(leftFile);
    Terminals right = new Terminals(rightFile);
    List<String> notes = new ArrayList<>();
    new TerminalMatching(left, right, notes).match();
    return new MarkedClaim(left, right).under(flags, notes);
  }

  private MatchedPair under(Relaxation flags, List<String> notes) {
    Relaxation allowed =
        Relaxation.NONE.withAncillas(ancillas(flags)).withPhases(Relaxation.Phases.ANY);
    if (flags.measured().isPresent()) {
      if (!new HashSet<>(right.outputs).containsAll(flags.measured().get())) {
        throw new BadInputException(
            "--measured with --as-marked takes only kept outputs, as no other wire has a partner: "
                + right.hasOutputs());
      }
      allowed = allowed.withMeasured(renumbered(flags.measured().get()));
    } else if (left.measures()
        || right.measures()
        || !left.garbage().isEmpty()
        || !right.garbage().isEmpty()) {
      allowed = allowed.withMeasured(renumbered(right.outputs));
    }
    allowed =
        flags.anyPermutation()
            ? allowed.withAnyPermutation(true)
            : allowed.withPermutation(permutation());
    warnOfConflicts(flags, notes);
    MatchReport report = MatchReport.ofMarks(left, right, image, allowed.measured().isPresent());
    return new MatchedPair(
        withConstants(left), withConstants(right).renumbered(image), allowed, report, notes);
  }

  private List<Integer> ancillas(Relaxation flags) {
    List<Integer> ancillas = new ArrayList<>(flags.ancillas());
    Set<Integer> inputs = new HashSet<>(left.inputs);
    for (int wire = 0; wire < wires; wire++) {
      if (!inputs.contains(wire)) {
        ancillas.add(wire);
      }
    }
    return ancillas;
  }

  private List<Integer> renumbered(List<Integer> wiresOfRight) {
    List<Integer> renumbered = new ArrayList<>();
    for (int wire : wiresOfRight) {
      renumbered.add(image[wire]);
    }
    return renumbered;
  }

  /** A wire that is no kept output stays where it is if it can, so that few swaps are needed. */
  private List<Integer> permutation() {
    Map<Integer, Integer> to = new HashMap<>();
    Map<Integer, Integer> from = new HashMap<>();
    for (int k = 0; k < left.outputs.size(); k++) {
      to.put(left.outputs.get(k), image[right.outputs.get(k)]);
      from.put(image[right.outputs.get(k)], left.outputs.get(k));
    }
    List<Integer> permutation = new ArrayList<>();
    for (int wire = 0; wire < wires; wire++) {
      int vacant = wire;
      while (!to.containsKey(wire) && from.containsKey(vacant)) {
        vacant = from.getOrDefault(vacant, vacant);
      }
      permutation.add(to.getOrDefault(wire, vacant));
    }
    return permutation;
  }

  /** With an x before each wire that starts in 1, and after each that ends in 1 and is not kept. */
  private static CircuitFile withConstants(Terminals side) {
    return side.file.betweenNots(
        side.marks.inputs().wiresIn(Boundary.ONE), side.endingIn(Boundary.ONE));
  }

  private void warnOfConflicts(Relaxation flags, List<String> notes) {
    for (String conflict :
        FlagConflicts.of(left.file, Relaxation.NONE.withAncillas(flags.ancillas()))) {
      notes.add("warning: " + conflict + "; the mark was followed");
    }
    if (flags.anyPermutation()) {
      notes.add(
          "warning: --up-to-permutation contradicts the marks: any wire may stand for any output");
    }
  }
}
