package org.dyadcert.word.paper;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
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

/** Lemma A.20: names the case, builds the paper's diagram, and proves that it commutes. */
public final class BasicLemma {
  private static final int MAX_NORMAL_EDGES = 4;

  /** A diagram on the indices that it touches. */
  private record Sides(
      String number,
      Completion.Argument argument,
      Generator top,
      Word normal,
      Word right,
      Word bottom) {}

  private static final Family<Sides, Lemma> COMMUTES =
      new Family<>() {
        @Override
        protected Lemma prove(Sides sides) {
          return commutes(sides)
              .withAbout(
                  Diagram.sides(sides.number, sides.top, sides.normal, sides.right, sides.bottom));
        }
      };

  private BasicLemma() {}

  /** The state is not the identity, and the generator is basic. */
  public static Diagram diagram(Matrix state, Generator generator) {
    Pivot s = new Pivot(state);
    Matrix r = state.after(generator);
    Completion completion =
        switch (generator.kind()) {
          case X -> SwapCases.of(s, generator);
          case MINUS_ONE -> SignCases.of(s, generator);
          default -> KCases.of(s, r, generator);
        };
    List<Word> right =
        normalEdges(r, state.after(s.normal).after(completion.bottom()), completion.number());
    Word top = Word.of(generator);
    Word rightWord = Diagram.asWord(right);
    IndexMap map = IndexMap.of(rightWord, top, completion.bottom(), s.normal);
    Sides local =
        new Sides(
            completion.number(),
            completion.argument(),
            map.local(top).get(0),
            map.local(s.normal),
            map.local(rightWord),
            map.local(completion.bottom()));
    List<String> cited = List.of(StringUtils.split(completion.cited()));
    return new Diagram(
        completion.number(),
        state,
        generator,
        s.normal,
        right,
        completion.bottom(),
        cited,
        COMMUTES.get(local));
  }

  /** What the algorithm prescribes from r, until it reaches q. */
  private static List<Word> normalEdges(Matrix r, Matrix q, String number) {
    List<Word> edges = new ArrayList<>();
    for (Matrix at = r; !at.equals(q); at = at.after(edges.get(edges.size() - 1))) {
      if (edges.size() == MAX_NORMAL_EDGES) {
        throw new IllegalStateException("the diagram of case " + number + " does not close");
      }
      edges.add(ExactSynthesis.firstSyllable(at));
    }
    return edges;
  }

  private static Lemma commutes(Sides sides) {
    Word start = Word.concat(sides.right, Word.of(sides.top));
    Word goal = Word.concat(sides.bottom, sides.normal);
    Derivation proof = new Derivation(Word.concat(start, goal).extent(), start, Budget.untimed());
    int last = start.length() - 1;
    switch (sides.argument) {
      case RETROGRADE -> proof.cancelPair(last - 1);
      case DISJOINT -> proof.move(last, 0);
      case RENAMING -> KRewriting.rewrite(proof, goal);
      case MERGING -> {
        Propositions.reduce(
            proof, start.letters().subList(0, last).lastIndexOf(sides.top), start.length());
        KRewriting.rewrite(proof, goal);
      }
      case BY_CONSTRUCTION -> {
        proof.insertWithInverse(start.length(), sides.normal.inverse());
        Propositions.reduce(proof, 0, start.length() + sides.normal.length());
      }
      case OCTAGON -> proof.inline(octagon(goal, start), 0, true);
    }
    return proof.toLemma(sides.number, goal);
  }

  /** From "bottom N" to "right G", on the indices a to h as 1 to 8. */
  private static Lemma octagon(Word lower, Word upper) {
    Derivation proof = new Derivation(8, lower, Budget.untimed());
    int outer = KRewriting.nextK(proof, 0);
    int at = outer + 1;
    int partner = proof.letter(at).index(1);
    Word signs = Pivot.signs(true, 1, partner);
    SignedPermutations.rewrite(
        proof, at, at + 3, Word.concat(signs, Word.of(Generator.x(1, partner))));
    proof.move(at + 3, at + 4);
    proof.move(at + 6, at + 7);
    SignedPermutations.rewrite(
        proof, at + 8, at + 11, Word.concat(Word.of(Generator.x(1, partner)), signs));
    if (partner == 5) {
      proof.apply(Relation.R6A, at, Mirror.identity(8));
    } else {
      proof.unapply(Propositions.A16, at);
    }
    proof.cancelPair(at + 4);
    proof.cancelPair(outer);
    // What is left is: signs K[a,b,c,d] X[d,e] K[a,b,c,d] signs N.
    proof.move(KRewriting.nextK(proof, outer + 3), outer + 3);
    proof.cancelPair(outer + 2);
    proof.move(outer, 0);
    SignedPermutations.rewrite(proof, 1, proof.length(), upper.slice(1, upper.length()));
    return proof.toLemma("octagon", upper);
  }
}
