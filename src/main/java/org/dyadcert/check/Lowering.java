package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.NOT_THE_LOWERING;

import java.util.ArrayList;
import java.util.List;

/**
 * What a circuit means, as a word. Index s + 1 is the basis state s, whose bit w is wire w. A
 * word's last letter acts first, so the gates are taken in reverse.
 */
final class Lowering {
  private static final int MAX_WIRES = 16;

  private Lowering() {}

  /** Rejects unless the word lemma says what the circuit lemma says. */
  static void require(CircuitReplay circuits, WordReplay words) throws RejectedException {
    if (circuits.wires > MAX_WIRES || words.n != 1 << circuits.wires) {
      String expected = "n = 2^" + circuits.wires + ", on at most " + MAX_WIRES + " wires";
      throw new RejectedException(NOT_THE_LOWERING, expected, "n = " + words.n);
    }
    require(circuits.left, words.left, words.n);
    require(circuits.right, words.right, words.n);
  }

  private static void require(List<Gate> circuit, List<Letter> word, int n)
      throws RejectedException {
    List<Letter> lowered = new ArrayList<>();
    for (int i = circuit.size() - 1; i >= 0 && lowered.size() <= word.size(); i--) {
      Gate gate = circuit.get(i);
      RejectedException.need(!gate.isPhaseGate(), NOT_THE_LOWERING, "no phase gate", gate);
      lower(gate, n, lowered);
    }
    if (!lowered.equals(word)) {
      int at = Replay.matching(lowered, word, 0);
      throw new RejectedException(
          NOT_THE_LOWERING,
          Replay.quote(lowered, at, 8) + " from offset " + at,
          Replay.quote(word, at, 8));
    }
  }

  private static void lower(Gate gate, int n, List<Letter> word) {
    if (gate.kind() == 'h') {
      swapWithWireZero(1 << gate.target(), n, word);
      word.add(Letter.IH);
      swapWithWireZero(1 << gate.target(), n, word);
      return;
    }
    int controls = 0;
    for (int control : gate.controls()) {
      controls |= 1 << control;
    }
    for (int state = 0; state < n; state++) {
      boolean fires = (state & controls) == controls;
      if (fires && gate.kind() == 'p') {
        word.add(new Letter(1, state + 1, 0, 0, 0));
      } else if (fires && (state & 1 << gate.target()) == 0) {
        word.add(new Letter(2, state + 1, (state | 1 << gate.target()) + 1, 0, 0));
      }
    }
  }

  private static void swapWithWireZero(int bit, int n, List<Letter> word) {
    for (int state = 1; state < n; state += 2) {
      if ((state & bit) == 0) {
        word.add(new Letter(2, state + 1, (state - 1 + bit) + 1, 0, 0));
      }
    }
  }
}
