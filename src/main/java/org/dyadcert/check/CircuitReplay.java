package org.dyadcert.check;

import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_GATE;
import static org.dyadcert.check.Rejection.Reason.NOT_A_PERMUTATION;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;
import static org.dyadcert.check.Rejection.Reason.TARGET_STANDS_FOR_A_SET;
import static org.dyadcert.check.Rejection.Reason.WRONG_KIND_OF_STEP;
import static org.dyadcert.check.Rejection.Reason.WRONG_NUMBER_OF_INDICES;
import static org.dyadcert.check.Term.NO_TARGET;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The three rules for circuits: a lemma under a map of its wires, a move past gates on other wires,
 * and a gate whose effect cannot be seen. No gate identity is an axiom.
 */
final class CircuitReplay extends Replay {
  /** The statement's own wires, and then its scratch wires. */
  private final long allWires = (long) statement.size + statement.scratch;

  /** Starts from LEFT, the swaps P and the phase S. A lemma is a claim with no relaxation. */
  CircuitReplay(Fields claim, Map<String, Replay> lemmas) throws RejectedException, IOException {
    super(claim, new CircuitTape(claim), lemmas);
    left.addAll(Gates.wellFormed(Term.parse(claim.left, MALFORMED_GATE), claim.size));
    right.addAll(Gates.wellFormed(Term.parse(claim.right, MALFORMED_GATE), claim.size));
    tape.splice(0, 0, left);
    appendSwaps(claim.permutation.clone());
    need(Math.abs(claim.sign) == 1, OUT_OF_RANGE, "the sign 1 or -1", claim.sign);
    if (claim.sign == -1 || !claim.phase.equals("0")) {
      String name = claim.sign == -1 || claim.phase.equals("1") ? "z" : "p(" + claim.phase + ")";
      tape.splice(tape.size(), 0, Gates.wellFormed(List.of(new Term(name, NO_TARGET)), 0));
    }
  }

  private void appendSwaps(int[] order) throws RejectedException {
    for (int a = 0, wires = statement.size; a < order.length; a++) {
      for (int b = order[a]; b != a || order.length != wires; b = order[a]) {
        boolean valid = order.length == wires && a < b && b < wires && order[b] != b;
        need(valid, NOT_A_PERMUTATION, "each of the %s wires once", wires, statement.permutation);
        Term back = new Term("x", a, b);
        tape.splice(tape.size(), 0, List.of(back, new Term("x", b, a), back));
        order[a] = order[b];
        order[b] = b;
      }
    }
  }

  @Override
  void rewrite(Step step) throws RejectedException {
    if (step.has("by")) {
      need(step.has("on"), WRONG_KIND_OF_STEP, "a step with \"on\"", step.keys);
      Replay lemma = cite(step.by, false, "an earlier circuit lemma");
      int wires = lemma.statement.size;
      need(step.on.length == wires, WRONG_NUMBER_OF_INDICES, "%s", wires, step.on.length);
      Numbers.distinctBelow(allWires, step.on);
      replace(step, under(lemma.left, step.on), under(lemma.right, step.on));
    } else {
      List<Term> gates = Gates.wellFormed(Term.parse(step.gate, MALFORMED_GATE), allWires);
      need(gates.size() == 1, MALFORMED_GATE, "one gate", '"' + step.gate + '"');
      replace(step, step.has("drop") ? gates : List.of(), step.has("drop") ? List.of() : gates);
      ((CircuitTape) tape).requireUnseen(gates.get(0), step.has("drop") ? step.at : step.at + 1);
    }
  }

  /** A wire that is only a control never changes, so it may stand for the AND of a set. */
  private static List<Term> under(List<Term> side, int[][] sets) throws RejectedException {
    List<Term> gates = new ArrayList<>(side.size());
    for (Term gate : side) {
      int[] target = gate.target < 0 ? new int[] {NO_TARGET} : sets[gate.target];
      need(target.length == 1, TARGET_STANDS_FOR_A_SET, "one target for %s", gate, target);
      int[][] controls = new int[gate.numbers.length][];
      Arrays.setAll(controls, i -> sets[gate.numbers[i]]);
      gates.add(new Term(gate.name, target[0], Numbers.union(controls)));
    }
    return gates;
  }
}
