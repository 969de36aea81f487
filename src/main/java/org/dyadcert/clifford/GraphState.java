package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.HadamardLemmas;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Runs Clifford gates on scratch wires that start in 0, at the front of a derivation. The gates so
 * far are kept as H's, then a graph of diagonal gates, then more H's. A wire is zero if it has no
 * H, and flipped if it has both. Whatever reaches the front reads a clean wire, and is dropped.
 */
final class GraphState {
  private final CircuitDerivation proof;
  private final BitSet opened = new BitSet();
  private final BitSet flipped = new BitSet();

  private int graphStart;
  private int graphEnd;
  private int flips;

  GraphState(CircuitDerivation proof) {
    this.proof = proof;
  }

  /** The number of gates that hold the state. */
  int length() {
    return graphEnd + flips;
  }

  boolean isZero(int wire) {
    return !opened.get(wire);
  }

  /** Takes in the gate that follows the state. */
  void absorb() {
    Gate gate = proof.gate(length());
    take();
    for (int place = 0; place < gate.width(); place++) {
      releaseIfZero(gate.wire(place));
    }
  }

  /** Leaves the global phase alone, which is all that there is if the state is 0 again. */
  void finish() {
    for (int wire = flipped.nextSetBit(0); wire >= 0; wire = flipped.nextSetBit(wire + 1)) {
      releaseIfZero(wire);
    }
    if (!opened.isEmpty()) {
      throw new IllegalStateException("the Clifford gates are no loop");
    }
  }

  private void take(int count) {
    for (int i = 0; i < count; i++) {
      take();
    }
  }

  private void take() {
    Gate gate = proof.gate(length());
    int flippedControls = 0;
    for (int place = 0; place < gate.controlCount(); place++) {
      if (isZero(gate.wire(place))) {
        proof.dropIdle(length());
        return;
      }
      flippedControls += flipped.get(gate.wire(place)) ? 1 : 0;
    }
    switch (gate.kind()) {
      case H -> hadamard(gate.target());
      case X -> {
        if (isZero(gate.target())) {
          GateSteps.insertWithInverse(proof, length(), List.of(Gate.h(gate.target())));
          take(3);
        } else if (flippedControls == 1 && !flipped.get(gate.target())) {
          unflipControl(gate);
        } else {
          passFlips(gate);
        }
      }
      case Z -> {
        if (flippedControls == 2) {
          unflipControl(gate);
        } else {
          passFlips(gate);
        }
      }
      case P -> {
        if (flippedControls == 1) {
          turnFlipped(gate);
        } else {
          passFlips(gate);
        }
      }
    }
  }

  private void hadamard(int wire) {
    if (isZero(wire)) {
      proof.move(length(), graphStart++);
      graphEnd++;
      opened.set(wire);
    } else if (flipped.get(wire)) {
      int twin = find(wire, graphEnd);
      proof.move(length(), twin + 1);
      GateSteps.merge(proof, twin);
      unmark(wire);
    } else {
      flips++;
      flipped.set(wire);
    }
  }

  private void unmark(int wire) {
    flips--;
    flipped.clear(wire);
  }

  /** The offset of the first gate on a wire, from some offset on. There is one. */
  private int find(int wire, int from) {
    int at = from;
    while (!proof.gate(at).touches(wire)) {
      at++;
    }
    return at;
  }

  /** For a gate that is a plain gate on the other side of the last H's too. */
  private void passFlips(Gate gate) {
    int at = length();
    // The target comes first, so that the gate never has two.
    for (int place = gate.width() - 1; place >= 0; place--) {
      if (flipped.get(gate.wire(place))) {
        proof.move(find(gate.wire(place), graphEnd), --at);
        GateSteps.passHadamard(proof, at);
      }
    }
    proof.move(at, graphEnd);
    Gate inner = proof.gate(graphEnd);
    if (inner.kind() == Gate.Kind.X) {
      pushNot();
    } else {
      graphEnd++;
      mergeTwins(inner);
    }
  }

  /** Takes the x that follows the graph through it. Before the first H's it reads a clean wire. */
  private void pushNot() {
    int at = graphEnd;
    Gate not = proof.gate(at);
    List<Gate> born = new ArrayList<>();
    for (int other = at - 1; other >= graphStart; other--) {
      if (not.sharesWireWith(proof.gate(other))) {
        proof.move(at, other + 1);
        for (int count = GateSteps.exchange(proof, other); count > 0; count--) {
          born.add(proof.gate(other + 1 + count));
        }
        at = other;
      }
    }
    proof.move(at, graphStart);
    proof.move(find(not.target(), 0), graphStart - 1);
    GateSteps.passHadamard(proof, graphStart - 1);
    proof.dropIdle(graphStart - 1);
    graphEnd += born.size();
    for (Gate gate : born) {
      mergeTwins(gate);
    }
  }

