package org.dyadcert.refute.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * A circuit up to its global phase, as rotations about Paulis and then a Clifford. Two rotations
 * about one axis merge if all between them commute with it, so little is left of a miter whose
 * circuits are nearly equal.
 */
public final class RotationForm {
  /** A gate on k wires makes 2^k - 1 rotations. */
  private static final int MAX_GATE_WIDTH = 12;

  private static final long MAX_ROTATIONS = 4_000_000;

  /**
   * A phase on the -1 eigenspace of a Pauli, which is seen from the input.
   *
   * @param first the place of the first gate that went into it
   * @param last that of the last one
   */
  public record Rotation(Pauli axis, Angle angle, int first, int last) {}

  /** A link in the list of rotations. */
  private static final class Node {
    Rotation rotation;
    @Nullable Node before;
    @Nullable Node after;
    @Nullable Node beforeOnAxis;

    Node(Rotation rotation) {
      this.rotation = rotation;
    }
  }

  private final Tableau clifford;
  private final Map<Pauli, Node> lastOnAxis = new HashMap<>();
  private @Nullable Node last;
  private int gates;
  private int size;

  public RotationForm(int wires) {
    this.clifford = new Tableau(wires);
  }

  /** Whether the rotations of some gates are few enough, and no finer than the finest angle. */
  public static boolean takes(List<Gate> gates) {
    long rotations = 0;
    for (Gate gate : gates) {
      if (gate.width() > MAX_GATE_WIDTH
          || gate.angle().level() + gate.width() - 1 > Angle.MAX_LEVEL) {
        return false;
      }
      rotations += Tableau.isClifford(gate) ? 0 : (1 << gate.width()) - 1;
    }
    return rotations <= MAX_ROTATIONS;
  }

  /** The form of gates that it {@link #takes}. */
  public static RotationForm of(int wires, List<Gate> gates, Budget budget) {
    RotationForm form = new RotationForm(wires);
    for (Gate gate : gates) {
      budget.checkTime();
      form.append(gate);
    }
    return form;
  }

  /** What follows the rotations. Never change it. */
  public Tableau clifford() {
    return clifford;
  }

  /** The number of rotations. */
  public int size() {
    return size;
  }

  /** A new list of the rotations, in time order. */
  public List<Rotation> rotations() {
    List<Rotation> rotations = new ArrayList<>();
    for (Node node = last; node != null; node = node.before) {
      rotations.add(node.rotation);
    }
    Collections.reverse(rotations);
    return rotations;
  }

  public void append(Gate gate) {
    if (Tableau.isClifford(gate)) {
      clifford.append(gate);
    } else {
      appendRotations(gate);
    }
    gates++;
  }

  /**
   * The gate is a phase where Z on each control, and X on a target, is -1. A product of k bits is
   * the sum of the parities of their odd subsets, less those of the even ones, over 2^(k-1).
   */
  private void appendRotations(Gate gate) {
    Angle share = gate.angle();
    for (int place = 1; place < gate.width(); place++) {
      share = share.half();
    }
    Pauli[] products = new Pauli[1 << gate.width()];
    products[0] = Pauli.IDENTITY;
    for (int subset = 1; subset < products.length; subset++) {
      int wire = gate.wire(Integer.numberOfTrailingZeros(subset));
      Pauli factor = wire == gate.target() ? clifford.x(wire) : clifford.z(wire);
      products[subset] = products[subset & (subset - 1)].times(factor);
      // The products commute, so a Clifford that a merge makes of one leaves the others as they
      // are.
      rotate(products[subset], Integer.bitCount(subset) % 2 == 1 ? share : share.negate());
    }
  }

  private void rotate(Pauli axis, Angle angle) {
    Pauli key = axis.unsigned();
    Node partner = lastOnAxis.get(key);
    Node reached = partner == null ? null : last;
    while (reached != null && reached != partner && reached.rotation.axis.commutesWith(axis)) {
      reached = reached.before;
    }
    if (partner == null || reached != partner) {
      link(key, new Node(new Rotation(axis, angle, gates, gates)));
      return;
    }
    Rotation old = partner.rotation;
    Angle sum = old.axis.equals(axis) ? old.angle.plus(angle) : old.angle.minus(angle);
    partner.rotation = new Rotation(old.axis, sum, old.first, gates);
    if (sum.level() <= 1) {
      unlink(key, partner);
      clifford.prepend(old.axis, sum);
    }
  }

  private void link(Pauli key, Node node) {
    node.beforeOnAxis = lastOnAxis.put(key, node);
    node.before = last;
    if (last != null) {
      last.after = node;
    }
    last = node;
    size++;
  }

  private void unlink(Pauli key, Node node) {
    size--;
    if (node.beforeOnAxis == null) {
      lastOnAxis.remove(key);
    } else {
      lastOnAxis.put(key, node.beforeOnAxis);
    }
    if (node.before != null) {
      node.before.after = node.after;
    }
    if (node.after == null) {
      last = node.before;
    } else {
      node.after.before = node.before;
    }
  }
}
