package org.dyadcert.refute;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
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
  /** About what one wrong gate leaves. */
  private static final int LITTLE = 2;

  private static final int MAX_TRIES = 12;

  private final Question question;
  private final Budget budget;
  private final Map<Integer, CutMiter> opened = new TreeMap<>();

  /** The question is one that {@link RotationForm#takes}. */
  public Cuts(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
  }

  /** Whether the Clifford gates that are left at the output only move wires. */
  public boolean suggestsReordering() {
    Tableau clifford = open(question.left().size()).form().clifford();
    return IntStream.range(0, question.wires())
        .allMatch(
            wire -> {
              int source = clifford.z(wire).nextWire(0);
              return clifford.z(wire).equals(Pauli.z(source))
                  && clifford.x(wire).equals(Pauli.x(source));
            });
  }

  private CutMiter open(int cut) {
    return opened.computeIfAbsent(cut, key -> new CutMiter(askedAt(cut), cut, budget));
  }

  /** Where the ancillas need not be 0, a miter still shows which gates are left. */
  private Question askedAt(int cut) {
    return CutMiter.allows(question, cut) ? question : question.allowing(Relaxation.NONE);
  }

  /**
   * The cuts at the input and the output, and in each circuit at the first and the last difference
   * and between them. From the input, what is left reaches up to the last difference. From the
   * output, it reaches back to the first.
   */
  private List<Integer> promising() {
    if (open(0).form().size() == 0) {
      return List.of(0);
    }
    int output = question.left().size();
    int end = output + question.right().size();
    BitSet early = leftOver(open(0));
    BitSet late = leftOver(open(output));
    late.set(end);
    int lastInLeft = early.previousSetBit(output - 1) + 1;
    int firstInLeft = Math.min(late.nextSetBit(0), output);
    early.set(end);
    int lastInRight = early.nextSetBit(output);
    int firstInRight = Math.max(late.previousSetBit(end - 1) + 1, output);
    return List.of(
        0,
        output,
        firstInLeft,
        lastInLeft,
        firstInRight,
        lastInRight,
        (firstInLeft + lastInLeft) / 2,
        (firstInRight + lastInRight) / 2);
  }

  private List<CutMiter> fewestFirst(Stream<Integer> cuts) {
    return cuts.distinct()
        .map(this::open)
        .sorted(Comparator.comparingInt(miter -> miter.form().size()))
        .toList();
  }

  /** Miters at cuts where a true claim says something, with the fewest rotations first. */
  List<CutMiter> telling() {
    Stream<Integer> cuts =
        question.isPlain() ? promising().stream() : Stream.of(question.left().size());
    return fewestFirst(cuts.filter(cut -> CutMiter.allows(question, cut)));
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
    CutMiter best = nearest();
    Span moved = Span.movedBy(best.form().clifford());
    if (best.form().size() <= LITTLE) {
      // Of several rotations about one axis, any may be the wrong one.
      best.form().rotations().forEach(rotation -> moved.add(rotation.axis()));
    }
    BitSet whole = new BitSet();
    BitSet partly = new BitSet();
    RotationForm form = new RotationForm(askedAt(best.cut()));
    List<Gate> gates = moved.rank() == 0 ? List.of() : CutMiter.gates(question, best.cut());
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

  /** The cut that leaves the least, by a descent from the most promising one. */
  private CutMiter nearest() {
    CutMiter best =
        Collections.min(
            fewestFirst(promising().stream()), Comparator.comparingInt(Cuts::amountLeft));
    int end = question.left().size() + question.right().size();
    for (int step = end / 16, tried = 0;
        step > 0 && amountLeft(best) > LITTLE && tried < MAX_TRIES;
        step /= 2) {
      for (int cut : new int[] {best.cut() - step, best.cut() + step}) {
        int around = Math.floorMod(cut, end);
        CutMiter other = new CutMiter(askedAt(around), around, budget);
        best = amountLeft(other) < amountLeft(best) ? other : best;
        tried++;
      }
    }
    return best;
  }

  private static int amountLeft(CutMiter miter) {
    return miter.form().size() + Span.movedBy(miter.form().clifford()).rank();
  }

  /** What a gate turns about on one of its wires. Up to a Pauli, an h is a turn about Y. */
  private static Pauli axis(Gate gate, int wire, Tableau frame) {
    return gate.kind() == Gate.Kind.H
        ? frame.x(wire).times(frame.z(wire))
        : wire == gate.target() ? frame.x(wire) : frame.z(wire);
  }
}
