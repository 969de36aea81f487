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

  /** Rejects unless {@code halves} says of the halved sides what {@code whole} says of its own. */
  static void require(CircuitReplay whole, CircuitReplay halves) throws RejectedException {
    int b = whole.wires;
    need(halves.wires - 1 == b, NOT_THE_HALVING, "a lemma on %s wires", b + 1L, halves.wires);
    int unit = Integer.lowestOneBit(angles(whole.left) | angles(whole.right));
    Replay.requireSame(halve(whole.left, unit, b), halves.left, NOT_THE_HALVING, "");
    Replay.requireSame(halve(whole.right, unit, b), halves.right, NOT_THE_HALVING, "");
  }

  private static int angles(List<Gate> circuit) {
    int bits = 0;
    for (Gate gate : circuit) {
      bits |= gate.isPhaseGate() ? gate.angle() : 0;
    }
    return bits;
  }

  /** The unit is the angle π/d. Without phase gates it is 0, and each gate stays itself. */
  private static List<Gate> halve(List<Gate> circuit, int unit, int b) throws RejectedException {
    String signOfRoot = "h[b] p(3/2)[b] h[b] p(1/2)[b] h[b]".replace("b", "" + b);
    List<Gate> halved = new ArrayList<>();
    for (Gate gate : circuit) {
      if ((gate.angle() & unit) == 0) {
        halved.add(gate);
      } else {
        int[] withB = Arrays.copyOf(gate.controls(), gate.controls().length + 1);
        withB[withB.length - 1] = b;
        if (gate.angle() != unit) {
          halved.add(Gate.of('p', gate.angle() - unit, -1, gate.controls()));
        }
        halved.add(Gate.of('p', 2 * unit, -1, withB));
        halved.add(Gate.of('x', 0, b, gate.controls()));
      }
      if (gate.kind() == 'h' && unit == Gate.PI / 4) {
        halved.addAll(Gate.parseCircuit(signOfRoot, b + 1));
      }
    }
    return halved;
  }
}
