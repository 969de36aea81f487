package org.dyadcert.word.paper;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Step;

/** The Main Lemma (4.7) for any simple edge: diagrams of Lemma A.20, joined by Lemma A.21. */
final class MainLemma {
  /**
   * The sides of a diagram, with the steps from "right G" to "bottom N".
   *
   * @param right the normal edges from r to q, as one word
   */
  record Square(Word normal, Word right, Word bottom, List<Step> steps) {}

  private MainLemma() {}

  /** If s is the edge's higher end, the bottom stays below the level of s. */
  static Square square(Matrix s, Generator generator, Budget budget) {
    Lemma spelling = BasicEdges.spelling(generator);
    List<Square> squares = new ArrayList<>();
    Matrix state = s;
    for (Generator basic : spelling.right().inverse()) {
      squares.add(basic(state, basic));
      state = state.after(basic);
    }
    Word right = squares.get(squares.size() - 1).right;
    Derivation proof = new Derivation(s.n(), Word.concat(right, Word.of(generator)), budget);
    if (squares.size() > 1) {
      proof.apply(spelling, right.length());
    }
    int bottom = 0;
    for (int i = squares.size() - 1; i >= 0; i--) {
      Square square = squares.get(i);
      for (Step step : square.steps) {
        proof.perform(step.shifted(bottom));
      }
      bottom += square.bottom.length();
      bottom += i > 0 ? wedge(proof, bottom, square.normal, squares.get(i - 1).right) : 0;
    }
    return new Square(
        squares.get(0).normal, right, proof.slice(0, bottom), proof.toLemma("4.7").steps());
  }

  /**
   * Lemma A.21. Of two normal paths from one state, one ends the other's word. This respells the
   * path at an offset as simple edges and then the wanted path, and returns the number of those
   * edges.
   */
  private static int wedge(Derivation proof, int at, Word present, Word wanted) {
    int extra = wanted.length() - present.length();
    if (extra > 0) {
      proof.insertWithInverse(at, wanted.slice(0, extra).inverse());
    }
    return Math.abs(extra);
  }

  private static Square basic(Matrix state, Generator generator) {
    if (state.pivotIndex() > 0) {
      Diagram diagram = BasicLemma.diagram(state, generator);
      return new Square(
          diagram.normal(), diagram.rightWord(), diagram.bottom(), List.of(diagram.step()));
    }
    // No normal edge leaves the identity, so the diagram at the other end is read backwards.
    Diagram back = BasicLemma.diagram(state.after(generator), generator);
    Word bottom = back.bottom().inverse();
    Derivation proof =
        new Derivation(state.n(), Word.concat(back.normal(), Word.of(generator)), Budget.untimed());
    proof.insertWithInverse(0, bottom);
    proof.perform(back.step().inverse().shifted(bottom.length()));
    proof.cancelPair(bottom.length());
    return new Square(Word.EMPTY, back.normal(), bottom, proof.toLemma("4.7", bottom).steps());
  }
}
