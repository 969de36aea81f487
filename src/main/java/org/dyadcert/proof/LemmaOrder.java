package org.dyadcert.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lemmas that a proof reaches, each after those that it cites, under names that are unique. */
public final class LemmaOrder {
  /** A lemma, with the steps that are still to be looked at. */
  private record Visit(Object lemma, Iterator<?> steps) {}

  private final List<Lemma> wordLemmas = new ArrayList<>();
  private final List<CircuitLemma> circuitLemmas = new ArrayList<>();
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

  /** For each name in use, the last suffix that was tried on it. */
  private final Map<String, Integer> suffixes = new HashMap<>();

  private LemmaOrder() {
    suffixes.put("", 1);
    for (Relation relation : Relation.values()) {
      suffixes.put(relation.label(), 1);
      names.put(relation, relation.label());
    }
  }

  public static LemmaOrder of(Proof proof) {
    LemmaOrder order = new LemmaOrder();
    List<?> steps =
        proof instanceof Proof.OfWords words
            ? words.claim().steps()
            : ((Proof.OfCircuits) proof).steps();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(proof, steps.iterator()));
    while (!path.isEmpty()) {
      if (path.getFirst().steps().hasNext()) {
        order.enter(path.getFirst().steps().next(), path);
      } else {
        order.leave(path.pop().lemma());
      }
    }
    return order;
  }

  private void enter(Object step, Deque<Visit> path) {
    Object cited =
        step instanceof Step.Rewrite onWords
            ? onWords.rule()
            : step instanceof CircuitStep.Rewrite onCircuits ? onCircuits.lemma() : step;
    if (cited instanceof Lemma lemma && !names.containsKey(lemma)) {
      path.push(new Visit(lemma, lemma.steps().iterator()));
    } else if (cited instanceof CircuitLemma lemma && !names.containsKey(lemma)) {
      List<?> cites =
          lemma.word().isPresent()
              ? List.of(lemma.word().get())
              : lemma.halved().isPresent() ? List.of(lemma.halved().get()) : lemma.steps();
      path.push(new Visit(lemma, cites.iterator()));
    }
  }

  private void leave(Object visited) {
    if (visited instanceof Lemma lemma) {
      wordLemmas.add(lemma);
      names.put(lemma, unique(lemma.label()));
    } else if (visited instanceof CircuitLemma lemma) {
      circuitLemmas.add(lemma);
      names.put(lemma, unique(lemma.label()));
    }
  }

  private String unique(String label) {
    String name = label;
    while (suffixes.putIfAbsent(name, 1) != null) {
      name = label + "#" + suffixes.merge(label, 1, Integer::sum);
    }
    return name;
  }

  /** No word lemma cites a circuit lemma, so these may all come first. */
  public List<Lemma> wordLemmas() {
    return wordLemmas;
  }

  public List<CircuitLemma> circuitLemmas() {
    return circuitLemmas;
  }

  public String nameOf(Rule rule) {
    return Objects.requireNonNull(names.get(rule));
  }

  public String nameOf(CircuitLemma lemma) {
    return Objects.requireNonNull(names.get(lemma));
  }
}
