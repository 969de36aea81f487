package org.dyadcert.rewrite.tactic;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Works on the place where a miter's two halves meet. Each obstacle there would otherwise cost a
 * pass over the whole miter, and the time would be quadratic.
 */
public final class JunctionShrinker {
  private JunctionShrinker() {}

  /**
   * Applies a tactic to the stretch around the junction, for as long as that shrinks it. The tactic
   * must not rotate, or use ancillas.
   */
  public static void close(ReflectionCircuit miter, UnaryOperator<ReflectionCircuit> tactic) {
    int reach = 200 + 8 * miter.wires();
    int from = 0;
    int to = miter.size();
    while (miter.size() > 4L * reach) {
      int junction = widestGap(miter, from, to);
      from = Math.max(0, junction - reach);
      to = Math.min(miter.size(), junction + reach);
      ReflectionCircuit shorter =
          tactic.apply(
              new ReflectionCircuit(miter.wires(), miter.items().subList(from, to), new BitSet()));
      if (shorter.size() >= to - from) {
        return;
      }
      miter.repeat(shorter, from);
      to = Math.min(miter.size(), from + shorter.size() + 1);
      from = Math.max(0, from - 1);
    }
  }

  /** Most gates have cancelled between the two neighbours whose origins are furthest apart. */
  private static int widestGap(ReflectionCircuit miter, int from, int to) {
    int widest = from;
    int most = 0;
    int previous = Reflection.NONE;
    for (int at = from; at < to; at++) {
      int origin = miter.get(at).ancestor();
      if (previous != Reflection.NONE && origin - previous > most) {
        most = origin - previous;
        widest = at;
      }
      previous = origin == Reflection.NONE ? previous : origin;
    }
    return widest;
  }
}
