package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.NOT_THE_HALVING;
import static org.dyadcert.check.Replay.requireSame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The only way in for phase gates: the catalytic embedding of Amy, Crawford, Glaudell, Macasieb,
 * Mendelson and Ross. Let π/d be the finest angle, and let one more wire b hold e^(iπ/d)|0> + |1>.
 * Each replacement then acts as its gate does, and leaves b so. Equal halvings mean equal circuits.
 */
final class Halving {
  /** Rejects unless the sides of {@code halves} are the halvings of those of {@code whole}. */
  static void require(Replay whole, Replay halves) throws RejectedException {
    int b = whole.statement.size, wires = halves.statement.size;
    need(wires - 1 == b, NOT_THE_HALVING, "a lemma on %s wires", b + 1L, wires);
    Stream<Term> gates = Stream.concat(whole.left.stream(), whole.right.stream());
    int bits = gates.mapToInt(gate -> Gates.angle(gate.name)).reduce(0, (one, two) -> one | two);
    int unit = Integer.lowestOneBit(bits) % Gates.PI;
    requireSame(halve(whole.left, unit, b), halves.left, NOT_THE_HALVING, "the left halved, ");
    requireSame(halve(whole.right, unit, b), halves.right, NOT_THE_HALVING, "the right halved, ");
  }

  /** The unit is the angle π/d. Without phase gates it is 0, and each gate stays itself. */
  private static List<Term> halve(List<Term> circuit, int unit, int b) throws RejectedException {
    List<Term> halved = new ArrayList<>();
    for (Term gate : circuit) {
      int angle = Gates.angle(gate.name);
      if ((angle & unit) != 0) {
        halved.addAll(angle == unit ? List.of() : List.of(Gates.phase(angle - unit, gate.numbers)));
        halved.add(Gates.phase(2 * unit, Numbers.union(gate.numbers, new int[] {b})));
        halved.add(new Term("x", b, gate.numbers));
      } else if (gate.name.equals("h") && unit == Gates.PI / 4) {
        String five = " h[b] p(3/2)[b] h[b] p(1/2)[b] h[b]".replace("b", Integer.toString(b));
        halved.addAll(Term.parse(gate + five, NOT_THE_HALVING));
      } else {
        halved.add(gate);
      }
    }
    return halved;
  }
}
