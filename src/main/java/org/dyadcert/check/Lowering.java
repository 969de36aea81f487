package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.NOT_THE_LOWERING;
import static org.dyadcert.check.Replay.requireSame;
import static org.dyadcert.check.Term.NO_TARGET;

import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit means, as a word. Index s + 1 is the basis state s, whose bit w is wire w. A
 * word's last letter acts first, so the gates are taken in reverse.
 */
final class Lowering {
  /** Rejects unless the sides of {@code words} are the lowerings of those of {@code circuits}. */
  static void require(Replay circuits, Replay words) throws RejectedException {
    int wires = circuits.statement.size, n = words.statement.size;
    need(wires <= 16 && n == 1 << wires, NOT_THE_LOWERING, "n = 2^%s, and at most 2^16", wires, n);
    require(circuits.left, words.left, n);
    require(circuits.right, words.right, n);
  }

  private static void require(List<Term> circuit, List<Term> word, int n) throws RejectedException {
    List<Term> lowered = new ArrayList<>();
    for (int i = circuit.size() - 1; i >= 0 && lowered.size() <= word.size(); i--) {
      Term gate = circuit.get(i);
      need(!gate.name.startsWith("p"), NOT_THE_LOWERING, "no phase gate under \"word\"", gate);
      int target = gate.target < 0 ? 0 : 1 << gate.target, controls = (int) gate.mask - target;
      int start = lowered.size();
      for (int s = 0; s < n; s++) {
        boolean fires = (s & controls) == controls && (s & target) == 0;
        if (fires && gate.name.equals("z")) {
          lowered.add(new Term("(-1)", NO_TARGET, s + 1));
        } else if (fires && gate.name.equals("x")) {
          lowered.add(new Term("X", NO_TARGET, s + 1, s + target + 1));
        } else if (fires && s % 2 == 1) { // These exchange the wire of h with wire 0.
          lowered.add(new Term("X", NO_TARGET, s + 1, s + target));
        }
      }
      if (gate.name.equals("h")) {
        lowered.add(new Term("IH", NO_TARGET));
        lowered.addAll(List.copyOf(lowered.subList(start, lowered.size() - 1)));
      }
    }
    requireSame(lowered, word, NOT_THE_LOWERING, "the lowering, ");
  }
}
