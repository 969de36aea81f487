package org.dyadcert.word.paper;

import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.word.lemmas.IndexMap;
import org.dyadcert.word.lemmas.KRewriting;
import org.dyadcert.word.lemmas.Mirror;
import org.dyadcert.word.lemmas.SignedPermutations;
import org.dyadcert.word.lemmas.Squares;

/** Corollaries A.13 and A.14, and Propositions A.15 and A.16. */
final class Propositions {
  private static final Generator K = Generator.k(1, 2, 3, 4);

  /** Takes the indices 1, 2, 3, 4 to 3, 4, 5, 6. */
  private static final Word SHIFT = Word.parse("X[1,3] X[2,4] X[3,5] X[4,6]");

  private static final Family<Word, Lemma> REDUCTIONS =
      new Family<>() {
        @Override
        protected Lemma prove(Word word) {
          return word.extent() == 4 ? onFourIndices(word) : threeSidesOfASquare(word);
        }
      };

  /** Proposition A.16, on the indices 1 to 8. */
  static final Lemma A16 = conjugateOf6a();

  private Propositions() {}

  /** The one of A.13, A.14 and A.15 whose left side is this word, on the indices from 1. */
  static Lemma reduction(Word word) {
    return REDUCTIONS.get(word);
  }

  /** What A.13, A.14 or A.15 makes of a word. */
  static Word reduced(Word word) {
    IndexMap map = IndexMap.of(word);
    return map.global(reduction(map.local(word)).right());
  }

  /** Rewrites a stretch by A.13, A.14 or A.15. */
  static void reduce(Derivation proof, int from, int to) {
    IndexMap map = IndexMap.of(proof.slice(from, to));
    proof.apply(reduction(map.local(proof.slice(from, to))), from, map.with());
  }

  /** A.13: two K's with an even number of signs between. A.14: three, with odd numbers. */
  private static Lemma onFourIndices(Word word) {
    Derivation proof = new Derivation(4, word, Budget.untimed());
    while (KRewriting.nextK(proof, 0) < proof.length()) {
      KRewriting.merge(proof, KRewriting.nextK(proof, 0));
    }
    SignedPermutations.sort(proof, 0, proof.length());
    return proof.toLemma(word.count(Generator.Kind.K) == 2 ? "A.13" : "A.14");
  }

  /** A.15: (5a) turns the first two sides of the square, and then the last two K's cancel. */
  private static Lemma threeSidesOfASquare(Word word) {
    Derivation proof = new Derivation(6, word, Budget.untimed());
    int first = Squares.turn(proof, word);
    KRewriting.merge(proof, first + 1);
    Derivation before =
        new Derivation(6, Word.concat(proof.slice(0, first), SHIFT), Budget.untimed());
    SignedPermutations.sort(before, 0, before.length());
    int aligned = KRewriting.align(proof, Word.concat(before.word(), Word.of(K)));
    SignedPermutations.sort(proof, aligned, proof.length());
    return proof.toLemma("A.15");
  }

  /** The paper's own proof ends at another word. This one conjugates (6a) by X[e,h]. */
  private static Lemma conjugateOf6a() {
    int[] indices = Mirror.identity(8);
    Word middle = Relation.R6A.right(indices);
    Word swap = Word.parse("X[5,8]");
    Derivation passing = new Derivation(8, Word.concat(swap, middle), Budget.untimed());
    KRewriting.rewrite(passing, Word.concat(middle, swap));
    Lemma passes = passing.toLemma("X[e,h] passes");

    Derivation proof = new Derivation(8, middle, Budget.untimed());
    proof.insertPair(0, swap.get(0));
    proof.apply(passes, 1);
    proof.unapply(Relation.R6A, 1, indices);
    proof.insertPair(4, swap.get(0));
    proof.apply(passes, 5);
    SignedPermutations.rewrite(proof, 10, 15, Word.parse("X[1,8] (-1)[1] (-1)[8]"));
    SignedPermutations.rewrite(proof, 0, 5, Word.parse("(-1)[1] (-1)[8] X[1,8]"));
    return proof.toLemma("A.16");
  }
}
