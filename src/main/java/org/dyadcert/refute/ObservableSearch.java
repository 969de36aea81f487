package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.refute.verify.CutMiter;
import org.dyadcert.refute.verify.Observables;
import org.dyadcert.refute.verify.RotationForm;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an observable that the miter does not keep. That needs no state, so the width does not
 * matter: the work doubles only with each rotation that is left and that the observable meets.
 */
public final class ObservableSearch {
  private static final long FIRST_WORK = 20_000;

  /** Each round allows one observable this many times the work of the round before. */
  private static final int GROWTH = 8;

  private static final int INPUTS = 4;

  private final Question question;
  private final @Nullable BitSet input;
  private final CutMiter miter;
  private final Budget budget;

  /** The observables that may still show a difference. */
  private final List<Pauli> candidates;

  /** The question is that of the miter. */
  private ObservableSearch(
      Question question, @Nullable BitSet input, CutMiter miter, Budget budget) {
    this.question = question;
    this.input = input;
    this.miter = miter;
    this.budget = budget;
    this.candidates = candidates();
  }

  /** It spends about that much work on each round. */
  public static Optional<Evidence> run(Question question, Cuts cuts, long work, Budget budget) {
    List<Supplier<ObservableSearch>> plans = new ArrayList<>();
    for (CutMiter miter : cuts.telling()) {
      plans.add(() -> new ObservableSearch(question, null, miter, budget));
    }
    for (BitSet input : inputs(question)) {
      plans.add(Math.min(1, plans.size()), () -> onInput(question, input, budget));
    }
    List<ObservableSearch> searches = new ArrayList<>();
    for (long each = FIRST_WORK; each <= work; each *= GROWTH) {
      for (int i = 0; i < plans.size(); i++) {
        if (i == searches.size()) {
          searches.add(plans.get(i).get());
        }
        Optional<Evidence.Expectation> found = searches.get(i).round(each, work / plans.size());
        if (found.isPresent()) {
          return Optional.of(new Evidence(question, found.get()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * On a basis state, the rotations of a Toffoli gate merge to a Clifford, however it is spelled.
   */
  private static ObservableSearch onInput(Question question, BitSet input, Budget budget) {
    Question fixed = CutMiter.onInput(question, input);
    return new ObservableSearch(fixed, input, new CutMiter(fixed, 0, budget), budget);
  }

  private static List<BitSet> inputs(Question question) {
    SplittableRandom random = new SplittableRandom(0);
    List<BitSet> inputs = new ArrayList<>();
    while (question.isPlain() && inputs.size() < INPUTS) {
      BitSet input = new BitSet();
      IntStream.range(0, question.wires()).forEach(wire -> input.set(wire, random.nextBoolean()));
      input.andNot(question.allowed().ancillaSet());
      inputs.add(input);
    }
    return inputs;
  }

  /** It removes the candidates that are kept. */
  private Optional<Evidence.Expectation> round(long each, long work) {
    long limit = miter.work() + work;
    long allowed = Math.min(each + miter.form().size(), CutMiter.MAX_WORK);
    for (Iterator<Pauli> next = candidates.iterator(); next.hasNext() && miter.work() < limit; ) {
      Pauli observable = next.next();
      Optional<Cyclotomic> value = miter.expectation(observable, allowed);
      if (value.isPresent() && !value.get().equals(Cyclotomic.ONE)) {
        return Optional.of(new Evidence.Expectation(miter.cut(), input, observable, value.get()));
      } else if (value.isPresent()) {
        next.remove();
      }
    }
    return Optional.empty();
  }

  /** Those that meet the fewest rotations come first. */
  private List<Pauli> candidates() {
    List<Pauli> singles = new ArrayList<>();
    for (int wire = 0; wire < question.wires(); wire++) {
      for (Pauli single : List.of(Pauli.z(wire), Pauli.x(wire))) {
        if (CutMiter.keeps(question, single)) {
          singles.add(single);
        }
      }
    }
    List<Pauli> axes = axesFromBothEnds(miter.form());
    Map<Pauli, Integer> meetings = new LinkedHashMap<>();
    for (List<Pauli> observables : List.of(singles, products(singles, axes))) {
      for (Pauli observable : observables) {
        budget.checkTime();
        int met = 0;
        for (Pauli axis : axes) {
          met += axis.commutesWith(observable) ? 0 : 1;
        }
        if (met > 0
            || question.allowed().anyPermutation()
            || !miter.form().clifford().atInput(observable).equals(observable)) {
          meetings.put(observable, met);
        }
      }
    }
    List<Pauli> sorted = new ArrayList<>(meetings.keySet());
    sorted.sort(Comparator.comparing(meetings::get));
    return sorted;
  }

  /**
   * The axes in the order in which an observable meets them, as seen from the end that it starts
   * at.
   */
  private List<Pauli> axesFromBothEnds(RotationForm form) {
    List<RotationForm.Rotation> rotations = form.rotations();
    List<Pauli> axes = new ArrayList<>();
    for (int from = 0, to = rotations.size(); from < to; ) {
      budget.checkTime();
      axes.add(
          axes.size() % 2 == 0 && question.ancillas().isEmpty()
              ? rotations.get(from++).axis()
              : form.clifford().atOutput(rotations.get(--to).axis()));
    }
    return axes;
  }

  /**
   * Another basis of the observables, by elimination: each commutes with as many of the first axes
   * as it can.
   */
  private List<Pauli> products(List<Pauli> singles, List<Pauli> axes) {
    if (question.allowed().anyPermutation()) {
      return List.of();
    }
    List<Pauli> commuting = new ArrayList<>(singles);
    List<Pauli> basis = new ArrayList<>();
    for (Pauli axis : axes) {
      budget.checkTime();
      Pauli pivot = null;
      for (ListIterator<Pauli> next = commuting.listIterator(); next.hasNext(); ) {
        Pauli observable = next.next();
        if (observable.commutesWith(axis)) {
          continue;
        } else if (pivot == null) {
          pivot = observable;
          next.remove();
          basis.add(pivot);
        } else {
          next.set(observable.times(pivot));
        }
      }
    }
    basis.addAll(commuting);
    Collections.reverse(basis);
    basis.replaceAll(
        observable -> Observables.parse(Observables.spell(observable, question.wires())));
    return basis;
  }
}
