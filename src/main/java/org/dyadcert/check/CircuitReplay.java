package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyadcert.check.Rejection.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The three rules for circuits: a lemma under a map of its wires, a move past gates on other wires,
 * and a gate whose effect cannot be seen. No gate identity is an axiom.
 */
final class CircuitReplay extends Replay<Gate> {
  /** The statement's own wires. Every wire after them is a scratch wire. */
  final int wires;

  int scratchUsed;
  boolean sawPhaseGate;

  private final long allWires;
  private final Set<Integer> ancillas;
  private final @Nullable Set<Integer> measured;
  private final Map<String, Replay<?>> lemmas;
  private final Tally writesBefore = new Tally(tape, false);
  private final Tally touchesAfter = new Tally(tape, true);
  private int hadamards;

  /** A lemma is a claim with no relaxation. */
  CircuitReplay(Claim.GeneralCircuits claim, Map<String, Replay<?>> lemmas)
      throws RejectedException {
    super(relaxedLeft(claim), Gate.parseCircuit(claim.right(), claim.wires()));
    this.wires = claim.wires();
    this.allWires = (long) wires + claim.scratch();
    this.ancillas = distinct(claim.ancillas(), wires);
    this.measured = claim.measured().isEmpty() ? null : distinct(claim.measured().get(), wires);
    this.lemmas = lemmas;
    for (Gate gate : left) {
      note(gate, 1, 0, 0); // The tallies have counted nothing yet, so the place plays no part.
    }
  }

  /** LEFT, then the swaps P, then the phase S. */
  private static List<Gate> relaxedLeft(Claim.GeneralCircuits claim) throws RejectedException {
    int wires = claim.wires();
    int least = Math.min(wires, claim.scratch());
    need(least >= 0, Reason.OUT_OF_RANGE, "0 or more wires", least);
    List<Gate> gates = Gate.parseCircuit(claim.left(), wires);
    List<Integer> order = new ArrayList<>(claim.permutation());
    boolean once = order.size() == wires && new HashSet<>(order).size() == wires;
    boolean valid =
        order.isEmpty() || (once && Collections.min(order) == 0 && Collections.max(order) < wires);
    need(valid, Reason.NOT_A_PERMUTATION, "each of the %s wires once", wires, order);
    for (int a = 0; a < order.size(); a++) {
      for (int b = order.get(a); b != a; b = order.get(a)) {
        gates.addAll(List.of(Gate.of('x', 0, a, b), Gate.of('x', 0, b, a), Gate.of('x', 0, a, b)));
        Collections.swap(order, a, b);
      }
    }
    if (!claim.phase().equals("0")) {
      gates.add(Gate.of('p', Gate.parseAngle(claim.phase()), -1));
    }
    return gates;
  }

  @Override
  void pass(Gate mover, Gate other) throws RejectedException {
    if (mover.sharesWireWith(other)) {
      throw new RejectedException(
          Reason.MOVE_BLOCKED, mover + " to pass gates on other wires", other);
    }
  }

  @Override
  void note(Gate gate, int change, int before, int after) {
    writesBefore.note(gate, change, before);
    touchesAfter.note(gate, change, after);
    hadamards += gate.kind() == 'h' ? change : 0;
    sawPhaseGate |= gate.isPhaseGate();
  }

  @Override
  void rewrite(Step step) throws RejectedException {
    if (step instanceof Step.Place place) {
      applyLemma(place);
    } else if (step instanceof Step.Idle idle) {
      dropOrInsert(idle);
    } else {
      throw new RejectedException(
          Reason.WRONG_KIND_OF_STEP, "a step with \"on\"", "a step on words");
    }
  }

  /** A wire that is only a control is never changed, so it may stand for the AND of a set. */
  private void applyLemma(Step.Place step) throws RejectedException {
    if (!(lemmas.get(step.by()) instanceof CircuitReplay lemma)) {
      throw new RejectedException(Reason.UNKNOWN_RULE, "an earlier circuit lemma", step.by());
    }
    int[][] on = step.on();
    need(on.length == lemma.wires, Reason.WRONG_NUMBER_OF_INDICES, "%s", lemma.wires, on.length);
    List<Integer> images = new ArrayList<>();
    for (int[] set : on) {
      for (int wire : set) {
        images.add(wire);
        use(wire);
      }
    }
    distinct(images, allWires);
    relationsUsed |= lemma.relationsUsed;
    List<Gate> old = under(step.reverse() ? lemma.right : lemma.left, on);
    replace(step.at(), old, under(step.reverse() ? lemma.left : lemma.right, on));
  }

  private static List<Gate> under(List<Gate> side, int[][] image) throws RejectedException {
    List<Gate> gates = new ArrayList<>(side.size());
    for (Gate gate : side) {
      gates.add(gate.under(image));
    }
    return gates;
  }

  private void dropOrInsert(Step.Idle step) throws RejectedException {
    Gate gate = Gate.parse(step.gate(), allWires);
    boolean drop = step.by().equals("drop");
    int before = step.at();
    int after = tape.size() - before - (drop ? 1 : 0);
    replace(before, drop ? List.of(gate) : List.of(), drop ? List.of() : List.of(gate));
    use(gate.target());
    // Reason 3: it commutes with the measurement that follows it at once.
    boolean unseen = measured != null && after == 0 && !measured.contains(gate.target());
    // Reason 1: a control is still 0.
    for (int control : gate.controls()) {
      use(control);
      boolean startsAtZero = control >= wires || ancillas.contains(control);
      unseen = unseen || (startsAtZero && writesBefore.isUnused(control, before));
    }
    // Reason 2: without h, a basis state stays one, and only a bit that nothing reads changes.
    boolean onScratch = gate.kind() == 'x' && gate.target() >= wires && hadamards == 0;
    unseen = unseen || (onScratch && touchesAfter.isUnused(gate.target(), after));
    String expected =
        "a control that is an ancilla or scratch wire and not yet written, an x on a scratch wire"
            + " that no later gate touches with no h anywhere, or a last gate of a measured claim"
            + " that writes no measured wire";
    need(unseen, Reason.NO_CLEAN_ANCILLA, expected, gate);
  }

  private void use(int wire) {
    scratchUsed = wire < wires ? scratchUsed : Math.max(scratchUsed, wire - wires + 1);
  }

  private static Set<Integer> distinct(List<Integer> list, long wires) throws RejectedException {
    Set<Integer> seen = new HashSet<>();
    for (int wire : list) {
      need(
          0 <= wire && wire < wires, Reason.OUT_OF_RANGE, "wires from 0 and below %s", wires, wire);
      need(seen.add(wire), Reason.INDICES_NOT_DISTINCT, "each wire once", list);
    }
    return seen;
  }
}
