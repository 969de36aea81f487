package org.dyadcert.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The claim, a lemma, or a relation of the tables, as text. Statements compare by identity. */
final class Statement {
  enum Kind {
    RELATION,
    WORDS,
    CIRCUITS
  }

  final String name;
  final Kind kind;

  /** The n of words, or the wires of circuits. */
  final int size;

  final List<String> left;
  final List<String> right;

  /** The certificate's notes, which nothing checks. */
  Map<String, String> about = Map.of();

  /** Each edit is spelled out only when it is reached. */
  Iterable<Edit> edits = List.of();

  int steps;
  int scratch;

  /** For a circuit lemma, the word lemma that proves it. */
  @Nullable Statement lowered;

  /** For a circuit lemma, the lemma on one more wire that proves it. */
  @Nullable Statement halved;

  /** With {@link #halved}, what became of the gates that it changes. */
  Map<String, List<String>> halving = Map.of();

  Statement(String name, Kind kind, int size, List<String> left, List<String> right) {
    this.name = name;
    this.kind = kind;
    this.size = size;
    this.left = left;
    this.right = right;
  }
}
