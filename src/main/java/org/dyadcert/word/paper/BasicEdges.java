package org.dyadcert.word.paper;

import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.KRewriting;
import org.dyadcert.word.lemmas.SignedPermutations;

/**
 * Lemma A.19, which the paper only cites: a simple edge is a path of basic edges, with the same
 * extent and level.
 *
 * <p>The generator is conjugated by one X[i,i+1] at a time, inside its extent. The extent is at
 * most the pivot index j of the edge's higher end. So along the path no column past j changes, and
 * column j is a permutation of that of one end, which keeps its k and m.
 */
public final class BasicEdges {
  private static final Family<Generator, Lemma> SPELLINGS =
      new Family<>() {
        @Override
        protected Lemma prove(Generator letter) {
          return spell(letter);
        }
      };

  private BasicEdges() {}

  /** Definition A.17. */
  public static boolean isBasic(Generator letter) {
    return switch (letter.kind()) {
      case X -> letter.index(1) == letter.index(0) + 1;
      case IH -> false;
      default -> letter.extent() == letter.arity();
    };
  }

  /** The lemma "G = basic generators", on the indices up to the extent. */
  public static Lemma spelling(Generator letter) {
    return SPELLINGS.get(letter);
  }

  private static Lemma spell(Generator letter) {
    Derivation proof = new Derivation(letter.extent(), Word.of(letter), Budget.untimed());
    if (!isBasic(letter)) {
      int place = letter.kind() == Generator.Kind.X ? 1 : 0;
      while (letter.kind() == Generator.Kind.K && letter.index(place) == place + 1) {
        place++;
      }
      Generator swap = Generator.x(letter.index(place) - 1, letter.index(place));
      Generator lower = letter.renamed(index -> SignedPermutations.image(index, swap));
      KRewriting.rewrite(proof, Word.of(swap, lower, swap));
      if (!isBasic(lower)) {
        proof.apply(spelling(lower), 1);
      }
    }
    return proof.toLemma("A.19 " + letter);
  }
}
