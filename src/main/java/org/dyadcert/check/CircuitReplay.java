package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_DISTINCT;
import static org.dyadcert.check.Rejection.Reason.MOVE_BLOCKED;
import static org.dyadcert.check.Rejection.Reason.NOT_A_PERMUTATION;
import static org.dyadcert.check.Rejection.Reason.NO_CLEAN_ANCILLA;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The three rules for circuits: a lemma under a map of its wires, a move past gates on other wires,
 * and a gate that a clean ancilla controls. No gate identity is an axiom.
 */
final class CircuitReplay extends Replay<Gate> {
  final int wires;
  private final Set<Integer> ancillas;
  private final Map<String, Replay<?>> lemmas;

  /** A lemma is a claim with no relaxation: so it has no ancilla, and can drop no gate. */
  CircuitReplay(Claim.Circuits claim, Map<String, Replay<?>> lemmas) throws RejectedException {
    super(relaxedLeft(claim), Gate.parseCircuit(claim.right(), claim.wires()));
    this.wires = claim.wires();
    this.ancillas = new HashSet<>(claim.ancillas());
    this.lemmas = lemmas;
  }

  /** LEFT, then the swaps P, then the sign S. */
  private static List<Gate> relaxedLeft(Claim.Circuits claim) throws RejectedException {
    if (claim.wires() < 0 || (claim.sign() != 1 && claim.sign() != -1)) {
      String found = claim.wires() + " wires and the sign " + claim.sign();
      throw new RejectedException(OUT_OF_RANGE, "0 or more wires and the sign 1 or -1", found);
    }
    requireDistinctWires(claim.ancillas(), claim.wires());
    List<Gate> gates = Gate.parseCircuit(claim.left(), claim.wires());
    List<Integer> destination = new ArrayList<>(claim.permutation());
    if (!destination.isEmpty() && !isPermutation(destination, claim.wires())) {
      throw new RejectedException(
          NOT_A_PERMUTATION, "each of the " + claim.wires() + " wires once", destination);
    }
    for (int a = 0; a < destination.size(); a++) {
      for (int b = destination.get(a); b != a; b = destination.get(a)) {
        Gate back = new Gate('x', new int[] {b}, a);
        gates.addAll(List.of(back, new Gate('x', new int[] {a}, b), back));
        Collections.swap(destination, a, b);
      }
    }
    if (claim.sign() == -1) {
      gates.add(new Gate('z', new int[0], -1));
    }
    return gates;
  }

  private static boolean isPermutation(List<Integer> list, int wires) {
    return new HashSet<>(list).size() == wires
        && list.size() == wires
        && Collections.min(list) == 0
        && Collections.max(list) == wires - 1;
  }

  @Override
  void pass(Gate mover, Gate other) throws RejectedException {
    if (mover.sharesWireWith(other)) {
      throw new RejectedException(MOVE_BLOCKED, mover + " to pass gates on other wires", other);
    }
  }

  @Override
  void rewrite(Step step) throws RejectedException {
    if (step instanceof Step.Place place) {
      applyLemma(place);
    } else if (step instanceof Step.Idle idle) {
      dropOrInsert(idle);
    } else {
      throw new RejectedException(WRONG_KIND_OF_STEP, "a step with \"on\"", "a step on words");
    }
  }

  private void applyLemma(Step.Place step) throws RejectedException {
    if (!(lemmas.get(step.by()) instanceof CircuitReplay lemma)) {
      throw new RejectedException(UNKNOWN_RULE, "an earlier circuit lemma", step.by());
    }
    if (step.on().length != lemma.wires) {
      throw new RejectedException(WRONG_NUMBER_OF_INDICES, lemma.wires, step.on().length);
    }
    List<Integer> images = new ArrayList<>();
    for (int[] set : step.on()) {
      for (int wire : set) {
        images.add(wire);
      }
    }
    requireDistinctWires(images, wires);
    relationsUsed |= lemma.relationsUsed;
    List<Gate> old = under(step.reverse() ? lemma.right : lemma.left, step.on());
    replace(step.at(), old, under(step.reverse() ? lemma.left : lemma.right, step.on()));
  }

  private static List<Gate> under(List<Gate> side, int[][] image) throws RejectedException {
    List<Gate> gates = new ArrayList<>(side.size());
    for (Gate gate : side) {
      gates.add(gate.under(image));
    }
    return gates;
  }

  private void dropOrInsert(Step.Idle step) throws RejectedException {
    Gate gate = Gate.parse(step.gate(), wires);
    boolean drop = step.by().equals("drop");
    replace(step.at(), drop ? List.of(gate) : List.of(), drop ? List.of() : List.of(gate));
    for (int control : gate.controls()) {
      if (ancillas.contains(control) && !isWrittenBefore(control, step.at())) {
        return;
      }
    }
    throw new RejectedException(
        NO_CLEAN_ANCILLA, "a control that is an ancilla of the claim, and not yet written", gate);
  }

  private boolean isWrittenBefore(int wire, int end) {
    for (int at = 0; at < end; at++) {
      if (tape.get(at).target() == wire) {
        return true;
      }
    }
    return false;
  }

  private static void requireDistinctWires(List<Integer> list, int wires) throws RejectedException {
    Set<Integer> seen = new HashSet<>();
    for (int wire : list) {
      if (wire < 0 || wire >= wires) {
        throw new RejectedException(OUT_OF_RANGE, "wires from 0 and below " + wires, wire);
      }
      if (!seen.add(wire)) {
        throw new RejectedException(INDICES_NOT_DISTINCT, "each wire once", list);
      }
    }
  }
}
