package org.dyadcert.refute.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.io.JsonTree;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.simulate.Basis;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.LightCone;
import org.dyadcert.simulate.Simulator;

/** Verifies the evidence that comes from running both circuits exactly on chosen inputs. */
public final class Witnesses {
  /** What a verifier spends on one witness. */
  public static final int MAX_SUPPORT = 1 << 20;

  public static final long MAX_WORK = 1_500_000_000;

  private final Question question;
  private final Budget budget;

  Witnesses(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
  }

  /**
   * Whether the numbers of H's alone show a difference: then the entries of just one circuit are
   * rational. With phase gates they do not, since (HS)^3 is a phase. Nor do they for measured
   * wires.
   */
  public static boolean differInParity(Question question) {
    return !question.has(Gate.Kind.P)
        && question.allowed().measured().isEmpty()
        && (question.left().count(Gate.Kind.H) + question.right().count(Gate.Kind.H)) % 2 == 1;
  }

  /** Whether exact amplitudes rule out all that a claim about operators allows. */
  boolean byAmplitudes(List<JsonTree> witnesses) {
    Map<Input, Observation> seen = new LinkedHashMap<>();
    for (JsonTree witness : witnesses) {
      witness.withKeys("input", "output", "left", "right");
      Input input = Input.basis(Fields.input(witness.get("input"), question));
      BitSet output = Fields.bits(witness.get("output"), question);
      Observation found =
          seen.computeIfAbsent(input, key -> finished(Observation.of(question, key, simulator())));
      Fields.requireValues(
          witness, found.left().amplitude(output), found.right().amplitude(output));
    }
    return seen.isEmpty()
        ? differInParity(question)
        : Observation.ruleOut(question, List.copyOf(seen.values()), budget);
  }

  /** Whether exact probabilities rule out all that a measured claim allows. */
  boolean byProbabilities(List<JsonTree> witnesses) {
    boolean anyOrder = question.allowed().anyPermutation();
    boolean differ = false;
    List<Observation> seen = new ArrayList<>();
    for (JsonTree witness : witnesses) {
      Input input = superposed(witness);
      String outcome = Fields.letters(witness.get("outcome"), question.wires(), "01-");
      BitSet wires = Fields.places(outcome, "01");
      if (!wires.stream().allMatch(question.allowed().measured().orElseThrow()::contains)) {
        throw witness.get("outcome").error("expected a - for each wire that is not measured");
      }
      Basis ones = new Basis(Fields.places(outcome, "1"));
      Cyclotomic left = probability(question.left(), input, wires, ones);
      Cyclotomic right = probability(question.right(), input, wires, ones);
      Fields.requireValues(witness, left, right);
      differ |= !left.equals(right);
      if (anyOrder) {
        seen.add(finished(Observation.of(question, input, simulator())));
      }
    }
    return anyOrder ? Observation.ruleOut(question, seen, budget) : differ;
  }

  private Input superposed(JsonTree witness) {
    BitSet first = Fields.input(witness.get("input"), question);
    if (!witness.has("plus")) {
      witness.withKeys("input", "outcome", "left", "right");
      return Input.basis(first);
    }
    witness.withKeys("input", "plus", "factor", "outcome", "left", "right");
    BitSet second = Fields.input(witness.get("plus"), question);
    String factor = witness.get("factor").string();
    if (first.equals(second) || !List.of("1", "i").contains(factor)) {
      throw witness.error("expected two different basis states, and the factor \"1\" or \"i\"");
    }
    return new Input(first, second, factor.equals("i"));
  }

  private Cyclotomic probability(Circuit circuit, Input input, BitSet wires, Basis ones) {
    return finished(simulator().measure(LightCone.of(circuit.gates(), wires), input, wires))
        .getOrDefault(ones, Cyclotomic.ZERO);
  }

  private Simulator simulator() {
    return new Simulator(MAX_SUPPORT, MAX_WORK, budget);
  }

  private static <T> T finished(Optional<T> result) {
    return result.orElseThrow(() -> new OverBudgetException("a witness is too large to simulate"));
  }
}