  /** Merges the first two gates of the graph that are on these same wires, if there are two. */
  private void mergeTwins(Gate gate) {
    int first = -1;
    for (int at = graphStart; at < graphEnd; at++) {
      if (gate.mergesWith(proof.gate(at))) {
        if (first >= 0) {
          GateSteps.slide(proof, first, at - 1);
          graphEnd += GateSteps.merge(proof, at - 1) - 2;
          return;
        }
        first = at;
      }
    }
  }

  private List<Integer> neighbours(int wire) {
    List<Integer> found = new ArrayList<>();
    for (int at = graphStart; at < graphEnd; at++) {
      Gate gate = proof.gate(at);
      if (gate.width() == 2 && gate.touches(wire)) {
        found.add(gate.wire(0) + gate.wire(1) - wire);
      }
    }
    return found;
  }

  /** The angle of the graph's gate on this wire alone. */
  private Angle angleOn(int wire) {
    for (int at = graphStart; at < graphEnd; at++) {
      if (proof.gate(at).width() == 1 && proof.gate(at).touches(wire)) {
        return proof.gate(at).angle();
      }
    }
    return Angle.ZERO;
  }

  private boolean hasQuarterTurn(int wire) {
    return angleOn(wire).level() == 1;
  }

  /**
   * A quarter turn on a flipped wire. If the graph has none there, h S = S' h S' h gives it one.
   */
  private void turnFlipped(Gate turn) {
    int wire = turn.wire(0);
    if (hasQuarterTurn(wire)) {
      unflip(wire);
      take();
      return;
    }
    proof.move(find(wire, graphEnd), length() - 1);
    unmark(wire);
    GateSteps.insertWithInverse(proof, length() + 2, List.of(Gate.h(wire)));
    proof.apply(HadamardLemmas.euler(turn.angle()), length(), new int[] {wire});
    take(5);
  }

  /** For a gate that would have two targets on the other side of the last H's. */
  private void unflipControl(Gate gate) {
    int last = gate.wire(gate.controlCount() - 1);
    int wire = hasQuarterTurn(last) ? last : gate.wire(0);
    List<Integer> neighbours = neighbours(wire);
    if (hasQuarterTurn(wire)) {
      unflip(wire);
      take();
    } else if (!neighbours.isEmpty()) {
      // Complementing the graph at a neighbour gives this wire a quarter turn.
      int other = neighbours.get(0);
      Gate turn = Gate.phase(Angle.HALF_PI, other);
      List<Gate> there =
          flipped.get(other) ? List.of(turn) : List.of(Gate.h(other), turn, Gate.h(other));
      GateSteps.insertWithInverse(proof, length(), there);
      take(there.size());
      unflip(wire);
      take(there.size() + 1);
    } else if (releaseIfZero(wire)) {
      take();
    } else {
      // The wire is 1. As an x, it can go after the gate.
      int at = gatherLoneWire(wire);
      GateSteps.passHadamard(proof, at);
      GateSteps.merge(proof, at + 1);
      graphStart--;
      graphEnd -= 2;
      unmark(wire);
      opened.clear(wire);
      proof.move(at, length());
      take(2 + GateSteps.exchange(proof, length()));
    }
  }

  /** Brings the three gates of a flipped wire without neighbours together. Returns their offset. */
  private int gatherLoneWire(int wire) {
    proof.move(find(wire, 0), graphStart - 1);
    proof.move(find(wire, graphStart), graphStart);
    proof.move(find(wire, graphStart + 1), graphStart + 1);
    return graphStart - 1;
  }

  /**
   * Local complementation, at a flipped wire that has a quarter turn. CNOTs take its edges out of
   * the graph, h S h = S' h S' rids it of an H, and the edges come back.
   */
  private void unflip(int wire) {
    List<Integer> neighbours = neighbours(wire);
    for (int other : neighbours) {
      GateSteps.insertWithInverse(proof, graphEnd, List.of(Gate.x(other, wire)));
      pushNot();
    }
    if (!neighbours.isEmpty()) {
      GateSteps.insertWithInverse(proof, graphEnd, List.of(Gate.h(wire)));
      int at = graphEnd + 1;
      while (at <= graphEnd + neighbours.size()) {
        GateSteps.passHadamard(proof, at++);
      }
      proof.move(find(wire, at + 1), at + 1);
      GateSteps.merge(proof, at);
    }
    int at = gatherLoneWire(wire);
    proof.apply(HadamardLemmas.euler(proof.gate(at + 1).angle()), at, new int[] {wire});
    proof.dropIdle(at + 1);
    proof.move(at, at + 1);
    graphEnd += 1 + neighbours.size();
    unmark(wire);
    mergeTwins(Gate.MINUS_IDENTITY);
  }

  /** Cancels the two H's of a flipped wire that the graph does not touch. */
  private boolean releaseIfZero(int wire) {
    if (!flipped.get(wire)) {
      return false;
    }
    int second = find(wire, graphStart);
    if (second < graphEnd) {
      return false;
    }
    int first = find(wire, 0);
    proof.move(second, first + 1);
    GateSteps.merge(proof, first);
    graphStart--;
    graphEnd--;
    unmark(wire);
    opened.clear(wire);
    return true;
  }
}
