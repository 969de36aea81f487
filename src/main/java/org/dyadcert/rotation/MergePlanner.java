package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.dyadcert.limits.Budget;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.rotation.RotationMiter.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Plans the merges of a miter from its junction outwards. The Clifford gates that a merge frees go
 * to the junction, where they can be kept short, and so no rotation is carried much further than
 * the optimizer moved it. Merging in any other order takes quadratically many steps.
 */
final class MergePlanner {
  private static final int FIRST_REACH = 32;

  /** How long a rotation holds others up before it is worth a walk to the ancillas. */
  private static final int PATIENCE = 32;

  /** The rotations that all searches beyond the front may look at, before they count as dear. */
  private static final int CHEAP_SEARCHES = 2000;

  /** What is known of a rotation near the junction. */
  private static final class Standing {
    /** The longest chain of gates between it and the junction, as of some round. */
    int depth;

    int round;

    /** The cost of the merges that it has been in the way of. */
    int waited;

    @Nullable Entry partner;

    /** If it has no partner, the rotations that ended the search; null before any search. */
    @Nullable List<Entry> obstacles;
  }

  private final RotationMiter miter;
  private final PartnerSearch search;
  private final Budget budget;
  private final IdentityHashMap<Entry, Standing> standings = new IdentityHashMap<>();

  /** The rotations that no gate parts from the junction. */
  private final List<Entry> front = new ArrayList<>();

  private final int[] depths;
  private int round;
  private long searched;

  private MergePlanner(RotationMiter miter, BitSet ancillas, Budget budget) {
    this.miter = miter;
    this.search = new PartnerSearch(miter, ancillas);
    this.budget = budget;
    this.depths = new int[miter.tableau.wires()];
  }

  /**
   * Goes on until no gate is left, or nothing merges. If that gets dear, it asks once whether to
   * stop.
   */
  static void plan(
      RotationMiter miter, BitSet ancillas, BooleanSupplier isHopeless, Budget budget) {
    MergePlanner planner = new MergePlanner(miter, ancillas, budget);
    do {
      budget.checkTime();
      planner.pullCliffords();
    } while (miter.size() > 0
        && (planner.mergeFront() || planner.mergeCheapest() || planner.mergeDeeper(isHopeless)));
  }

  /**
   * Takes the two halves in turn, so that gates reach the junction together with their inverses.
   */
  private void pullCliffords() {
    round++;
    front.clear();
    List<Entry> left = free(miter.left);
    List<Entry> right = free(miter.right);
    for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
      boolean fromLeft =
          j == right.size()
              || (i < left.size() && (long) i * right.size() <= (long) j * left.size());
      miter.pull(fromLeft ? left.get(i++) : right.get(j++));
    }
  }

  /** The Clifford gates that can move to the junction. It notes the rotations that it meets. */
  private List<Entry> free(List<Entry> half) {
    List<Entry> free = new ArrayList<>();
    Arrays.fill(depths, 0);
    int patience = Math.min(64 + 8 * depths.length, 2000);
    for (int index = half.size() - 1, held = 0; index >= 0 && held < patience; index--) {
      Entry entry = half.get(index);
      int depth = 0;
      for (int place = 0; place < entry.gate.width(); place++) {
        depth = Math.max(depth, depths[entry.gate.wire(place)]);
      }
      if (entry.axis == null && depth == 0) {
        free.add(entry);
        continue;
      }
      held++;
      for (int place = 0; place < entry.gate.width(); place++) {
        depths[entry.gate.wire(place)] = depth + 1;
      }
      if (entry.axis != null) {
        standing(entry).depth = depth;
        standing(entry).round = round;
        if (depth == 0) {
          front.add(entry);
        }
      }
    }
    return free;
  }

  private Standing standing(Entry entry) {
    Standing standing = standings.get(entry);
    if (standing == null) {
      standing = new Standing();
      standings.put(entry, standing);
    }
    return standing;
  }

  /** Merges the pairs that have only the junction between them. */
  private boolean mergeFront() {
    int before = miter.rotations();
    Map<Pauli, Entry> lefts = new HashMap<>();
    for (Entry entry : front) {
      Pauli axis = miter.axisIn(true, entry).unsigned();
      Entry partner = entry.isLeft ? lefts.put(axis, entry) : lefts.remove(axis);
      if (partner != null && !entry.isLeft) {
        miter.merge(partner, entry, PartnerSearch.NO_ANCILLAS);
      }
    }
    return miter.rotations() < before;
  }

  /**
   * Sends one rotation of the front to its partner: the nearest, unless one has waited too long.
   */
  private boolean mergeCheapest() {
    Entry best = null;
    int least = Integer.MAX_VALUE;
    for (Entry entry : front) {
      Standing standing = standing(entry);
      Entry partner = partner(entry, standing);
      if (partner != null && cost(partner) - standing.waited < least) {
        least = cost(partner) - standing.waited;
        best = entry;
      } else if (partner == null && standing.waited >= PATIENCE) {
        standing.waited = -standing.waited;
        if (search.mergeByAncillas(entry, true)) {
          return true;
        }
      }
    }
    if (best == null) {
      return front.stream().anyMatch(entry -> search.mergeByAncillas(entry, true));
    }
    Entry partner = Objects.requireNonNull(standing(best).partner);
    int cost = cost(partner);
    for (Entry entry : front) {
      standing(entry).waited += cost;
    }
    miter.merge(best, partner, PartnerSearch.NO_ANCILLAS);
    return true;
  }

  private int cost(Entry partner) {
    Standing standing = standing(partner);
    if (standing.round != round) {
      standing.round = round;
      standing.depth = Math.abs(miter.placeOf(partner) - miter.left.size());
    }
    return 1 + standing.depth;
  }

  /** A partner stays one until it is gone, and an obstacle too. */
  private @Nullable Entry partner(Entry entry, Standing standing) {
    if (standing.partner != null && standing.partner.axis != null) {
      return standing.partner;
    }
    standing.partner = null;
    if (standing.obstacles != null
        && standing.obstacles.stream().allMatch(obstacle -> obstacle.axis != null)) {
      return null;
    }
    standing.obstacles = null;
    int place = miter.placeOf(entry);
    for (int reach = FIRST_REACH;
        standing.partner == null && standing.obstacles == null;
        reach *= 4) {
      List<Entry> obstacles = new ArrayList<>();
      for (int direction = -1; direction <= 1; direction += 2) {
        Entry other = search.next(place, direction, reach);
        if (other != null && !search.arePartners(entry, other)) {
          obstacles.add(other);
        } else if (other != null
            && (standing.partner == null || cost(other) <= cost(standing.partner))) {
          standing.partner = other;
        }
      }
      if (standing.partner == null && (obstacles.size() == 2 || reach >= miter.size())) {
        standing.obstacles = obstacles;
      }
    }
    return standing.partner;
  }

  /**
   * For when the front is stuck. Merges within a half come first, as they leave the junction alone.
   */
  private boolean mergeDeeper(BooleanSupplier isHopeless) {
    boolean wasCheap = searched <= CHEAP_SEARCHES;
    searched += miter.rotations();
    if (wasCheap && searched > CHEAP_SEARCHES && isHopeless.getAsBoolean()) {
      return false;
    }
    standings.clear();
    return search.mergeAnywhere(false, budget)
        || NestSearch.removeOne(miter, budget)
        || search.mergeAnywhere(true, budget);
  }
}
