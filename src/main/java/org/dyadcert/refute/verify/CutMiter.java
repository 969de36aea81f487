package org.dyadcert.refute.verify;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;

/**
 * The miter, opened at a cut: its gates after the cut, and then those before it. That is a
 * conjugate of the miter. So if the claim is true it is a global phase, and keeps every observable.
 */
public final class CutMiter {
  /** What a verifier spends on one expectation value. */
  public static final long MAX_WORK = 400_000_000;

  private static final int MAX_TERMS = 1 << 20;

  private final Question question;
  private final int cut;
  private final RotationForm form;
  private final List<RotationForm.Rotation> rotations;
  private final Budget budget;
  private long work;

  /** The cut is one that the question {@link #allows}, and {@link RotationForm} takes its gates. */
  public CutMiter(Question question, int cut, Budget budget) {
    this.question = question;
    this.cut = cut;
    this.form = new RotationForm(question);
    for (Gate gate : gates(question, cut)) {
      budget.checkTime();
      form.append(gate);
    }
    this.rotations = form.rotations();
    this.budget = budget;
  }

  /** The gates, for a cut after that many gates of the miter. */
  public static List<Gate> gates(Question question, int cut) {
    List<Gate> miter = question.miter();
    return Circuit.concat(miter.subList(cut, miter.size()), miter.subList(0, cut));
  }

  /**
   * Whether a true claim says anything at a cut. Ancillas must still be 0 there. Measured wires and
   * an order of the outputs are known only at the end.
   */
  public static boolean allows(Question question, int cut) {
    Relaxation allowed = question.allowed();
    if (!question.isPlain()) {
      return cut == question.left().size()
          && allowed.ancillas().isEmpty()
          && allowed.anyPermutation() == allowed.measured().isEmpty();
    }
    BitSet ancillas = allowed.ancillaSet();
    List<Gate> miter = question.miter();
    return keepClean(miter.subList(0, cut), ancillas)
        || keepClean(miter.subList(cut, miter.size()), ancillas);
  }

  private static boolean keepClean(List<Gate> gates, BitSet ancillas) {
    return gates.stream().noneMatch(gate -> gate.kind().hasTarget() && ancillas.get(gate.target()));
  }

  /**
   * What a plain claim implies for one clean basis state at a cut: the miter keeps it. In the new
   * question that is the cut 0, and every wire is an ancilla.
   */
  public static Question onInput(Question question, int cut, BitSet input) {
    List<Gate> flips = input.stream().mapToObj(wire -> Gate.x(wire)).toList();
    return question
        .about(Circuit.concat(flips, gates(question, cut)), flips)
        .allowing(
            question.allowed().withAncillas(IntStream.range(0, question.wires()).boxed().toList()));
  }

  /** Whether a true claim keeps an observable. */
  public static boolean keeps(Question question, Pauli observable) {
    Relaxation allowed = question.allowed();
    if (allowed.measured().isPresent()) {
      return observable.xWires().isEmpty()
          && observable.zWires().stream().allMatch(allowed.measured().get()::contains);
    }
    return allowed.anyPermutation()
        ? observable.weight() == 1
        : !observable.xWires().intersects(allowed.ancillaSet());
  }

  public int cut() {
    return cut;
  }

  public RotationForm form() {
    return form;
  }

  /** The work of all calls of {@link #expectation}. */
  public long work() {
    return work;
  }

  /**
   * The overlap of an observable P with itself, or nothing if that takes more work: the trace of P
   * M^-1 P M over the clean inputs, divided by their number. Where the order of the outputs is
   * free, the first P is the sum of the same one-wire observable on every wire.
   */
  public Optional<Cyclotomic> expectation(Pauli observable, long maxWork) {
    PauliSum early = new PauliSum();
    if (question.allowed().anyPermutation()) {
      char letter = Observables.letter(observable, observable.nextWire(0));
      for (int wire = 0; wire < question.wires(); wire++) {
        early.add(Observables.single(letter, wire), Cyclotomic.ONE);
      }
    } else {
      early.add(observable, Cyclotomic.ONE);
    }
    PauliSum late = new PauliSum();
    late.add(form.clifford().atInput(observable), Cyclotomic.ONE);
    // The two sums meet in the middle, unless the ancillas must be read at the input.
    BitSet ancillas = question.allowed().ancillaSet();
    long limit = work + maxWork;
    for (int from = 0, to = rotations.size(); from < to; ) {
      if (ancillas.isEmpty() && early.size() < late.size()) {
        RotationForm.Rotation next = rotations.get(from++);
        work += early.pullBack(next.axis(), next.angle().negate());
      } else {
        RotationForm.Rotation next = rotations.get(--to);
        work += late.pullBack(next.axis(), next.angle());
      }
      budget.checkTime();
      if (work > limit || early.size() + late.size() > MAX_TERMS) {
        return Optional.empty();
      }
    }
    return Optional.of(early.onCleanInputs(ancillas).overlap(late.onCleanInputs(ancillas)));
  }
}
