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

  /** About the work of merging the rotations once more, for one more input. */
  private static final long WORK_OF_AN_INPUT = 1_000_000;

  /** A cut, and the basis state there; or null for the mean over all of them. */
  private record Plan(CutMiter opened, @Nullable BitSet input) {}

  private final Plan plan;
  private final Question question;
  private final CutMiter miter;
  private final Budget budget;

  /** The observables that may still show a difference. */
  private final List<Pauli> candidates;

  /**
   * On a basis state, the rotations of a Toffoli gate merge to a Clifford, however it is spelled.
   */
  private ObservableSearch(Question claim, Plan plan, Budget budget) {
    this.plan = plan;
    this.question =
        plan.input == null ? claim : CutMiter.onInput(claim, plan.opened.cut(), plan.input);
    this.miter = plan.input == null ? plan.opened : new CutMiter(question, 0, budget);
    this.budget = budget;
    this.candidates = candidates();
  }

  /** It spends about that much work on each round. */
  public static Optional<Evidence> run(Question question, Cuts cuts, long work, Budget budget) {
    List<Plan> plans = plans(question, cuts.telling(), 3 + work / WORK_OF_AN_INPUT);
    List<ObservableSearch> searches = new ArrayList<>();
    for (long each = FIRST_WORK; each <= work; each *= GROWTH) {
      for (int i = 0; i < plans.size(); i++) {
        if (i == searches.size()) {
          searches.add(new ObservableSearch(question, plans.get(i), budget));
        }
        Optional<Evidence.Expectation> found = searches.get(i).round(each, work / plans.size());
        if (found.isPresent()) {
          return Optional.of(new Evidence(question, found.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** Each cut alone, and then the cuts in turn with random inputs. */
  private static List<Plan> plans(Question question, List<CutMiter> miters, long inputs) {
    List<Plan> plans = new ArrayList<>();
    miters.forEach(miter -> plans.add(new Plan(miter, null)));
    // At the input no gate has been cut in two, so a basis state is most likely to stay one.
    List<CutMiter> inputFirst = new ArrayList<>(miters);
    inputFirst.sort(Comparator.comparing(miter -> miter.cut() > 0));
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < inputs && question.isPlain(); i++) {
      BitSet input = new BitSet();
      IntStream.range(0, question.wires()).forEach(wire -> input.set(wire, random.nextBoolean()));
      input.andNot(question.allowed().ancillaSet());
      plans.add(new Plan(inputFirst.get(i % miters.size()), input));
    }
    return plans;
  }

  /** It removes the candidates that are kept. */
  private Optional<Evidence.Expectation> round(long each, long work) {
    long limit = miter.work() + work;
    long allowed = Math.min(each + miter.form().size(), CutMiter.MAX_WORK);
    for (Iterator<Pauli> next = candidates.iterator(); next.hasNext() && miter.work() < limit; ) {
      Pauli observable = next.next();
      Optional<Cyclotomic> value = miter.expectation(observable, allowed);
      if (value.isPresent() && !value.get().equals(Cyclotomic.ONE)) {
        return Optional.of(
            new Evidence.Expectation(plan.opened.cut(), plan.input, observable, value.get()));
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
        }
        if (pivot == null) {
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
