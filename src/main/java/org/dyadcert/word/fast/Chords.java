package org.dyadcert.word.fast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * Replaces stretches of a loop by shorter paths. The {@linkplain TrackedLattice distance} between
 * two states is a lower bound on the reflections between them. Where a stretch is longer, and a
 * path of descents joins its ends, the small loop that the two make is contracted. At n = 12 and 16
 * that takes 8 to 18 times fewer steps.
 *
 * <p>No chord lifts the column that is being swept above a ceiling, so the sweeps still end.
 */
final class Chords {
  private static final int MAX_STATES = 60;
  private static final int MIN_SAVING = 2;
  private static final int TRIES_PER_SPAN = 8;

  private final HouseholderWord word;
  private final TrackedColumn column;
  private final long ceiling;
  private final int rest;
  private int statesLeft;

  /** Works from the cursor up to the last {@code rest} items. The column is that at the cursor. */
  Chords(HouseholderWord word, TrackedColumn column, long ceiling, int rest) {
    this.word = word;
    this.column = column;
    this.ceiling = ceiling;
    this.rest = rest;
  }

  /** One pass, over stretches of up to that many reflections. */
  void run(int span) {
    while (word.remaining() > rest) {
      word.proof().budget().checkTime();
      int position = word.position();
      if (word.next(0) instanceof HouseholderVector) {
        cut(span);
      }
      word.seek(position);
      for (int roots = 0;
          roots < span / TRIES_PER_SPAN && word.remaining() > rest;
          word.advance()) {
        column.apply(word.next(0));
        roots += word.next(0) instanceof HouseholderVector ? 1 : 0;
      }
    }
  }

  private void cut(int span) {
    int end = mostWastefulStretch(span);
    if (end == 0) {
      return;
    }
    TrackedLattice lattice = new TrackedLattice(word.proof().n());
    for (int i = 0; i < end; i++) {
      lattice.apply(word.next(i));
      column.apply(word.next(i));
    }
    List<HouseholderVector> chord = new ArrayList<>();
    statesLeft = MAX_STATES;
    boolean found = descend(lattice, chord, new HashSet<>());
    for (int i = end - 1; i >= 0; i--) {
      column.apply(word.next(i));
    }
    if (found) {
      int position = word.position();
      word.seek(position + end);
      for (HouseholderVector root : chord) {
        word.insertPair(root);
        word.advance();
      }
      new Contraction(word, position, word.remaining(), span / 2).run();
    }
  }

  /** The number of items from the cursor whose reflections most exceed their distance, or 0. */
  private int mostWastefulStretch(int span) {
    TrackedLattice lattice = new TrackedLattice(word.proof().n());
    int end = 0;
    int most = MIN_SAVING - 1;
    for (int seen = 0, roots = 0; roots < span && seen < word.remaining() - rest; seen++) {
      lattice.apply(word.next(seen));
      int saving = word.next(seen) instanceof HouseholderVector ? ++roots - lattice.distance() : 0;
      if (saving > most) {
        most = saving;
        end = seen + 1;
      }
    }
    return end;
  }

  /** Extends a path of descents to the first state, by backtracking. */
  private boolean descend(
      TrackedLattice lattice, List<HouseholderVector> path, Set<Long> deadEnds) {
    if (lattice.distance() == 0) {
      return true;
    }
    if (!deadEnds.add(lattice.fingerprint()) || statesLeft-- <= 0) {
      return false;
    }
    for (HouseholderVector root : lattice.descents()) {
      lattice.apply(root);
      path.add(root);
      column.apply(root);
      boolean found = column.level() <= ceiling && descend(lattice, path, deadEnds);
      column.apply(root);
      if (found) {
        return true;
      }
      lattice.apply(path.remove(path.size() - 1));
    }
    return false;
  }
}
