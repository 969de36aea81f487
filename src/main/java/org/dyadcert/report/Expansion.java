package org.dyadcert.report;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Rule;
import org.dyadcert.proof.Step;

/** Flattens a word proof to steps of the tables alone: no lemma, and no move. */
public final class Expansion {
  /** A lemma's steps on their way into the flat proof. */
  private static final class Frame {
    final List<Step> steps;
    final int offset;
    final int[] image;
    final boolean reverse;
    int done;

    /** An empty image is the identity. */
    Frame(List<Step> steps, int offset, int[] image, boolean reverse) {
      this.steps = steps;
      this.offset = offset;
      this.image = image;
      this.reverse = reverse;
    }

    Step next() {
      return (reverse ? steps.get(steps.size() - ++done).inverse() : steps.get(done++))
          .shifted(offset);
    }

    int[] mapped(int[] with) {
      return image.length == 0
          ? with
          : Arrays.stream(with).map(index -> image[index - 1]).toArray();
    }
  }

  private Expansion() {}

  /** The exact number of steps of the flat proof. */
  public static BigInteger size(Proof.OfWords proof) {
    IdentityHashMap<Rule, BigInteger> sizes = new IdentityHashMap<>();
    for (Lemma lemma : LemmaOrder.of(proof).wordLemmas()) {
      sizes.put(lemma, size(lemma, sizes));
    }
    return size(proof.claim(), sizes);
  }

  private static BigInteger size(Lemma lemma, IdentityHashMap<Rule, BigInteger> sizes) {
    BigInteger size = BigInteger.ZERO;
    for (Step step : lemma.steps()) {
      size =
          size.add(
              step instanceof Step.Move move
                  ? BigInteger.valueOf(Math.abs(move.to() - move.from()))
                  : sizes.getOrDefault(((Step.Rewrite) step).rule(), BigInteger.ONE));
    }
    return size;
  }

  public static Proof of(Proof.OfWords proof, Budget budget) {
    Derivation flat = Derivation.verbatim(proof.claim().n(), proof.claim().left(), budget);
    Deque<Frame> frames =
        new ArrayDeque<>(List.of(new Frame(proof.claim().steps(), 0, new int[0], false)));
    while (!frames.isEmpty()) {
      Frame frame = frames.getFirst();
      Step step = frame.done < frame.steps.size() ? frame.next() : null;
      if (step == null) {
        frames.pop();
      } else if (step instanceof Step.Move move) {
        commute(flat, move);
      } else if (step instanceof Step.Rewrite rewrite && rewrite.rule() instanceof Lemma lemma) {
        if (!lemma.relations().isEmpty()) {
          frames.push(
              new Frame(
                  lemma.steps(),
                  rewrite.at(),
                  rewrite.with().length == 0 ? frame.image : frame.mapped(rewrite.with()),
                  rewrite.reverse()));
        }
      } else if (step instanceof Step.Rewrite rewrite) {
        flat.perform(
            new Step.Rewrite(
                rewrite.rule(), rewrite.at(), frame.mapped(rewrite.with()), rewrite.reverse()));
      }
    }
    return new Proof.OfWords(flat.toLemma("flat"));
  }

  private static void commute(Derivation flat, Step.Move move) {
    int direction = Integer.signum(move.to() - move.from());
    for (int from = move.from(); from != move.to(); from += direction) {
      int at = Math.min(from, from + direction);
      Generator first = flat.letter(at);
      Generator second = flat.letter(at + 1);
      // The tables put an X first, and a sign before a K.
      boolean reverse =
          first.arity() != second.arity() && (second.arity() == 2 || first.arity() == 4);
      int[] with =
          reverse
              ? ArrayUtils.addAll(second.indices(), first.indices())
              : ArrayUtils.addAll(first.indices(), second.indices());
      flat.perform(new Step.Rewrite(Relation.commutation(first, second), at, with, reverse));
    }
  }
}
