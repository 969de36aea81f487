package org.dyadcert.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;

/** The exact outputs of a question's circuits on chosen inputs, for verifying evidence. */
public final class Observations {
  private final Question question;
  private final Budget budget;
  private final List<Observation> seen = new ArrayList<>();

  public Observations(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
  }

  /** Runs both circuits on an input, and returns their amplitudes of one output. */
  public Evidence.Witness add(BitSet input, BitSet output) {
    Observation observation =
        Observation.of(question, input, InputSearch.Effort.THOROUGH.simulator(budget))
            .orElseThrow(() -> new OverBudgetException("a witness is too large to simulate"));
    seen.add(observation);
    return new Evidence.Witness(
        input, output, observation.left().amplitude(output), observation.right().amplitude(output));
  }

  public boolean ruleOutAllThatIsAllowed() {
    if (question.allowed().anyPermutation()) {
      return PermutationSearch.find(question, seen, budget).isEmpty();
    }
    return Arrays.stream(question.signs())
        .allMatch(sign -> seen.stream().anyMatch(one -> one.rulesOut(sign)));
  }
}
