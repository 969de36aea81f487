package org.dyadcert.check;

import org.jspecify.annotations.Nullable;

/** A step as it is written. {@link #by} and {@link #at} say where a rejection points. */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
sealed interface Step {
  String by();

  int at();

  /** Cites a relation or a word lemma. */
  record Rewrite(String by, int at, int @Nullable [] with, boolean reverse) implements Step {}

  /** Cites a circuit lemma. */
  record Place(String by, int at, int[][] on, boolean reverse) implements Step {}

  record Move(String by, int at, int to) implements Step {}

  /** Drops or inserts, as {@code by} says, a gate that a clean ancilla controls. */
  record Idle(String by, int at, String gate) implements Step {}
}
