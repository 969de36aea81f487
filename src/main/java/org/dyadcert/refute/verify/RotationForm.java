package org.dyadcert.refute.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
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

  private static final long MAX_BYTES = 100_000_000;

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
  private final long[] ancillas;
  private final Map<Pauli, Node> lastOnAxis = new HashMap<>();
  private @Nullable Node last;
  private int gates;
  private int size;

  /** No gates yet, for inputs whose ancillas are 0. */
  public RotationForm(Question question) {
    this.clifford = new Tableau(question.wires());
    this.ancillas = question.allowed().ancillaSet().toLongArray();
  }

  /** Whether the rotations of a miter fit in memory, and are no finer than the finest angle. */
  public static boolean takes(Question question) {
    long rotations = 0;
    for (Gate gate : question.miter()) {
      if (gate.width() > MAX_GATE_WIDTH
          || gate.angle().level() + gate.width() - 1 > Angle.MAX_LEVEL) {
        return false;
      }
      rotations += Tableau.isClifford(gate) ? 0 : (1 << gate.width()) - 1;
    }
    return (rotations + 2L * question.wires()) * (question.wires() / 4 + 200) <= MAX_BYTES;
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

  /** The gate is one of a miter that it {@link #takes}. */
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

  /** Z on ancillas is 1 until a rotation anticommutes with it, so two axes may differ by that. */
  private void rotate(Pauli axis, Angle angle) {
    Pauli key = axis.withoutZ(ancillas).unsigned();
    if (key.isScalar() && commutes(axis, last, null)) {
      return;
    }
    Node partner = lastOnAxis.get(key);
    Pauli difference = partner == null ? axis : partner.rotation.axis.times(axis);
    if (partner == null
        || !commutes(axis, last, partner)
        || !(difference.isScalar() || commutes(difference, partner, null))) {
      link(key, new Node(new Rotation(axis, angle, gates, gates)));
      return;
    }
    Rotation old = partner.rotation;
    Angle sum = difference.quarterTurns() == 0 ? angle.plus(old.angle) : angle.minus(old.angle);
    partner.rotation = new Rotation(axis, sum, old.first, gates);
    if (sum.level() <= 1) {
      unlink(key, partner);
      clifford.prepend(axis, sum);
    }
  }

  /**
   * Whether a Pauli commutes with one rotation and those before it, back to but without another.
   */
  private static boolean commutes(Pauli pauli, @Nullable Node from, @Nullable Node to) {
    for (Node node = from; node != null && node != to; node = node.before) {
      if (!node.rotation.axis.commutesWith(pauli)) {
        return false;
      }
    }
    return true;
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
