package org.dyadcert.refute;

import static org.dyadcert.algebra.Fingerprints.mix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.simulate.State;

/**
 * Looks for an order of the outputs under which observed states agree, by backtracking. It compares
 * sums of hashes. Unequal sums prove that states differ, so "none" is exact; a permutation that is
 * found is only a candidate.
 */
public final class PermutationSearch {
  private static final long MAX_WORK = 2_000_000_000;

  /** The basis states of one side's outputs, with a hash of each one's amplitude. */
  private static final class Side {
    final BitSet[] ones;
    final long[] hashes;

    Side(List<State> states, int sign, int wires) {
      ones = new BitSet[wires];
      Arrays.setAll(ones, wire -> new BitSet());
      hashes = new long[states.stream().mapToInt(state -> state.support().size()).sum()];
      int entry = 0;
      for (int i = 0; i < states.size(); i++) {
        for (BitSet basis : states.get(i).support()) {
          Cyclotomic amplitude = states.get(i).amplitude(basis);
          hashes[entry] = mix(mix(i + 1) + (sign > 0 ? amplitude : amplitude.negate()).hashCode());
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

    long signature(int wire) {
      return sum(refined(hashes, wire));
    }
  }

  private final Side left;
  private final Side right;
  private final Budget budget;
  private final Map<Long, List<Integer>> candidates = new HashMap<>();
  private final Integer[] image;
  private final BitSet used = new BitSet();
  private long work;

  private PermutationSearch(List<Observation> observations, int sign, int wires, Budget budget) {
    this.left = new Side(observations.stream().map(Observation::left).toList(), sign, wires);
    this.right = new Side(observations.stream().map(Observation::right).toList(), 1, wires);
    this.budget = budget;
    this.image = new Integer[wires];
  }

  /** A permutation that fits the observations with one of the question's signs. */
  public static Optional<List<Integer>> find(
      Question question, List<Observation> observations, Budget budget) {
    for (int sign : question.signs()) {
      PermutationSearch search =
          new PermutationSearch(observations, sign, question.wires(), budget);
      if (search.start()) {
        return Optional.of(List.of(search.image));
      }
    }
    return Optional.empty();
  }

  private boolean start() {
    long balance = sum(left.hashes) - sum(right.hashes);
    for (int wire = 0; wire < image.length; wire++) {
      budget.checkTime();
      candidates.computeIfAbsent(right.signature(wire), key -> new ArrayList<>()).add(wire);
      balance += mix(left.signature(wire)) - mix(right.signature(wire));
    }
    return balance == 0 && extend(0, left.hashes, right.hashes);
  }

  private boolean extend(int wire, long[] leftHashes, long[] rightHashes) {
    if (wire == image.length) {
      return true;
    }
    long[] wanted = left.refined(leftHashes, wire);
    List<Integer> choices =
        new ArrayList<>(candidates.getOrDefault(left.signature(wire), List.of()));
    if (choices.remove((Integer) wire)) {
      choices.add(0, wire);
    }
    Set<BitSet> tried = new HashSet<>();
    for (int choice : choices) {
      if (used.get(choice) || !tried.add(right.ones[choice])) {
        continue;
      }
      budget.checkTime();
      work += rightHashes.length;
      if (work > MAX_WORK) {
        throw new OverBudgetException("too many orders of the outputs fit what could be simulated");
      }
      long[] found = right.refined(rightHashes, choice);
      image[wire] = choice;
      used.set(choice);
      if (sum(found) == sum(wanted) && extend(wire + 1, wanted, found)) {
        return true;
      }
      used.clear(choice);
    }
    return false;
  }

  private static long sum(long[] hashes) {
    return Arrays.stream(hashes).sum();
  }
}
