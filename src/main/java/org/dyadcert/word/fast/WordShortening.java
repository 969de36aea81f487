package org.dyadcert.word.fast;

import org.dyadcert.algebra.Generator;
import org.dyadcert.proof.Derivation;
import org.dyadcert.word.lemmas.KRewriting;
import org.dyadcert.word.lemmas.SignedPermutations;

/** Rewrites that make a word shorter or take K's out of it, with their steps. */
public final class WordShortening {
  private WordShortening() {}

  /** Cancels equal letters that only disjoint ones keep apart. */
  public static void cancelTwins(Derivation proof) {
    for (int at = 1; at < proof.length(); at++) {
      proof.budget().checkTime();
      int other = at - 1;
      while (other > 0 && proof.letter(at).isDisjointFrom(proof.letter(other))) {
        other--;
      }
      if (proof.letter(other).equals(proof.letter(at))) {
        proof.move(at, other + 1);
        proof.cancelPair(other);
        at = Math.max(0, at - 2);
      }
    }
  }

  /** Between the IH's: merges the K's that can meet, and gathers the other letters at the end. */
  public static void mergeReflections(Derivation proof) {
    for (int from = 0; from < proof.length(); from = endOfStretch(proof, from) + 1) {
      new Shortener(HouseholderWord.of(proof, from, endOfStretch(proof, from)), 0, 0).run();
      int at = from;
      while (KRewriting.nextK(proof, at) < endOfStretch(proof, at)) {
        SignedPermutations.sort(proof, at, KRewriting.nextK(proof, at));
        at += KRewriting.pushPastK(proof, at) ? 2 : 1;
      }
      SignedPermutations.sort(proof, at, endOfStretch(proof, at));
    }
  }

  private static int endOfStretch(Derivation proof, int from) {
    int at = from;
    while (at < proof.length() && !proof.letter(at).equals(Generator.IH)) {
      at++;
    }
    return at;
  }
}
