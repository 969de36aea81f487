package org.dyadcert.lifting;

import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.HadamardLemmas;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.steps.ReflectionSteps;

/**
 * Some H's whose partners are still to come, and the gates that cannot pass them. The wires of the
 * H's are <i>open</i>. In the derivation a layer reads, in this order:
 *
 * <ol>
 *   <li>the H's;
 *   <li>the terms: phases that touch an open wire, no two on the same wires;
 *   <li>the readers: x gates that an open wire controls;
 *   <li>the gates that wait to be taken in.
 * </ol>
 *
 * <p>A waiting gate is carried back through the readers, the terms and the H's, as far as it goes.
 * If it passes them all it leaves the layer. Whatever an exchange disturbs waits again.
 *
 * <p>The lowest layer has no H. It keeps every phase, so that those of a gate and its inverse meet.
 */
final class Layer {
  /** The lowest layer lets its terms go, rather than multiply out more than this. */
  private static final int MAX_POOLED_ON_WIRE = 24;

  private static final int MAX_POOLED = 400;

  private final CircuitDerivation proof;
  private final boolean isLowest;
  private final BitSet open = new BitSet();
  private int start;
  private int hadamards;
  private int terms;
  private int readers;
  private int waiting;

  Layer(CircuitDerivation proof, boolean isLowest) {
    this.proof = proof;
    this.isLowest = isLowest;
  }

  int hadamards() {
    return hadamards;
  }

  /** The gates that it holds, without those that wait. */
  int size() {
    return hadamards + terms + readers;
  }

  int waiting() {
    return waiting;
  }

  /** That many gates come to wait, or go if it is negative. */
  void await(int gates) {
    waiting += gates;
  }

  /** Its offset changes with the layers below it, so it is told before each use. */
  void placeAt(int offset) {
    start = offset;
  }

  int end() {
    return start + size();
  }

  private int termsStart() {
    return start + hadamards;
  }

  private int readersStart() {
    return termsStart() + terms;
  }

  /** Takes in an h that stands just before it, on a wire that it does not touch. */
  void open(int wire) {
    open.set(wire);
    hadamards++;
  }

  boolean touches(int wire) {
    return lastTouching(wire, start, end()) >= 0;
  }

  /** Whether no gate but a Clifford touches a wire. Its h may then be part of a longer spelling. */
  boolean isCliffordOn(int wire) {
    for (int at = termsStart(); at < end(); at++) {
      if (proof.gate(at).touches(wire) && !Tableau.isClifford(proof.gate(at))) {
        return false;
      }
    }
    return true;
  }

  boolean hasPhaseGateOn(int wire) {
    for (int at = termsStart(); at < readersStart(); at++) {
      if (proof.gate(at).kind() == Gate.Kind.P && proof.gate(at).touches(wire)) {
        return true;
      }
    }
    return false;
  }

  /** The h at an offset leaves the lowest layer, after the terms on its wire. Returns how many. */
  int letThrough(int at) {
    int left = letGo(proof.gate(at).target(), 0);
    proof.move(at, start++);
    return left + 1;
  }

