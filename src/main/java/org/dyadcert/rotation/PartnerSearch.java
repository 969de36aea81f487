package org.dyadcert.rotation;

import java.util.BitSet;
import org.dyadcert.limits.Budget;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.rotation.RotationMiter.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Finds a rotation's partner: one with its axis, and with nothing between them that anticommutes.
 */
final class PartnerSearch {
  static final int[] NO_ANCILLAS = {};

  private final RotationMiter miter;
  private final BitSet ancillas;

  PartnerSearch(RotationMiter miter, BitSet ancillas) {
    this.miter = miter;
    this.ancillas = ancillas;
  }

  /**
   * The first rotation from a place, in the direction 1 or -1, that has the same axis or
   * anticommutes. Null if none of the next {@code reach} gates does.
   */
  @Nullable Entry next(int place, int direction, int reach) {
    Entry from = miter.get(place);
    Pauli axis = from.axis();
    boolean isLeft = from.isLeft;
    int end =
        direction > 0
            ? (int) Math.min(miter.size(), place + 1L + reach)
            : Math.max(-1, place - 1 - reach);
    for (int at = place + direction; at != end; at += direction) {
      Entry other = miter.get(at);
      if (other.axis != null || other.fence.length > 0) {
        if (other.isLeft != isLeft) {
          isLeft = other.isLeft;
          axis = miter.axisIn(isLeft, from);
        }
        if (other.stops(axis) || (other.axis != null && axis.hasAxisOf(other.axis))) {
          return other;
        }
      }
    }
    return null;
  }

  boolean arePartners(Entry one, Entry other) {
    return other.axis != null && miter.axisIn(true, one).hasAxisOf(miter.axisIn(true, other));
  }

  /**
   * Uses that ancillas start in 0: two axes may differ by Z on ancillas, if no rotation before them
   * disturbs that. Returns whether it has merged or cleared this rotation.
   */
  boolean mergeByAncillas(Entry entry, boolean looksAhead) {
    if (ancillas.isEmpty()) {
      return false;
    }
    int place = miter.placeOf(entry);
    Pauli axis = miter.axisIn(true, entry);
    if (isStillOne(axis, place)) {
      miter.clear(entry, axis.zWires().stream().toArray());
      return true;
    }
    return mergeByAncillas(place, -1) || (looksAhead && mergeByAncillas(place, 1));
  }

  private boolean mergeByAncillas(int place, int direction) {
    Pauli axis = miter.axisIn(true, miter.get(place));
    for (int at = place + direction; at >= 0 && at < miter.size(); at += direction) {
      if (miter.get(at).axis == null) {
        if (miter.get(at).stops(axis)) {
          return false;
        }
        continue;
      }
      Pauli other = miter.axisIn(true, miter.get(at));
      if (!axis.commutesWith(other)) {
        return false;
      }
      int first = Math.min(place, at);
      Pauli difference = axis.times(other);
      if (isStillOne(difference, first)
          && (direction < 0 || commutesWithAll(other, place + 1, at))) {
        miter.merge(
            miter.get(first),
            miter.get(Math.max(place, at)),
            difference.zWires().stream().toArray());
        return true;
      }
    }
    return false;
  }

  private boolean isStillOne(Pauli pauli, int place) {
    return pauli.isZWithin(ancillas) && commutesWithAll(pauli, 0, place);
  }

  private boolean commutesWithAll(Pauli atInput, int from, int to) {
    Pauli atOutput = to > miter.left.size() ? miter.tableau.atOutput(atInput) : atInput;
    for (int at = to - 1; at >= from; at--) {
      Entry entry = miter.get(at);
      if (entry.stops(entry.isLeft ? atInput : atOutput)) {
        return false;
      }
    }
    return true;
  }

  /** One pass that merges each rotation into an earlier one. Returns whether any went. */
  boolean mergeAnywhere(boolean acrossTheJunction, Budget budget) {
    int before = miter.rotations();
    for (int coming = miter.size() - 1; coming >= 0; coming--) {
      budget.checkTime();
      mergeBack(miter.size() - 1 - coming, acrossTheJunction);
    }
    return miter.rotations() < before;
  }

  /** Merges the gate at a place into an earlier one, if it is a rotation and has a partner. */
  void mergeBack(int place, boolean acrossTheJunction) {
    Entry entry = miter.get(place);
    if (entry.axis != null) {
      int reach = acrossTheJunction || entry.isLeft ? place : place - miter.left.size();
      Entry other = next(place, -1, reach);
      if (other != null && arePartners(entry, other)) {
        miter.merge(entry, other, NO_ANCILLAS);
      } else if (acrossTheJunction) {
        mergeByAncillas(entry, false);
      }
    }
  }
}
