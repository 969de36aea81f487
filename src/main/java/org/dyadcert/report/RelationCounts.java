package org.dyadcert.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Rule;
import org.dyadcert.proof.Step;

/**
 * How often a proof uses one relation. A move counts once for each letter that it passes.
 *
 * @param written in the steps as they are written, each lemma's once
 * @param expanded with each lemma counted as often as it is cited
 */
record RelationCounts(long written, BigInteger expanded) {
  /** For the relations that are used, in the tables' order. */
  static Map<Relation, RelationCounts> of(Proof proof, Budget budget) {
    LemmaOrder order = LemmaOrder.of(proof);
    IdentityHashMap<Object, BigInteger> citations = new IdentityHashMap<>();
    List<Lemma> onWords = new ArrayList<>(order.wordLemmas());
    if (proof instanceof Proof.OfCircuits circuits) {
      cite(circuits.steps(), BigInteger.ONE, citations);
    } else {
      onWords.add(((Proof.OfWords) proof).claim());
      citations.put(((Proof.OfWords) proof).claim(), BigInteger.ONE);
    }
    // From last to first, a lemma comes after all that cite it.
    for (int i = order.circuitLemmas().size() - 1; i >= 0; i--) {
      CircuitLemma lemma = order.circuitLemmas().get(i);
      BigInteger times = citations.getOrDefault(lemma, BigInteger.ZERO);
      lemma.word().ifPresent(word -> citations.merge(word, times, BigInteger::add));
      lemma.halved().ifPresent(halved -> citations.merge(halved, times, BigInteger::add));
      cite(lemma.steps(), times, citations);
    }
    Map<Relation, RelationCounts> counts = new EnumMap<>(Relation.class);
    for (int i = onWords.size() - 1; i >= 0; i--) {
      BigInteger times = citations.getOrDefault(onWords.get(i), BigInteger.ZERO);
      uses(onWords.get(i), budget)
          .forEach(
              (rule, count) -> {
                BigInteger all = times.multiply(BigInteger.valueOf(count[0]));
                if (rule instanceof Relation relation) {
                  counts.merge(relation, new RelationCounts(count[0], all), RelationCounts::plus);
                } else {
                  citations.merge(rule, all, BigInteger::add);
                }
              });
    }
    return counts;
  }

  private RelationCounts plus(RelationCounts other) {
    return new RelationCounts(written + other.written, expanded.add(other.expanded));
  }

  private static void cite(
      List<CircuitStep> steps, BigInteger times, IdentityHashMap<Object, BigInteger> citations) {
    for (CircuitStep step : steps) {
      if (step instanceof CircuitStep.Rewrite rewrite) {
        citations.merge(rewrite.lemma(), times, BigInteger::add);
      }
    }
  }

  private static Map<Rule, long[]> uses(Lemma lemma, Budget budget) {
    Map<Rule, long[]> uses = new HashMap<>();
    Derivation word =
        Derivation.verbatim(lemma.n(), lemma.left(), budget.limitedTo(Budget.DEFAULT_STEPS));
    for (Step step : lemma.steps()) {
      if (step instanceof Step.Move move) {
        for (int at = Math.min(move.from(), move.to());
            at <= Math.max(move.from(), move.to());
            at++) {
          if (at != move.from()) {
            uses.computeIfAbsent(
                    Relation.commutation(word.letter(move.from()), word.letter(at)),
                    key -> new long[1])[0]++;
          }
        }
      } else {
        uses.computeIfAbsent(((Step.Rewrite) step).rule(), key -> new long[1])[0]++;
      }
      word.perform(step);
    }
    return uses;
  }
}
