package org.dyadcert.check;

import static java.util.Arrays.binarySearch;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.NO_CLEAN_ANCILLA;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.TooLargeException.limit;

/**
 * A circuit that knows which gates may be dropped. For each ancilla and scratch wire, it counts the
 * gates before a cursor that write it, and those after the cursor that touch it. The cursor stays
 * where it was last needed, so a nearby question is cheap however long the circuit is.
 */
final class CircuitTape extends Tape {
  static final int MAX_SCRATCH = 16_000_000;
  private static final String REASONS =
      "a control on an ancilla or scratch wire not yet written, an x on a scratch wire not touched"
          + " again and no h, or a measured claim's last gate that writes no measured wire";

  private final Fields claim;
  private final int[] ancillas, measured, writesBefore, touchesAfter;
  private int cursor, hadamards;

  CircuitTape(Fields claim) throws RejectedException, TooLargeException {
    need(claim.size >= 0, OUT_OF_RANGE, "0 or more wires", claim.size);
    need(claim.scratch >= 0, OUT_OF_RANGE, "0 or more scratch wires", claim.scratch);
    limit(claim.scratch, MAX_SCRATCH, "scratch wires");
    this.claim = claim;
    ancillas = Numbers.distinctBelow(claim.size, claim.ancillas);
    measured = Numbers.distinctBelow(claim.size, claim.measured);
    writesBefore = new int[1 + ancillas.length + claim.scratch];
    touchesAfter = writesBefore.clone();
  }

  /** The gate has just been dropped or inserted, and the later gates start at {@code next}. */
  void requireUnseen(Term gate, int next) throws RejectedException {
    while (cursor != next) {
      int at = cursor < next ? cursor : cursor - 1;
      count(get(at), at, -1);
      count(get(at), at < next ? -1 : at, 1); // Now it counts on the cursor's other side.
    }
    // Reason 3: it commutes with the measurement, which follows at once. No lemma has one.
    boolean unseen =
        claim.has("measured") && next == size() && binarySearch(measured, gate.target) < 0;
    // Reason 2: without h a basis state stays one, and only a bit that nothing reads changes.
    boolean onScratch = gate.name.equals("x") && gate.target >= claim.size;
    unseen |= onScratch && touchesAfter[slot(gate.target)] == 0 && hadamards == 0;
    // Reason 1: a control is still 0.
    for (int control : gate.numbers) {
      unseen |= slot(control) > 0 && writesBefore[slot(control)] == 0;
    }
    need(unseen, NO_CLEAN_ANCILLA, REASONS, gate);
  }

  @Override
  void count(Term gate, int at, int change) {
    boolean before = at < cursor;
    cursor += before ? change : 0;
    hadamards += gate.name.equals("h") ? change : 0;
    (before ? writesBefore : touchesAfter)[slot(gate.target)] += change;
    for (int i = 0; !before && i < gate.numbers.length; i++) {
      touchesAfter[slot(gate.numbers[i])] += change;
    }
  }

  /** A wire's place in the counts. All that need not start in 0 share the place 0. */
  private int slot(int wire) {
    int at = wire < claim.size ? binarySearch(ancillas, wire) : wire - claim.size + ancillas.length;
    return Math.max(0, at + 1);
  }
}
