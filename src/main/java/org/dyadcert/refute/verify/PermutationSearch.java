package org.dyadcert.refute.verify;

import static org.dyadcert.algebra.Fingerprints.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Angle;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.number.Residue;
import org.dyadcert.simulate.State;

/**
 * Looks for an order of the outputs under which observed states agree, or measure alike, by
 * backtracking. It compares weighted sums of hashes modulo a prime. Unequal sums prove a
 * difference, so "none" is exact; an order that is found is only a candidate.
 */
public final class PermutationSearch {
  private static final long MAX_WORK = 2_000_000_000;

  /** The basis states of one side's outputs. */
  private static final class Side {
    final BitSet[] ones;

    /** Of the input, and of the amplitude unless only probabilities count. */
    final long[] hashes;

    /** The probability if only that counts, and otherwise 1. */
    final long[] weights;

    Side(List<State> states, Angle phase, Question question) {
      boolean measured = question.allowed().measured().isPresent();
      ones = new BitSet[question.wires()];
      Arrays.setAll(ones, wire -> new BitSet());
      hashes = new long[states.stream().mapToInt(State::size).sum()];
      weights = new long[hashes.length];
      int entry = 0;
      for (int i = 0; i < states.size(); i++) {
        for (BitSet basis : states.get(i).support()) {
          Residue amplitude = states.get(i).amplitude(basis).turned(phase).residue();
          hashes[entry] =
              measured
                  ? mix(i + 1)
                  : mix(mix(mix(i + 1) + amplitude.real()) + amplitude.imaginary());
          weights[entry] = measured ? amplitude.times(amplitude.conjugate()).real() : 1;
          for (int wire = basis.nextSetBit(0); wire >= 0; wire = basis.nextSetBit(wire + 1)) {
            ones[wire].set(entry);
          }
          entry++;
        }
      }
    }

    /** The hashes, with one more wire's bit mixed in. */
    long[] refined(long[] coarse, int wire) {
      long[] fine = new long[coarse.length];
      Arrays.setAll(fine, entry -> mix(coarse[entry] + (ones[wire].get(entry) ? 1 : 2)));
      return fine;
    }

    long sum(long[] refined) {
      long sum = 0;
      for (int entry = 0; entry < refined.length; entry++) {
        sum = Residue.sum(sum, Residue.product(weights[entry], refined[entry] >>> 4));
      }
      return sum;
    }

    long signature(int wire) {
      return sum(refined(hashes, wire));
    }
  }

  private final Side left;
  private final Side right;
  private final Budget budget;

  /** The wires of RIGHT that need a partner. */
  private final List<Integer> observed;

  private final Map<Long, List<Integer>> candidates = new HashMap<>();

  /** For each wire of LEFT its partner, or -1. */
  private final int[] image;

  private long work;

  private PermutationSearch(Question question, List<Observation> seen, Angle phase, Budget budget) {
    this.left = new Side(seen.stream().map(Observation::left).toList(), phase, question);
    this.right = new Side(seen.stream().map(Observation::right).toList(), Angle.ZERO, question);
    this.budget = budget;
    this.image = new int[question.wires()];
    this.observed = question.observed();
    Arrays.fill(image, -1);
  }

  /** An order that fits the observations, with a phase that the question allows. */
  public static Optional<List<Integer>> find(
      Question question, List<Observation> seen, Budget budget) {
    for (Angle phase : phases(question, seen)) {
      PermutationSearch search = new PermutationSearch(question, seen, phase, budget);
      if (search.start()) {
        return Optional.of(search.completed());
      }
    }
    return Optional.empty();
  }

  /** A phase that fits must turn the first amplitude on the left into one on the right. */
  private static Set<Angle> phases(Question question, List<Observation> seen) {
    if (seen.isEmpty() || question.allowed().measured().isPresent()) {
      return Set.of(Angle.ZERO);
    }
    Observation one = seen.get(0);
    Cyclotomic first = one.left().amplitude(one.left().first());
    Set<Angle> phases = new LinkedHashSet<>();
    for (BitSet basis : one.right().support()) {
      first
          .angleTo(one.right().amplitude(basis))
          .filter(question.allowed()::allowsPhase)
          .ifPresent(phases::add);
    }
    return phases;
  }

  private boolean start() {
    long balance = 0;
    for (int wire = 0; wire < image.length; wire++) {
      budget.checkTime();
      candidates.computeIfAbsent(left.signature(wire), key -> new ArrayList<>()).add(wire);
      balance += mix(left.signature(wire)) - mix(right.signature(wire));
    }
    return (balance == 0 || observed.size() < image.length)
        && left.sum(left.hashes) == right.sum(right.hashes)
        && extend(0, left.hashes, right.hashes);
  }

  private boolean extend(int matched, long[] leftHashes, long[] rightHashes) {
    if (matched == observed.size()) {
      return true;
    }
    int wire = observed.get(matched);
    long[] wanted = right.refined(rightHashes, wire);
    List<Integer> choices =
        new ArrayList<>(candidates.getOrDefault(right.signature(wire), List.of()));
    if (choices.remove((Integer) wire)) {
      choices.add(0, wire);
    }
    Set<BitSet> tried = new HashSet<>();
    for (int choice : choices) {
      if (image[choice] >= 0 || !tried.add(left.ones[choice])) {
        continue;
      }
      budget.checkTime();
      work += leftHashes.length;
      if (work > MAX_WORK) {
        throw new OverBudgetException("too many orders of the outputs fit what could be simulated");
      }
      long[] found = left.refined(leftHashes, choice);
      image[choice] = wire;
      if (left.sum(found) == right.sum(wanted) && extend(matched + 1, found, wanted)) {
        return true;
      }
      image[choice] = -1;
    }
    return false;
  }

  private static long mix(long value) {
    long mixed = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }

  /** The order, in which a wire without a partner stays where it is if it can. */
  private List<Integer> completed() {
    BitSet taken = new BitSet();
    observed.forEach(taken::set);
    for (int wire = 0; wire < image.length; wire++) {
      if (image[wire] < 0 && !taken.get(wire)) {
        image[wire] = wire;
        taken.set(wire);
      }
    }
    for (int wire = 0; wire < image.length; wire++) {
      if (image[wire] < 0) {
        image[wire] = taken.nextClearBit(0);
        taken.set(image[wire]);
      }
    }
    return Arrays.stream(image).boxed().toList();
  }
}
