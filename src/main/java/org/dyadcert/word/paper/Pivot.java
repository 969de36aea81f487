package org.dyadcert.word.paper;

import java.util.Arrays;
import org.dyadcert.algebra.Column;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;

/** A state as the case distinction of Lemma A.20 sees it, under the paper's names. */
final class Pivot {
  /** The level is (j, k, m). */
  final int j;

  final int k;

  /** The normal edge out of the state. */
  final Word normal;

  private final Column u;
  private final int[] odd;

  /** The state is not the identity. */
  Pivot(Matrix state) {
    j = state.pivotIndex();
    u = state.column(j);
    k = u.exponent();
    odd = u.oddIndices();
    normal = ExactSynthesis.firstSyllable(state);
  }

  /**
   * The index of an odd entry of the pivot column: a is {@code odd(0)}, and b is {@code odd(1)}.
   */
  int odd(int place) {
    return odd[place];
  }

  /** The first four odd indices. */
  Generator firstFour() {
    return Generator.k(odd[0], odd[1], odd[2], odd[3]);
  }

  boolean isOdd(int index) {
    return u.residue(index, 2) == 1;
  }

  /** The exponent tau of an odd entry: whether it is 3 modulo 4. */
  boolean tau(int index) {
    return u.residue(index, 4) == 3;
  }

  /** The sum of the squares of some entries, modulo 16. */
  int norm(int... indices) {
    return Arrays.stream(indices).map(index -> u.residue(index, 16) * u.residue(index, 16)).sum()
        % 16;
  }

  /** The signs on these indices, raised to the power tau. */
  static Word signs(boolean tau, int... indices) {
    return tau
        ? Word.of(Arrays.stream(indices).mapToObj(Generator::minusOne).toList())
        : Word.EMPTY;
  }
}
