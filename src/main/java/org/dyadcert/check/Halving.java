package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.NOT_THE_HALVING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The only way in for phase gates: the catalytic embedding of Amy, Crawford, Glaudell, Macasieb,
 * Mendelson and Ross. Let π/d be the finest angle, and let one more wire b hold e^(iπ/d)|0> + |1>.
 * Each replacement then acts as its gate does, and leaves b so. Equal halvings mean equal circuits.
 */
final class Halving {
  private Halving() {}

  /** Rejects unless the sides of {@code halves} are the halvings of those of {@code whole}. */
  static void require(CircuitReplay whole, CircuitReplay halves) throws RejectedException {
    int b = whole.wires;
    need(halves.wires - 1 == b, NOT_THE_HALVING, "a lemma on %s wires", b + 1L, halves.wires);
    int unit = Integer.lowestOneBit(phases(whole.left) | phases(whole.right));
    Replay.requireSame(halve(whole.left, unit, b), halves.left, NOT_THE_HALVING, "the left halved");
    Replay.requireSame(
        halve(whole.right, unit, b), halves.right, NOT_THE_HALVING, "the right halved");
  }

  private static int phases(List<Gate> circuit) {
    int bits = 0;
    for (Gate gate : circuit) {
      bits |= gate.angle() % Gate.PI;
    }
    return bits;
  }

  /** The unit is the angle π/d. Without phase gates it is 0, and each gate stays itself. */
  private static List<Gate> halve(List<Gate> circuit, int unit, int b) throws RejectedException {
    String signOfRootTwo = "h[b] p(3/2)[b] h[b] p(1/2)[b] h[b]".replace("b", "" + b);
    List<Gate> halved = new ArrayList<>();
    for (Gate gate : circuit) {
      int[] controls = gate.controls(), withB = Arrays.copyOf(controls, controls.length + 1);
      withB[controls.length] = b;
      if (gate.kind() != 'p' || gate.angle() != unit) {
        halved.add(Gate.of(gate.kind(), gate.angle() & ~unit, gate.target(), controls));
      }
      if ((gate.angle() & unit) != 0) {
        halved.addAll(List.of(Gate.of('p', 2 * unit, -1, withB), Gate.of('x', 0, b, controls)));
      } else if (gate.kind() == 'h' && unit == Gate.PI / 4) {
        halved.addAll(Gate.parseCircuit(signOfRootTwo, b + 1));
      }
    }
    return halved;
  }
}
