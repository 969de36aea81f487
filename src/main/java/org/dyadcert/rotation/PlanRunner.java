package org.dyadcert.rotation;

import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.clifford.CliffordShortener;
import org.dyadcert.clifford.TwinCancellation;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Turns a plan into steps. A stretch of a derivation holds the miter's first half, the Clifford
 * gates at the junction, and the second half. It keeps the junction short as it goes.
 */
final class PlanRunner {
  /** The junction is looked at when it has doubled, and grown by this too. */
  private static final int SLACK = 16;

  private final CircuitDerivation proof;
  private final CliffordShortener shortener;
  private final int start;
  private final int after;
  private int left;
  private int right;
  private int settled;
  private int merges;

  /** Nothing before the stretch writes an ancilla. */
  PlanRunner(CircuitDerivation proof, int start, int left, int right) {
    this.proof = proof;
    this.shortener = new CliffordShortener(proof.budget());
    this.start = start;
    this.after = proof.size() - start - left - right;
    this.left = left;
    this.right = right;
  }

  private int junctionStart() {
    return start + left;
  }

  int junctionEnd() {
    return proof.size() - after - right;
  }

  private int offset(int place) {
    return place < left ? start + place : junctionEnd() + place - left;
  }

  private void count(boolean isLeft, int change) {
    left += isLeft ? change : 0;
    right += isLeft ? 0 : change;
  }

  void run(List<Action> plan) {
    for (Action action : plan) {
      merges += action instanceof Action.Pull ? 0 : 1;
    }
    for (Action action : plan) {
      if (action instanceof Action.Pull pull) {
        boolean isLeft = pull.place() < left;
        toJunction(offset(pull.place()), isLeft);
        shortenIfLong();
        continue;
      } else if (action instanceof Action.Merge merge) {
        merge(merge);
      } else if (action instanceof Action.Clear clear) {
        clear(clear);
      } else if (action instanceof Action.Nest nest) {
        multiplyOut(nest);
      }
      merges--;
    }
  }

  private void toJunction(int at, boolean isLeft) {
    count(isLeft, -1);
    int to = isLeft ? junctionStart() : junctionEnd() - 1;
    proof.move(at, to);
    TwinCancellation.towards(proof, to, isLeft ? junctionEnd() : junctionStart() - 1);
  }

  /** With no rotation left to cross it, a dense junction is cheaper to erase once, at the end. */
  private void shortenIfLong() {
    if (junctionEnd() - junctionStart() >= 2 * settled + SLACK) {
      settled =
          shortener.shorten(proof, junctionStart(), junctionEnd(), merges > 0 ? 0.7 : 0.25)
              - junctionStart();
    }
  }

  /** For a junction that is only a global phase, once some gates stand before it. */
  void eraseJunction(List<Gate> idle) {
    GateSteps.insertWithInverse(proof, start, idle);
    for (int i = 0; i < idle.size(); i++) {
      proof.dropIdle(start);
    }
    shortener.shorten(proof, start, junctionEnd(), 1);
  }

  private void merge(Action.Merge merge) {
    boolean fromLeft = merge.from() < left;
    boolean toLeft = merge.to() < left;
    int at = offset(merge.from());
    int partner = offset(merge.to());
    int direction = Integer.signum(partner - at);
    int stop = at;
    while (merge.ancillas().length == 0
        && stop + direction != partner
        && proof.gate(at).commutesPlainlyWith(proof.gate(stop + direction))) {
      stop += direction;
    }
    GateSteps.slide(proof, at, stop);
    int phases = 0;
    if (stop + direction != partner || merge.ancillas().length > 0) {
      Gadget gadget = open(stop, merge.ancillas());
      gadget.carry(partner - direction - stop);
      phases = gadget.close() - 1;
    }
    // A global phase may stand first, or between the two.
    int first = Math.min(partner, partner - direction);
    if (phases == 1 && direction < 0) {
      proof.move(first + 1, first);
    }
    count(fromLeft, -1);
    count(toLeft, phases + GateSteps.merge(proof, first + phases) - 1);
    if (phases == 1) {
      toJunction(first, toLeft);
    }
  }

  private Gadget open(int at, int[] ancillas) {
    return ancillas.length == 0
        ? Gadget.open(proof, at, proof.wires())
        : Gadget.openWithAncillas(proof, at, proof.wires(), ancillas, start);
  }

  private void clear(Action.Clear clear) {
    boolean isLeft = clear.place() < left;
    int at = offset(clear.place());
    int phases = open(at, clear.ancillas()).close();
    count(isLeft, phases - 1);
    if (phases == 1) {
      toJunction(at, isLeft);
    }
  }

  /** The rotations meet at the start of the junction, in a basis where they are all diagonal. */
  private void multiplyOut(Action.Nest nest) {
    Tableau here = new Tableau(proof.wires());
    proof.gates().subList(start, junctionStart()).stream()
        .filter(Tableau::isClifford)
        .forEach(here::append);
    List<Gate> basis = new Diagonalization(here, nest.axes()).gates;
    GateSteps.insertWithInverse(proof, junctionStart(), basis);
    int[] places = nest.places();
    int lefts = (int) Arrays.stream(places).filter(place -> place < left).count();
    int first = junctionStart() + basis.size();
    int rest = proof.size() - first;
    // Those of the second half go first, as that leaves the places of the first half alone.
    for (int i = lefts; i < places.length; i++) {
      int at = offset(places[i] - (i - lefts));
      Gadget gadget = Gadget.open(proof, at, proof.wires() + i);
      gadget.carry(proof.size() - rest - (gadget.length() - 1) - at);
      gadget.toCnots();
      rest--;
      right--;
    }
    for (int i = lefts - 1; i >= 0; i--) {
      Gadget gadget = Gadget.open(proof, start + places[i], proof.wires() + i);
      gadget.carry(--first - gadget.start());
      gadget.toCnots();
      left--;
    }
    NestExpansion.run(proof, first, places.length);
  }
}
