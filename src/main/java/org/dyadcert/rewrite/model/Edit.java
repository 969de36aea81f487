package org.dyadcert.rewrite.model;

/** One entry in the log of a {@link ReflectionCircuit}. Places count reflections, not gates. */
public sealed interface Edit {
  record Slide(int from, int to) implements Edit {}

  record Exchange(int at) implements Edit {}

  record Cancel(int at) implements Edit {}

  record InsertPair(int at, Reflection item) implements Edit {}

  record Drop(int at) implements Edit {}

  record InsertIdle(int at, Reflection item) implements Edit {}

  record Rotate(int count) implements Edit {}

  record Erase(int at, int count, ProvedLoop loop) implements Edit {}
}
