package org.dyadcert.check;

import static java.util.Arrays.binarySearch;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.MOVE_BLOCKED;
import static org.dyadcert.check.Rejection.Reason.NOT_A_PERMUTATION;
import static org.dyadcert.check.Rejection.Reason.NO_CLEAN_ANCILLA;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The three rules for circuits: a lemma under a map of its wires, a move past gates on other wires,
 * and a gate whose effect cannot be seen. No gate identity is an axiom.
 */
final class CircuitReplay extends Replay<Gate> {
  static final int MAX_SCRATCH = 16_000_000;

  /** The statement's own wires. Those after them are scratch wires. */
  final int wires;

  private final Fields claim;
  private final long allWires;
  private final int[] ancillas, measured;
  private final Tally writesBefore = new Tally(tape, false), touchesAfter = new Tally(tape, true);
  private int hadamards, lastWire = -1;
  private boolean sawPhaseGate;

  /** A lemma is a claim with no relaxation. Its "scratch" may follow its steps: see finish. */
  CircuitReplay(Fields claim, Map<String, Replay<?>> lemmas, boolean scratchMayFollow)
      throws RejectedException {
    super(relaxedLeft(claim, claim.size), Gate.parseCircuit(claim.right, claim.size), lemmas);
    this.claim = claim;
    wires = claim.size;
    allWires = (long) wires + (scratchMayFollow ? MAX_SCRATCH : claim.scratch);
    ancillas = distinctBelow(wires, claim.ancillas);
    measured = distinctBelow(wires, claim.measured);
    for (Gate gate : left) {
      note(gate, 1, 0, 0); // The tallies have counted nothing yet, so the place plays no part.
    }
  }

  /** LEFT, then the swaps P, then the global phase S. */
  private static List<Gate> relaxedLeft(Fields claim, int wires) throws RejectedException {
    need(wires >= 0, OUT_OF_RANGE, "0 or more wires", wires);
    need(Math.abs(claim.sign) == 1, OUT_OF_RANGE, "the sign 1 or -1", claim.sign);
    List<Gate> gates = Gate.parseCircuit(claim.left, wires);
    int[] order = claim.permutation.clone();
    for (int a = 0; a < order.length; a++) {
      for (int b = order[a]; b != a || order.length != wires; b = order[a]) {
        boolean valid = order.length == wires && a < b && b < wires && order[b] != b;
        need(valid, NOT_A_PERMUTATION, "each of the %s wires once", wires, claim.permutation);
        gates.addAll(List.of(Gate.of('x', 0, a, b), Gate.of('x', 0, b, a), Gate.of('x', 0, a, b)));
        order[a] = order[b];
        order[b] = b;
      }
    }
    int angle = claim.sign == -1 ? Gate.PI : Gate.parseAngle(claim.phase);
    gates.addAll(angle == 0 ? List.of() : List.of(Gate.of('p', angle, -1)));
    return gates;
  }

  boolean needsVersionTwo() {
    boolean newKey = claim.has("phase") || claim.has("measured") || claim.has("halved");
    return newKey || claim.has("scratch") || sawPhaseGate;
  }

  @Override
  void note(Gate gate, int change, int before, int after) {
    writesBefore.note(gate, change, before);
    touchesAfter.note(gate, change, after);
    hadamards += gate.kind() == 'h' ? change : 0;
    sawPhaseGate |= gate.isPhaseGate();
  }

  @Override
  void pass(Gate mover, Gate other) throws RejectedException {
    need(
        !mover.sharesWireWith(other),
        MOVE_BLOCKED,
        "%s to pass gates on other wires",
        mover,
        other);
  }

  @Override
  void rewrite(Fields step) throws RejectedException {
    if (step.has("by")) {
      need(step.has("on"), WRONG_KIND_OF_STEP, "a step with \"on\"", "one on words");
      applyLemma(earlier(step.by), step, step.on);
    } else {
      dropOrInsert(Gate.parse(step.gate, allWires), step.at, step.has("drop"));
    }
  }

  private CircuitReplay earlier(String name) throws RejectedException {
    if (!(lemmas.get(name) instanceof CircuitReplay lemma)) {
      throw new RejectedException(UNKNOWN_RULE, "an earlier circuit lemma", name);
    }
    relationsUsed |= lemma.relationsUsed;
    return lemma;
  }

  /** A wire that is only a control never changes, so it may stand for the AND of a set. */
  private void applyLemma(CircuitReplay lemma, Fields step, List<int[]> on)
      throws RejectedException {
    need(on.size() == lemma.wires, WRONG_NUMBER_OF_INDICES, "%s", lemma.wires, on.size());
    int[] everySet = new int[on.size()];
    Arrays.setAll(everySet, i -> i);
    distinctBelow(allWires, Gate.union(on, everySet));
    replace(step.at, under(lemma.left, on), under(lemma.right, on), step.reverse);
  }

  private static List<Gate> under(List<Gate> side, List<int[]> on) throws RejectedException {
    List<Gate> gates = new ArrayList<>(side.size());
    for (Gate gate : side) {
      gates.add(gate.under(on));
    }
    return gates;
  }

  private void dropOrInsert(Gate gate, int before, boolean drop) throws RejectedException {
    int target = gate.target(), after = tape.size() - before - (drop ? 1 : 0);
    replace(before, List.of(), List.of(gate), drop);
    lastWire = Math.max(lastWire, target);
    // Reason 3: it commutes with the measurement that follows at once.
    boolean unseen = claim.has("measured") && after == 0 && binarySearch(measured, target) < 0;
    // Reason 1: a control is still 0.
    for (int control : gate.controls()) {
      lastWire = Math.max(lastWire, control);
      boolean startsAtZero = control >= wires || binarySearch(ancillas, control) >= 0;
      unseen = unseen || (startsAtZero && writesBefore.isZero(control, before));
    }
    // Reason 2: without h a basis state stays one, and only a bit that nothing reads changes.
    boolean onScratch = gate.kind() == 'x' && target >= wires && hadamards == 0;
    unseen = unseen || (onScratch && touchesAfter.isZero(target, after));
    String expected =
        "a control on an ancilla or scratch wire not yet written, an x on a scratch wire not touched"
            + " again and no h, or a measured claim's last gate that writes no measured wire";
    need(unseen, NO_CLEAN_ANCILLA, expected, gate);
  }

  @Override
  void finish() throws RejectedException, TooLargeException {
    TooLargeException.limit(claim.scratch, MAX_SCRATCH, "scratch wires");
    long used = Math.max(0, lastWire + 1L - wires);
    need(used <= claim.scratch, OUT_OF_RANGE, "%s or more scratch wires", used, claim.scratch);
    if (claim.has("halved")) {
      Halving.require(this, earlier(claim.by));
    } else if (!claim.has("word")) {
      super.finish();
    } else if (lemmas.get(claim.by) instanceof WordReplay words) {
      Lowering.require(left, wires, words.left, words.n);
      Lowering.require(right, wires, words.right, words.n);
      relationsUsed = words.relationsUsed;
    } else {
      throw new RejectedException(UNKNOWN_RULE, "an earlier word lemma", claim.by);
    }
  }

  private int[] distinctBelow(long end, int[] list) throws RejectedException {
    for (int wire : list) {
      need(0 <= wire && wire < end, OUT_OF_RANGE, "wires from 0 and below %s", end, wire);
      lastWire = Math.max(lastWire, wire);
    }
    return distinct(list);
  }
}
