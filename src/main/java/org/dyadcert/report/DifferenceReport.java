package org.dyadcert.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.format.model.Boundary;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.prove.goal.Decision;
import org.dyadcert.prove.miter.Leftovers;
import org.dyadcert.refute.Evidence;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;

/** Says where two circuits differ, so that a person can act on it. */
public final class DifferenceReport {
  private static final int GATES_SHOWN = 8;
  private static final int WITNESSES_SHOWN = 3;
  private static final int WIRES_SPELLED = 64;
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

  public static List<String> of(Decision.Different different, CircuitFile left, CircuitFile right) {
    DifferenceReport report = new DifferenceReport(left, right, different.evidence());
    report.witnesses();
    Leftovers leftovers = different.leftovers();
    report.gates("gates that did not cancel:", leftovers.left(), leftovers.right());
    report.gates(
        "H gates on their wires that may be misplaced:",
        leftovers.leftHadamards(),
        leftovers.rightHadamards());
    report.marks();
    return report.lines;
  }

  private void witnesses() {
    Evidence.Reduction reduction = evidence.reduction();
    if (evidence.witnesses().isEmpty()) {
      lines.add(
          "one circuit has an odd number of H gates and the other an even number, so only one has rational entries");
    } else if (reduction != null) {
      Circuit core = new Circuit(evidence.question().wires(), reduction.core());
      lines.add(
          "the circuits are too wide to simulate; a certificate reduces their difference to the core "
              + StringUtils.abbreviate(
                  core.size() == 0 ? "(no gates)" : core.toString(), CHARACTERS_SHOWN));
    }
    String first =
        reduction == null ? left.name() : reduction.inverseFirst() ? "the identity" : "the core";
    String second =
        reduction == null ? right.name() : reduction.inverseFirst() ? "the core" : "the identity";
    for (Evidence.Witness witness :
        evidence.witnesses().subList(0, Math.min(WITNESSES_SHOWN, evidence.witnesses().size()))) {
      lines.add(
          "on the input "
              + state(witness.input())
              + (evidence.question().wires() <= WIRES_SPELLED ? " (wire 0 first):" : ":"));
      Optional<String> one =
          reduction == null
              ? basisOutput(evidence.question().left(), witness.input())
              : Optional.empty();
      Optional<String> other =
          one.isPresent() ? basisOutput(evidence.question().right(), witness.input()) : one;
      if (one.isPresent() && other.isPresent()) {
        lines.add("  " + first + " gives the output " + one.get());
        lines.add("  " + second + " gives the output " + other.get());
      } else {
        lines.add("  the output " + state(witness.output()));
        lines.add("  has the amplitude " + brief(witness.left()) + " in " + first);
        lines.add("  and the amplitude " + brief(witness.right()) + " in " + second);
      }
    }
    if (evidence.question().allowed().anyPermutation() && !evidence.witnesses().isEmpty()) {
      lines.add(
          "no order of the outputs fits the whole states of the "
              + evidence.witnesses().size()
              + " input(s) in the refutation");
    }
  }

  private Optional<String> basisOutput(Circuit circuit, BitSet input) {
    return new Simulator(1 << 8, 10_000_000, Budget.untimed())
        .run(circuit.gates(), input)
        .filter(state -> state.support().size() == 1)
        .map(
            state -> {
              BitSet basis = state.support().iterator().next();
              return (!state.amplitude(basis).equals(Cyclotomic.ONE) ? "-" : "") + state(basis);
            });
  }

  private static String brief(Cyclotomic amplitude) {
    return StringUtils.abbreviateMiddle(amplitude.toString(), "...", 4 * CHARACTERS_SHOWN);
  }

  private String state(BitSet basis) {
    int wires = evidence.question().wires();
    return wires <= WIRES_SPELLED
        ? "|" + State.spell(basis, wires) + ">"
        : "|1 on the wires " + StringUtils.abbreviate(basis.toString(), 2 * CHARACTERS_SHOWN) + ">";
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
      List<String> marks = file.layout().marks().kinds();
      if (!marks.isEmpty()) {
        lines.add(
            "the " + String.join(" and ", marks) + " of " + file.name() + " were not applied");
      }
      zeros.addAll(file.layout().marks().inputs().wiresIn(Boundary.ZERO));
    }
    if (!evidence.question().ancillas().containsAll(zeros)) {
      lines.add("the constant 0s imply --ancillas " + StringUtils.join(zeros, ','));
    }
  }
}
