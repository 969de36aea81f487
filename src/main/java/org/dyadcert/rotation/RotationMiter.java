package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * A miter of Clifford gates and rotations, which are phases on one wire, for planning without
 * steps. Gates that have reached the junction of its two halves count only in the tableau.
 *
 * <p>Each half keeps its axes as seen from its own outer end. So a Clifford that comes about near
 * the junction changes few of them.
 */
final class RotationMiter {
  private static final Pauli[] NO_PAULIS = {};

  /** A gate, as it stands in the miter. It compares by identity. */
  static final class Entry {
    final boolean isLeft;
    Gate gate;

    /** Null for a Clifford gate, and for a rotation that is gone. */
    @Nullable Pauli axis;

    /** For a gate on several wires that is not Clifford, the Paulis that it is a function of. */
    Pauli[] fence = NO_PAULIS;

    Entry(boolean isLeft, Gate gate) {
      this.isLeft = isLeft;
      this.gate = gate;
    }

    /** Whether a rotation cannot pass it, even with its axis changed on the way. */
    boolean stops(Pauli other) {
      for (Pauli part : fence) {
        if (!part.commutesWith(other)) {
          return true;
        }
      }
      return axis != null && !axis.commutesWith(other);
    }

    Pauli axis() {
      return Objects.requireNonNull(axis);
    }
  }

  /** Each half, from its outer end to the junction. */
  final List<Entry> left = new ArrayList<>();

  final List<Entry> right = new ArrayList<>();

  /** All the Clifford gates. */
  final Tableau tableau;

  final List<Action> plan = new ArrayList<>();
  private int rotations;

  /** The first half has that many of the gates. */
  RotationMiter(int wires, List<Gate> gates, int junction) {
    tableau = new Tableau(wires);
    for (int at = 0; at < gates.size(); at++) {
      Gate gate = gates.get(at);
      if (at < junction) {
        left.add(entry(true, gate, gate, tableau));
      } else if (Tableau.isClifford(gate)) {
        tableau.append(gate);
      }
    }
    Tableau fromTheEnd = new Tableau(wires);
    for (int at = gates.size() - 1; at >= junction; at--) {
      right.add(entry(false, gates.get(at), gates.get(at).inverse(), fromTheEnd));
    }
  }

  private Entry entry(boolean isLeft, Gate gate, Gate fromOutside, Tableau frame) {
    Entry entry = new Entry(isLeft, gate);
    if (Tableau.isClifford(gate)) {
      frame.append(fromOutside);
    } else if (gate.width() > 1) {
      entry.fence =
          Arrays.stream(gate.wires())
              .mapToObj(wire -> wire == gate.target() ? frame.x(wire) : frame.z(wire))
              .toArray(Pauli[]::new);
    } else {
      entry.axis = frame.z(gate.wire(0));
      rotations++;
    }
    return entry;
  }

  int size() {
    return left.size() + right.size();
  }

  int rotations() {
    return rotations;
  }

  Entry get(int place) {
    return place < left.size() ? left.get(place) : right.get(size() - 1 - place);
  }

  List<Entry> half(boolean isLeft) {
    return isLeft ? left : right;
  }

  /** The place of the entry with that index in a half. */
  int place(boolean isLeft, int index) {
    return isLeft ? index : size() - 1 - index;
  }

  int placeOf(Entry entry) {
    return place(entry.isLeft, half(entry.isLeft).lastIndexOf(entry));
  }

  /** A rotation's axis as the entries of one half see theirs. */
  Pauli axisIn(boolean isLeft, Entry entry) {
    if (isLeft == entry.isLeft) {
      return entry.axis();
    }
    return isLeft ? tableau.atInput(entry.axis()) : tableau.atOutput(entry.axis());
  }

  void pull(Entry entry) {
    plan.add(new Action.Pull(remove(entry)));
  }

  /**
   * The axis of the first, times Z on the ancillas, must be that of the second, or its negative.
   */
  void merge(Entry from, Entry to, int[] ancillas) {
    plan.add(new Action.Merge(placeOf(from), placeOf(to), ancillas));
    Pauli axis = axisIn(true, to);
    Pauli moved = axisIn(true, from);
    for (int ancilla : ancillas) {
      moved = moved.times(Pauli.z(ancilla));
    }
    Angle added = moved.equals(axis) ? from.gate.angle() : from.gate.angle().negate();
    Angle sum = to.gate.angle().plus(added);
    remove(from);
    if (sum.isZero()) {
      remove(to);
      return;
    }
    to.gate = Gate.phase(sum, to.gate.wire(0));
    if (sum.level() < 2) {
      tableau.prepend(axis, sum);
      turnInnerAxes(to, to.isLeft ? sum : sum.negate());
      to.axis = null;
      rotations--;
    }
  }

  /** The rotations between a new Clifford gate and the junction are seen through it. */
  private void turnInnerAxes(Entry clifford, Angle angle) {
    List<Entry> half = half(clifford.isLeft);
    for (Entry entry : half.subList(half.lastIndexOf(clifford) + 1, half.size())) {
      if (entry.axis != null && !entry.axis.commutesWith(clifford.axis())) {
        entry.axis = entry.axis.before(clifford.axis(), angle);
      }
      for (int i = 0; i < entry.fence.length; i++) {
        if (!entry.fence[i].commutesWith(clifford.axis())) {
          entry.fence[i] = entry.fence[i].before(clifford.axis(), angle);
        }
      }
    }
  }

  void clear(Entry entry, int[] ancillas) {
    plan.add(new Action.Clear(remove(entry), ancillas));
  }

  /** Returns the place that it had. */
  int remove(Entry entry) {
    List<Entry> half = half(entry.isLeft);
    int index = half.lastIndexOf(entry);
    int place = place(entry.isLeft, index);
    half.remove(index);
    rotations -= entry.axis == null ? 0 : 1;
    entry.axis = null;
    return place;
  }
}
