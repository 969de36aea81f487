package org.dyadcert.word.paper;

import java.util.HashMap;
import java.util.Map;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.word.lemmas.WordProver;

/**
 * Theorem 4.10, by Lemmas 4.8 and 4.9: both words are rewritten to their normal form.
 *
 * <p>The paper inducts on the level of an edge's source, and its base case fails for K. Here the
 * induction is on the level of the edge, and the diagram is taken at its higher end.
 */
public final class PaperStrategy implements WordProver {
  /** The statements of Lemma 4.8 hold whole normal paths, so their letters are budgeted too. */
  private static final long MAX_LETTERS = 60_000_000;

  private record Edge(Matrix source, Generator generator) {}

  private final Budget budget;
  private final Map<Matrix, Word> normalPaths = new HashMap<>();
  private final Map<Edge, Lemma> commuting = new HashMap<>();
  private long letters;

  public PaperStrategy(Budget budget) {
    this.budget = budget;
  }

  @Override
  public Lemma prove(int n, Word left, Word right) {
    Derivation proof = normalize(n, left);
    if (!proof.word().equals(right)) {
      proof.inline(normalize(n, right).toLemma("4.9"), 0, true);
    }
    return proof.toLemma("4.10", right);
  }

  /** Lemma 4.9. */
  private Derivation normalize(int n, Word word) {
    Derivation proof = new Derivation(n, word, budget);
    absorb(proof, Matrix.identity(n), word);
    return proof;
  }

  /** The word starts with the normal path of a state, and then a path that ends at that state. */
  private void absorb(Derivation proof, Matrix end, Word path) {
    Matrix r = end;
    for (Generator letter : path) {
      budget.checkTime();
      Matrix s = r.after(letter);
      if (isNormalStep(s, r, letter)) {
        r = s;
        continue;
      }
      if (isNormalStep(r, s, letter)) {
        proof.cancelPair(normalPath(s).length());
      } else if (s.level().isBelow(r.level()) || commuting.containsKey(new Edge(r, letter))) {
        proof.unapply(commute(r, letter), 0);
        proof.cancelPair(normalPath(s).length());
      } else {
        proof.apply(commute(s, letter), 0);
      }
      r = s;
    }
  }

  /** Whether the normal path of s is, letter for letter, the edge and then that of r. */
  private boolean isNormalStep(Matrix s, Matrix r, Generator letter) {
    Word longer = normalPath(s);
    Word shorter = normalPath(r);
    return longer.length() == shorter.length() + 1
        && longer.equals(Word.concat(shorter, Word.of(letter)));
  }

  /** Lemma 4.8, for an edge whose source is its higher end: M G = N. */
  private Lemma commute(Matrix s, Generator generator) {
    Lemma lemma = commuting.get(new Edge(s, generator));
    if (lemma == null) {
      MainLemma.Square square = MainLemma.square(s, generator, budget);
      Matrix r = s.after(generator);
      Derivation proof =
          new Derivation(s.n(), Word.concat(normalPath(r), Word.of(generator)), budget);
      int at = normalPath(r).length() - square.right().length();
      square.steps().forEach(step -> proof.perform(step.shifted(at)));
      int end = cancelNeighbours(proof, at, at + square.bottom().length());
      absorb(proof, r.after(square.right()), proof.slice(at, end));
      lemma = proof.toLemma("4.8", normalPath(s));
      letters += lemma.left().length() + lemma.right().length();
      if (letters > MAX_LETTERS) {
        throw new OverBudgetException(
            "the lemmas' statements grew past " + MAX_LETTERS + " letters");
      }
      commuting.put(new Edge(s, generator), lemma);
    }
    return lemma;
  }

  /** An edge that is taken straight back needs no diagram. Returns the new end of the stretch. */
  private static int cancelNeighbours(Derivation proof, int from, int to) {
    int end = to;
    for (int at = from; at + 1 < end; at++) {
      if (proof.letter(at).equals(proof.letter(at + 1))) {
        proof.cancelPair(at);
        end -= 2;
        at = Math.max(from, at - 1) - 1;
      }
    }
    return end;
  }

  private Word normalPath(Matrix state) {
    Word path = normalPaths.get(state);
    if (path == null) {
      budget.checkTime();
      Word first = ExactSynthesis.firstSyllable(state);
      path = first.isEmpty() ? first : Word.concat(normalPath(state.after(first)), first);
      normalPaths.put(state, path);
    }
    return path;
  }
}
