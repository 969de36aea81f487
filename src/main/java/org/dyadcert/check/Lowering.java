package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.NOT_THE_LOWERING;

import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit means, as a word. Index s + 1 is the basis state s, whose bit w is wire w. A
 * word's last letter acts first, so the gates are taken in reverse.
 */
final class Lowering {
  private Lowering() {}

  /** Rejects unless the word is the circuit's lowering. */
  static void require(List<Gate> circuit, int wires, List<Letter> word, int n)
      throws RejectedException {
    need(wires <= 16 && n == 1 << wires, NOT_THE_LOWERING, "n = 2^%s, and at most 2^16", wires, n);
    List<Letter> lowered = new ArrayList<>();
    for (int i = circuit.size() - 1; i >= 0 && lowered.size() <= word.size(); i--) {
      lower(circuit.get(i), n, lowered);
    }
    Replay.requireSame(lowered, word, NOT_THE_LOWERING, "the lowering");
  }

  private static void lower(Gate gate, int n, List<Letter> word) throws RejectedException {
    need(!gate.isPhaseGate(), NOT_THE_LOWERING, "no phase gate in a lemma with \"word\"", gate);
    int target = gate.kind() == 'p' ? 0 : 1 << gate.target(), controls = (int) gate.mask() - target;
    int start = word.size();
    for (int s = 0; s < n; s++) {
      boolean fires = (s & controls) == controls && (s & target) == 0;
      if (fires && gate.kind() == 'p') {
        word.add(Letter.of(s + 1));
      } else if (fires && gate.kind() == 'x') {
        word.add(Letter.of(s + 1, s + target + 1));
      } else if (fires && s % 2 == 1) {
        word.add(Letter.of(s + 1, s + target)); // These exchange the wire of h with wire 0.
      }
    }
    if (gate.kind() == 'h') {
      word.add(Letter.IH);
      word.addAll(List.copyOf(word.subList(start, word.size() - 1)));
    }
  }
}