  /** Whether the h on a wire cannot pass, or cancel, for as long as the layer stays as it is. */
  boolean blocks(int wire) {
    int reader = lastReading(wire);
    if (isLowest || reader >= 0) {
      return isLowest || !canPivot(proof.gate(reader));
    }
    for (int at = termsStart(); at < readersStart(); at++) {
      Gate term = proof.gate(at);
      if (term.touches(wire) && term.kind() == Gate.Kind.P && !isQuarterTurn(term)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes one move with the first waiting gate, which is no h that it {@link #blocks}. Returns the
   * number of gates that have left, and now stand just before the layer.
   */
  int advance() {
    Gate gate = proof.gate(end());
    int others = proof.size() - size() - waiting;
    int left;
    if (waiting >= SwapSteps.LENGTH && SwapRemoval.startsSwap(proof.gates(), end())) {
      left = passSwap(gate);
    } else if (gate.kind() == Gate.Kind.H) {
      left = takeHadamard(gate.target());
    } else if (meetsReader(gate)) {
      left = 0;
    } else {
      GateSteps.slide(proof, end(), readersStart());
      left = gate.kind() == Gate.Kind.X ? passTerms(gate) : addTerm(gate);
    }
    waiting = proof.size() - others - left - size();
    return left;
  }

  /** The terms and readers from an offset on wait again. */
  private void releaseFrom(int at) {
    readers = Math.max(0, Math.min(readers, at - readersStart()));
    terms = Math.min(terms, at - termsStart());
  }

  private int passSwap(Gate swap) {
    int at = end();
    for (int other = at - 1; other >= start - 1; other--) {
      if (other < start || proof.gate(other).sharesWireWith(swap)) {
        ReflectionSteps.exchangeBlocks(proof, other + 1, at - other - 1, SwapSteps.LENGTH);
        if (other >= start) {
          SwapSteps.passSwap(proof, other);
        }
        at = other;
      }
    }
    boolean wasOpen = open.get(swap.wire(0));
    open.set(swap.wire(0), open.get(swap.wire(1)));
    open.set(swap.wire(1), wasOpen);
    return SwapSteps.LENGTH;
  }

  /** Returns false, with nothing done, if the gate commutes with the readers and is not one. */
  private boolean meetsReader(Gate gate) {
    int at = end() - 1;
    while (at >= readersStart()
        && !proof.gate(at).equals(gate)
        && proof.gate(at).commutesPlainlyWith(gate)) {
      at--;
    }
    if (at < readersStart()) {
      readers += isReader(gate) ? 1 : 0;
      return isReader(gate);
    }
    Gate reader = proof.gate(at);
    boolean isMutual = reader.hasControl(gate.target()) && gate.hasControl(reader.target());
    if (!reader.equals(gate) && (isMutual ? reader.width() + gate.width() > 4 : isReader(gate))) {
      readers++;
      return true;
    }
    GateSteps.slide(proof, end(), at + 1);
    if (reader.equals(gate)) {
      GateSteps.merge(proof, at);
    } else if (isMutual) {
      // Two CNOTs that run against each other are a swap, and then the first again.
      GateSteps.insertWithInverse(proof, at + 2, List.of(reader));
    } else if (gate.kind() == Gate.Kind.P) {
      GateSteps.passBack(proof, at);
    } else {
      GateSteps.exchange(proof, at);
    }
    releaseFrom(at);
    return true;
  }

  /** A CNOT between two open wires is none: it passes both H's, and turns round. */
  private boolean isReader(Gate gate) {
    return gate.kind() == Gate.Kind.X
        && openControls(gate) > 0
        && !(gate.width() == 2 && open.get(gate.target()));
  }

  private int openControls(Gate gate) {
    int count = 0;
    for (int place = 0; place < gate.controlCount(); place++) {
      count += open.get(gate.wire(place)) ? 1 : 0;
    }
    return count;
  }

  /** For a phase that stands just after the terms. */
  private int addTerm(Gate phase) {
    int at = termsStart();
    while (!proof.gate(at).mergesWith(phase)) {
      at++;
    }
    if (at == readersStart()) {
      terms++;
    } else {
      GateSteps.slide(proof, readersStart(), at + 1);
      if (GateSteps.merge(proof, at) == 0) {
        terms--;
        return 0;
      }
    }
    Gate term = proof.gate(at);
    boolean staysUnderHadamards = openControls(term) > (term.kind() == Gate.Kind.Z ? 1 : 0);
    if (isLowest ? terms <= MAX_POOLED : staysUnderHadamards) {
      return 0;
    }
    terms--;
    if (!isLowest) {
      GateSteps.slide(proof, at, termsStart());
    }
    return passHadamards();
  }

  /** For an x that stands just after the terms. */
  private int passTerms(Gate not) {
    int left = isLowest ? letGo(not.target(), MAX_POOLED_ON_WIRE) : 0;
    int at = readersStart();
    int disturbed = -1;
    for (int term = at - 1; term >= termsStart(); term--) {
      if (proof.gate(term).sharesWireWith(not)) {
        proof.move(at, term + 1);
        disturbed = GateSteps.exchange(proof, term) > 0 ? term + 1 : disturbed;
        at = term;
      }
    }
    proof.move(at, termsStart());
    if (disturbed >= 0) {
      releaseFrom(disturbed);
    }
    return left + passHadamards();
  }

  /** Returns the number of terms on a wire that have left, because they were too many. */
  private int letGo(int wire, int most) {
    int count = 0;
    for (int at = start; at < end(); at++) {
      count += proof.gate(at).touches(wire) ? 1 : 0;
    }
    if (count <= most) {
      return 0;
    }
    for (int at = start; at < end(); at++) {
      if (proof.gate(at).touches(wire)) {
        GateSteps.slide(proof, at, start++);
        terms--;
      }
    }
    return count;
  }

  /** The gate that stands just after the H's leaves. An h on its target must go first. */
  private int passHadamards() {
    int at = termsStart();
    Gate gate = proof.gate(at);
    for (int place = gate.width() - 1; place >= 0; place--) {
      if (open.get(gate.wire(place))) {
        proof.move(lastTouching(gate.wire(place), start, at), at - 1);
        GateSteps.passHadamard(proof, --at);
      }
    }
    proof.move(at, start);
    return 1;
  }

  private int takeHadamard(int wire) {
    int reader = lastReading(wire);
    if (reader >= 0) {
      // The first of these meets the reader, and their swap takes the open wire elsewhere.
      Gate against = Gate.x(proof.gate(reader).target(), wire);
      GateSteps.insertWithInverse(proof, end(), List.of(against));
      return 0;
    }
    int turn = -1;
    for (int at = end() - 1; at >= termsStart(); at--) {
      if (proof.gate(at).touches(wire) && proof.gate(at).kind() != Gate.Kind.P) {
        passReflection(at);
        return 0;
      }
      turn = proof.gate(at).touches(wire) ? at : turn;
    }
    if (!open.get(wire)) {
      proof.move(end(), start);
      return 1;
    }
    close(wire, turn);
    return 0;
  }

  /** The waiting h passes the x or z at an offset, which then waits as a z or an x. */
  private void passReflection(int from) {
    int at = Math.max(from, readersStart() - 1);
    GateSteps.slide(proof, from, at);
    proof.move(end(), at + 1);
    GateSteps.insertWithInverse(proof, at, List.of(proof.gate(at + 1)));
    GateSteps.passHadamard(proof, at + 1);
    GateSteps.merge(proof, at + 2);
    releaseFrom(at);
  }

  /** The waiting h meets its partner. With a quarter turn between them, one h is left. */
  private void close(int wire, int turn) {
    int partner = termsStart() - 1;
    proof.move(lastTouching(wire, start, termsStart()), partner);
    if (turn < 0) {
      proof.move(end(), partner + 1);
      GateSteps.merge(proof, partner);
    } else {
      GateSteps.slide(proof, turn, partner + 1);
      proof.move(end(), partner + 2);
      proof.apply(HadamardLemmas.euler(proof.gate(partner + 1).angle()), partner, new int[] {wire});
      releaseFrom(termsStart());
    }
    open.clear(wire);
    hadamards--;
  }

  private boolean isQuarterTurn(Gate term) {
    return term.width() == 1 && term.angle().level() == 1;
  }

  /** Whether a reader is a CNOT whose wires no wider reader touches. */
  private boolean canPivot(Gate reader) {
    for (int at = readersStart(); at < end(); at++) {
      if (proof.gate(at).width() > 2 && proof.gate(at).sharesWireWith(reader)) {
        return false;
      }
    }
    return open.get(reader.wire(0)) && !open.get(reader.target());
  }

  private int lastReading(int wire) {
    int at = end() - 1;
    while (at >= readersStart() && !proof.gate(at).hasControl(wire)) {
      at--;
    }
    return at < readersStart() ? -1 : at;
  }

  private int lastTouching(int wire, int from, int to) {
    int at = to - 1;
    while (at >= from && !proof.gate(at).touches(wire)) {
      at--;
    }
    return at < from ? -1 : at;
  }
}
