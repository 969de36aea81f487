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
  /** A lemma, with what it cites that is still to be looked at. */
  private record Visit(Object lemma, Iterator<?> cited) {}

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
    List<?> cited =
        proof instanceof Proof.OfWords words
            ? citedBy(words.claim())
            : CircuitSteps.copyOf(((Proof.OfCircuits) proof).steps()).cited();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(proof, cited.iterator()));
    while (!path.isEmpty()) {
      if (!path.getFirst().cited().hasNext()) {
        order.leave(path.pop().lemma());
        continue;
      }
      Object rule = path.getFirst().cited().next();
      if (!order.names.containsKey(rule)) {
        path.push(new Visit(rule, citedBy(rule).iterator()));
      }
    }
    return order;
  }

  private static List<?> citedBy(Object citing) {
    if (citing instanceof Lemma lemma) {
      return lemma.packedSteps().cited();
    }
    CircuitLemma lemma = (CircuitLemma) citing;
    if (lemma.word().isPresent()) {
      return List.of(lemma.word().get());
    }
    return lemma.halved().isPresent()
        ? List.of(lemma.halved().get())
        : CircuitSteps.copyOf(lemma.steps()).cited();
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
      int suffix = suffixes.getOrDefault(label, 1) + 1;
      suffixes.put(label, suffix);
      name = label + "#" + suffix;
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
