package org.dyadcert.engine;

import java.util.List;

/** A checked answer to a claim, with lines for a person. */
public sealed interface Answer {
  List<String> lines();

  /** The checker has replayed the proof, and it is tied to the files. */
  record Equal(ReplayedProof proof, List<String> lines) implements Answer {}

  /** The refutation's JSON is verified, and tied to the files. */
  record Different(String refutation, List<String> lines) implements Answer {}
}
