package org.dyadcert.algebra;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.limits.Budget;

/** Algorithm 1 of Li, Ross and Selinger, and the normal form that it defines. */
public final class ExactSynthesis {
  private ExactSynthesis() {}

  /** The normal edge out of a state: the algorithm's first syllable. Empty for the identity. */
  public static Word firstSyllable(Matrix state) {
    int j = state.pivotIndex();
    if (j == 0) {
      return Word.EMPTY;
    }
    Column pivot = state.column(j);
    int[] odd = pivot.oddIndices();
    List<Generator> syllable = new ArrayList<>();
    if (pivot.exponent() > 0) {
      syllable.add(Generator.k(odd[0], odd[1], odd[2], odd[3]));
    } else if (odd[0] < j) {
      syllable.add(Generator.x(odd[0], j));
    }
    for (int i = 0; i < Math.min(4, odd.length); i++) {
      if (pivot.residue(odd[i], 4) == 3) {
        syllable.add(Generator.minusOne(odd[i]));
      }
    }
    return Word.of(syllable);
  }

  /** The syllables W1, ..., Wl with Wl ... W1 state = I, in the order that they are output. */
  public static List<Word> syllables(Matrix state, Budget budget) {
    List<Word> syllables = new ArrayList<>();
    Matrix rest = state;
    for (Word next = firstSyllable(rest); !next.isEmpty(); next = firstSyllable(rest)) {
      budget.checkTime();
      budget.spendStep();
      syllables.add(next);
      rest = rest.after(next);
    }
    return syllables;
  }

  /** The normal path from a state to the identity, as one word: the last syllable comes first. */
  public static Word normalPath(Matrix state, Budget budget) {
    List<Word> syllables = syllables(state, budget);
    List<Generator> letters = new ArrayList<>();
    for (int i = syllables.size() - 1; i >= 0; i--) {
      letters.addAll(syllables.get(i).letters());
    }
    return Word.of(letters);
  }

  /** The normal form. With an odd number of IH it is that of {@code word IH}, and then IH. */
  public static Word normalForm(int n, Word word, Budget budget) {
    Word tail = word.count(Generator.Kind.IH) % 2 == 0 ? Word.EMPTY : Word.of(Generator.IH);
    Matrix inverse = Matrix.of(n, Word.concat(word, tail).inverse(), budget);
    return Word.concat(normalPath(inverse, budget), tail);
  }
}
