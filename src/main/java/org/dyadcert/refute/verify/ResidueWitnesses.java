package org.dyadcert.refute.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.JsonTree;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Residue;
import org.dyadcert.simulate.Residues;
import org.dyadcert.simulate.TouchedWires;

/** Verifies the evidence that comes from running both circuits modulo a prime. */
public final class ResidueWitnesses {
  /** The most wires that the gates may touch. */
  public static final int MAX_WIRES = 22;

  private ResidueWitnesses() {}

  /** Whether the witnesses rule out all that a claim allows. */
  static boolean refute(Question question, List<JsonTree> witnesses, Budget budget) {
    TouchedWires touched = new TouchedWires(question.miter());
    if (touched.count() > MAX_WIRES) {
      throw new OverBudgetException("residues on " + touched.count() + " wires are too many");
    }
    List<Residue> lefts = new ArrayList<>();
    List<Residue> rights = new ArrayList<>();
    Residues left = null;
    Residues right = null;
    int lastInput = -1;
    boolean differ = false;
    for (JsonTree witness : witnesses) {
      witness.withKeys("input", "output", "left", "right");
      BitSet input = Fields.input(witness.get("input"), question);
      BitSet output = Fields.bits(witness.get("output"), question);
      int from = touched.index(input);
      int to = touched.index(output);
      if (!touched.basis(from).equals(input) || !touched.basis(to).equals(output)) {
        throw witness.error("expected 0 on the wires that no gate touches");
      }
      if (left == null || right == null || from != lastInput) {
        lastInput = from;
        left = touched.run(question.left().gates(), from, budget);
        right = touched.run(question.right().gates(), from, budget);
        differ |= !question.isPlain() && wiresDiffer(question, touched, left, right);
      }
      Fields.requireValues(witness, left.get(to), right.get(to));
      lefts.add(left.get(to));
      rights.add(right.get(to));
    }
    return question.isPlain()
        ? !lefts.isEmpty() && ruleOut(question.allowed(), lefts, rights)
        : differ;
  }

  /** Whether no allowed phase takes each left residue to the right one. There is at least one. */
  public static boolean ruleOut(Relaxation allowed, List<Residue> lefts, List<Residue> rights) {
    Residue left = lefts.get(0);
    Residue right = rights.get(0);
    for (int i = 1; i < lefts.size(); i++) {
      if (!left.times(rights.get(i)).equals(lefts.get(i).times(right))) {
        return true;
      }
    }
    Residue turned = left.times(Residue.phase(allowed.phase()));
    return switch (allowed.phases()) {
      case FIXED -> !turned.equals(right);
      case EITHER_SIGN -> !turned.times(turned).equals(right.times(right));
      case ANY -> !left.times(left.conjugate()).equals(right.times(right.conjugate()));
    };
  }

  /**
   * Whether some observed wire of RIGHT shows 1 with a probability that its partner in LEFT does
   * not have, in every order of the outputs that the question allows. It names no fixed
   * permutation.
   */
  public static boolean wiresDiffer(
      Question question, TouchedWires touched, Residues left, Residues right) {
    long[] ofLeft = probabilities(left, touched, question.wires());
    long[] ofRight = probabilities(right, touched, question.wires());
    Map<Long, Integer> unmatched = new HashMap<>();
    Arrays.stream(ofLeft).forEach(probability -> unmatched.merge(probability, 1, Integer::sum));
    for (int wire : question.observed()) {
      if (question.allowed().anyPermutation()
          ? unmatched.merge(ofRight[wire], -1, Integer::sum) < 0
          : ofLeft[wire] != ofRight[wire]) {
        return true;
      }
    }
    return false;
  }

  private static long[] probabilities(Residues state, TouchedWires touched, int wires) {
    long[] sums = new long[wires];
    for (int index = 0; index < state.size(); index++) {
      long probability = state.get(index).times(state.get(index).conjugate()).real();
      for (int ones = index; ones != 0; ones &= ones - 1) {
        int wire = touched.wire(Integer.numberOfTrailingZeros(ones));
        sums[wire] = Residue.sum(sums[wire], probability);
      }
    }
    return sums;
  }
}
