package org.dyadcert.word.paper;

import org.dyadcert.algebra.Word;

/**
 * How the paper completes one diagram.
 *
 * @param number the case
 * @param bottom the path from t to q
 * @param cited the relations and propositions that the paper cites, between spaces
 */
record Completion(String number, Word bottom, Argument argument, String cited) {
  /** Why a diagram commutes. */
  enum Argument {
    /** The normal edge from r leads straight back to s. */
    RETROGRADE,
    /** Signed permutations pass the one K, or there is no K. */
    RENAMING,
    /** G passes letters that are disjoint from it. */
    DISJOINT,
    /** G and the first normal edge from r merge, by Corollary A.13. */
    MERGING,
    /** The bottom is what a proposition makes of the other three sides. */
    BY_CONSTRUCTION,
    /** Relation (6a), or Proposition A.16. */
    OCTAGON
  }

  static Completion retrograde(String number) {
    return new Completion(number, Word.EMPTY, Argument.RETROGRADE, "1a");
  }

  static Completion renaming(String number, Word bottom, String cited) {
    return new Completion(number, bottom, Argument.RENAMING, cited);
  }

  static Completion merging(String number, Word signs, String swaps, String cited) {
    return new Completion(number, Word.concat(signs, Word.parse(swaps)), Argument.MERGING, cited);
  }
}
