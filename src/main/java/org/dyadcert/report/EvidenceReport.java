package org.dyadcert.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.limits.Budget;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.verify.Observables;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.State;
import org.jspecify.annotations.Nullable;

/** Puts the evidence for "different" into words. */
final class EvidenceReport {
  private static final int WITNESSES_SHOWN = 3;
  private static final int WIRES_SPELLED = 64;
  private static final int CHARACTERS_SHOWN = 200;

  private final CircuitFile left;
  private final CircuitFile right;
  private final Question question;
  private final Evidence.@Nullable Reduction reduction;

  /** The names of what the evidence compares. */
  private final String first;

  private final String second;
  private final List<String> lines = new ArrayList<>();

  private EvidenceReport(Evidence evidence, CircuitFile left, CircuitFile right) {
    this.left = left;
    this.right = right;
    question = evidence.question();
    reduction = evidence.reduction();
    first =
        reduction == null ? left.name() : reduction.inverseFirst() ? "the identity" : "the core";
    second =
        reduction == null ? right.name() : reduction.inverseFirst() ? "the core" : "the identity";
  }

  static List<String> of(Evidence evidence, CircuitFile left, CircuitFile right) {
    EvidenceReport report = new EvidenceReport(evidence, left, right);
    report.reduction();
    report.grounds(evidence.grounds());
    if (evidence.question().allowed().anyPermutation() && !evidence.inputs().isEmpty()) {
      report.lines.add(
          "no order of the outputs fits the whole states of the "
              + evidence.inputs().size()
              + " input(s) in the refutation");
    }
    return report.lines;
  }

  private void reduction() {
    if (reduction != null) {
      Circuit core = new Circuit(question.wires(), reduction.core());
      lines.add(
          "the circuits are too wide to simulate; a certificate reduces their difference to the core "
              + StringUtils.abbreviate(
                  core.size() == 0 ? "(no gates)" : core.toString(), CHARACTERS_SHOWN));
    }
  }

  private void grounds(Evidence.Grounds grounds) {
    if (grounds instanceof Evidence.Amplitudes amplitudes) {
      if (amplitudes.witnesses().isEmpty()) {
        lines.add(
            "one circuit has an odd number of H gates and the other an even number, so only one has rational entries");
      }
      witnesses(amplitudes.witnesses(), "amplitude");
    } else if (grounds instanceof Evidence.Remainders remainders) {
      if (question.allowed().anyPermutation() || question.allowed().measured().isPresent()) {
        input(state(remainders.witnesses().get(0).input()));
        lines.add("  the single wires show 1 with different probabilities in the two circuits");
      } else {
        witnesses(remainders.witnesses(), "residue");
      }
      lines.add("this was computed modulo 2^61-1, since the exact amplitudes are too long");
    } else if (grounds instanceof Evidence.Probabilities probabilities) {
      shown(probabilities.outcomes()).forEach(this::outcome);
    } else if (grounds instanceof Evidence.Expectation expectation) {
      expectation(expectation);
    } else {
      lines.add("the refutation has a certificate that the circuits are equal with that phase");
    }
  }

  private static <T> List<T> shown(List<T> witnesses) {
    return witnesses.subList(0, Math.min(WITNESSES_SHOWN, witnesses.size()));
  }

  private <N> void witnesses(List<Evidence.Witness<N>> witnesses, String noun) {
    BitSet previous = null;
    for (Evidence.Witness<N> witness : shown(witnesses)) {
      if (!witness.input().equals(previous)) {
        input(state(witness.input()));
      }
      previous = witness.input();
      Optional<String> one =
          reduction == null
              ? basisOutput(
                  Circuit.concat(question.left().gates(), question.allowed().suffix()),
                  witness.input())
              : Optional.empty();
      Optional<String> other =
          one.isPresent() ? basisOutput(question.right().gates(), witness.input()) : one;
      if (one.isPresent() && other.isPresent()) {
        lines.add("  " + first + " gives the output " + one.get());
        lines.add("  " + second + " gives the output " + other.get());
      } else {
        lines.add("  the output " + state(witness.output()));
        values(noun, witness.left(), witness.right());
      }
    }
  }

  private void outcome(Evidence.Outcome outcome) {
    Input input = outcome.input();
    input(
        input.isBasis()
            ? state(input.first())
            : "("
                + state(input.first())
                + (input.imaginary() ? " + i" : " + ")
                + state(input.second())
                + ")/sqrt(2)");
    StringBuilder bits = new StringBuilder();
    outcome.wires().stream().forEach(wire -> bits.append(outcome.ones().get(wire) ? 1 : 0));
    lines.add("  the outcome " + brief(bits) + " on the wires " + brief(outcome.wires()));
    values("probability", outcome.left(), outcome.right());
  }

  private void expectation(Evidence.Expectation expectation) {
    StringJoiner factors = new StringJoiner(" ");
    Pauli observable = expectation.observable();
    for (int wire = observable.nextWire(0); wire >= 0; wire = observable.nextWire(wire + 1)) {
      factors.add(Observables.letter(observable, wire) + "" + wire);
    }
    BitSet input = expectation.input();
    lines.add(
        "from "
            + place(expectation.cut())
            + ", the way round through one circuit and back through the other");
    lines.add(
        "  changes the observable "
            + brief(factors)
            + (input == null ? "" : " on the state " + state(input)));
    lines.add("  its overlap with itself is " + brief(expectation.value()) + ", and not 1");
  }

  /** A cut in the miter, whose second half is the right circuit backwards. */
  private String place(int cut) {
    int fromEnd =
        question.left().size() + question.allowed().suffix().size() + question.right().size() - cut;
    if (cut == 0 || fromEnd == 0) {
      return "the input";
    } else if (cut < left.circuit().size()) {
      return "the point before " + left.placeOf(cut);
    }
    return fromEnd < right.circuit().size()
        ? "the point before " + right.placeOf(fromEnd)
        : "the output";
  }

  private void input(String state) {
    lines.add(
        "on the input " + state + (question.wires() <= WIRES_SPELLED ? " (wire 0 first):" : ":"));
  }

  private void values(String noun, Object ofLeft, Object ofRight) {
    lines.add("  has the " + noun + " " + brief(ofLeft) + " in " + first);
    lines.add("  and the " + noun + " " + brief(ofRight) + " in " + second);
  }

  /** The whole output, if that is a basis state with some phase. */
  private Optional<String> basisOutput(List<Gate> gates, BitSet input) {
    Optional<State> output = new Simulator(1 << 8, 10_000_000, Budget.untimed()).run(gates, input);
    if (output.isEmpty() || output.get().size() > 1) {
      return Optional.empty();
    }
    String factor = output.get().amplitude(output.get().first()).toString();
    return Optional.of(
        (factor.equals("1") ? "" : factor.equals("-1") ? "-" : factor + "*")
            + state(output.get().first()));
  }

  private static String brief(Object value) {
    return StringUtils.abbreviateMiddle(value.toString(), "...", 4 * CHARACTERS_SHOWN);
  }

  private String state(BitSet basis) {
    return question.wires() <= WIRES_SPELLED
        ? "|" + State.spell(basis, question.wires()) + ">"
        : "|1 on the wires " + StringUtils.abbreviate(basis.toString(), 2 * CHARACTERS_SHOWN) + ">";
  }
}
