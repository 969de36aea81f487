package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.refute.verify.CutMiter;
import org.dyadcert.refute.verify.RotationForm;

/**
 * Opens the miter where little is left of it. From a cut at the place where two circuits differ,
 * all that comes before cancels by itself, and so does all that comes after.
 */
public final class Cuts {
  /** A tableau takes quadratic memory. */
  private static final int MAX_WIRES = 20_000;

  private final Question question;
  private final Budget budget;
  private final Map<Integer, CutMiter> opened = new TreeMap<>();

  /** The question is one that it {@link #takes}. */
  public Cuts(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
    // From the input, what is left ends at the last difference. From the output, it starts at the
    // first.
    int size = question.left().size();
    int last = leftOver(open(0)).previousSetBit(size - 1) + 1;
    int first = leftOver(open(size)).nextSetBit(0);
    first = first < 0 ? size : Math.min(first, size);
    if (best().form().size() > 0) {
      open(last);
      open(first);
      open((first + last) / 2);
    }
  }

  public static boolean takes(Question question) {
    return question.wires() <= MAX_WIRES && RotationForm.takes(question.miter());
  }

  private CutMiter open(int cut) {
    return opened.computeIfAbsent(cut, key -> new CutMiter(question, cut, budget));
  }

  /** The miters that were opened, with the fewest rotations first. */
  public List<CutMiter> fewestFirst() {
    List<CutMiter> miters = new ArrayList<>(opened.values());
    miters.sort(Comparator.comparingInt(miter -> miter.form().size()));
    return miters;
  }

  private CutMiter best() {
    return fewestFirst().get(0);
  }

  /** The places in {@link Question#miter} of the gates whose rotations are left. */
  private BitSet leftOver(CutMiter miter) {
    BitSet places = new BitSet();
    for (RotationForm.Rotation rotation : miter.form().rotations()) {
      places.set(place(miter, rotation.first()));
      places.set(place(miter, rotation.last()));
    }
    return places;
  }

  private int place(CutMiter miter, int afterCut) {
    return (afterCut + miter.cut()) % (question.left().size() + question.right().size());
  }

  /**
   * The places in {@link Question#miter} of the gates that are left at the best cut: those with a
   * rotation, and those that act just where the Clifford after the rotations does.
   */
  public BitSet suspects() {
    CutMiter best = best();
    Span moved = Span.movedBy(best.form().clifford());
    BitSet whole = new BitSet();
    BitSet partly = new BitSet();
    RotationForm form = new RotationForm(question.wires());
    List<Gate> gates = moved.isEmpty() ? List.of() : CutMiter.gates(question, best.cut());
    for (int at = 0; at < gates.size(); at++) {
      budget.checkTime();
      Gate gate = gates.get(at);
      int inside = 0;
      for (int wire : gate.wires()) {
        inside += moved.contains(axis(gate, wire, form.clifford())) ? 1 : 0;
      }
      whole.set(place(best, at), inside > 0 && inside == gate.width());
      partly.set(place(best, at), inside > 0);
      form.append(gate);
    }
    BitSet suspects = leftOver(best);
    suspects.or(whole.isEmpty() ? partly : whole);
    return suspects;
  }

  /** What a gate turns about on one of its wires. Up to a Pauli, an h is a turn about Y. */
  private static Pauli axis(Gate gate, int wire, Tableau frame) {
    return gate.kind() == Gate.Kind.H
        ? frame.x(wire).times(frame.z(wire))
        : wire == gate.target() ? frame.x(wire) : frame.z(wire);
  }
}
