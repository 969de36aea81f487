package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.refute.verify.CutMiter;
import org.dyadcert.refute.verify.Observables;
import org.dyadcert.refute.verify.RotationForm;

/**
 * Looks for an observable that the miter does not keep. That needs no state, so the width does not
 * matter: the work doubles only with each rotation that is left and that the observable meets.
 */
public final class ObservableSearch {
  private static final long FIRST_WORK = 20_000;

  /** Each round allows one observable this many times the work of the round before. */
  private static final int GROWTH = 8;

  /** An observable that may still show a difference, in one of the miters. */
  private record Candidate(CutMiter miter, Pauli observable) {}

  private final Question question;
  private final Budget budget;

  private ObservableSearch(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
  }

  /** It spends about that much work on each round. */
  public static Optional<Evidence> run(Question question, Cuts cuts, long work, Budget budget) {
    ObservableSearch search = new ObservableSearch(question, budget);
    List<List<Candidate>> lists = new ArrayList<>();
    for (CutMiter miter : cuts.fewestFirst()) {
      if (CutMiter.allows(question, miter.cut())) {
        lists.add(search.candidates(miter));
      }
    }
    for (long each = FIRST_WORK; each <= work; each *= GROWTH) {
      for (List<Candidate> candidates : lists) {
        Optional<Evidence> evidence = search.round(candidates, each, work / lists.size());
        if (evidence.isPresent()) {
          return evidence;
        }
      }
    }
    return Optional.empty();
  }

  /** It removes the candidates that are kept. */
  private Optional<Evidence> round(List<Candidate> candidates, long each, long work) {
    long spent = 0;
    for (Iterator<Candidate> next = candidates.iterator(); next.hasNext() && spent < work; ) {
      Candidate candidate = next.next();
      CutMiter miter = candidate.miter;
      long before = miter.work();
      long allowed = Math.min(each + miter.form().size(), CutMiter.MAX_WORK);
      Optional<Cyclotomic> value = miter.expectation(candidate.observable, allowed);
      spent += miter.work() - before;
      if (value.isPresent() && !value.get().equals(Cyclotomic.ONE)) {
        return Optional.of(
            new Evidence(
                question,
                new Evidence.Expectation(miter.cut(), candidate.observable, value.get())));
      } else if (value.isPresent()) {
        next.remove();
      }
    }
    return Optional.empty();
  }

  /** Those that meet the fewest rotations come first. */
  private List<Candidate> candidates(CutMiter miter) {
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
    List<Candidate> candidates = new ArrayList<>();
    meetings.keySet().forEach(observable -> candidates.add(new Candidate(miter, observable)));
    candidates.sort(Comparator.comparing(candidate -> meetings.get(candidate.observable)));
    return candidates;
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
