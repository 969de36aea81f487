package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;
import org.dyadcert.rewrite.loop.WordBridge;

/**
 * Gates that flip a scratch wire on just one basis state: a NOT on each wire that is 0 there, an x
 * that all the wires control, and the NOTs again, mirrored. Carried through a circuit of x gates, a
 * cube follows that state.
 */
final class Cube {
  /** A gate with that many controls that are 0 in the state, and whether its target is. */
  private record Meeting(int zeros, boolean isTargetZero) {}

  // In the lemmas, wires from FIRST_ZERO on are the gate's controls that are 0.
  private static final int ONES = 0;
  private static final int OTHERS = 1;
  private static final int TARGET = 2;
  private static final int FLAG = 3;
  private static final int FIRST_ZERO = 4;

  /** A cube and then a gate are the gate and then a cube. */
  private static final Family<Meeting, CircuitLemma> PASS =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Meeting meeting) {
          return meeting.zeros < 2 ? directly(meeting) : byInduction(meeting);
        }
      };

  /** x[0,2] is the case that wire 1 is 1, and then the case that it is 0. */
  private static final CircuitLemma SPLIT =
      SmallIdentity.prove(
          "split",
          3,
          List.of(Gate.x(0, 2)),
          Circuit.parse(3, "x[0,1,2] x[1] x[0,1,2] x[1]").gates());

  private final CircuitDerivation proof;

  /** The offset of the x that all the wires control. */
  private int centre;

  /** The wires that are 0, and their number. */
  private final BitSet zeros;

  private int depth;

  /** For a NOT on the scratch wire, which is the cube on no wire. */
  Cube(CircuitDerivation proof, int at) {
    this(proof, at, new BitSet());
  }

  private Cube(CircuitDerivation proof, int centre, BitSet zeros) {
    this.proof = proof;
    this.centre = centre;
    this.zeros = zeros;
    this.depth = zeros.cardinality();
  }

  /** The offset of the first gate after it. */
  int end() {
    return centre + depth + 1;
  }

  /** Adds a wire that is still clean. */
  void addClean(int wire) {
    divide(wire);
    proof.dropIdle(centre++);
    zeros.set(wire);
    depth++;
  }

  /** Becomes the case that a new wire is 1. The case that it is 0 follows it, and is returned. */
  Cube split(int wire) {
    List<Gate> nots = List.copyOf(proof.gates().subList(centre + 1, end()));
    divide(wire);
    GateSteps.insertWithInverse(proof, centre + 1, nots);
    BitSet more = (BitSet) zeros.clone();
    more.set(wire);
    return new Cube(proof, end() + depth + 1, more);
  }

  private void divide(int wire) {
    Gate flip = proof.gate(centre);
    proof.apply(SPLIT, centre, flip.controls(), new int[] {wire}, new int[] {flip.target()});
  }

  /** Passes the gate after it, whose wires it all has. */
  void pass() {
    Gate gate = proof.gate(end());
    Gate flip = proof.gate(centre);
    boolean isTargetZero = zeros.get(gate.target());
    int inner = gatherNots(gate);
    Meeting meeting = new Meeting(inner - (isTargetZero ? 1 : 0), isTargetZero);
    int[][] on = new int[FIRST_ZERO + meeting.zeros][];
    on[ONES] = select(gate, wire -> !zeros.get(wire));
    on[OTHERS] = select(flip, wire -> !gate.touches(wire));
    on[TARGET] = new int[] {gate.target()};
    on[FLAG] = new int[] {flip.target()};
    for (int i = 0; i < meeting.zeros; i++) {
      on[FIRST_ZERO + i] = new int[] {proof.gate(centre + inner - meeting.zeros + 1 + i).target()};
    }
    int start = centre - depth;
    proof.move(end(), centre + inner + 1);
    proof.apply(PASS.get(meeting), centre - inner, on);
    proof.move(centre - inner, start);
    if (meeting.zeros == 0) {
      zeros.flip(gate.target());
      depth += isTargetZero ? -1 : 1;
    }
    centre = start + 1 + depth;
  }

  /** Passes an x that its scratch wire controls, together with one wire that is 0. */
  void passReader(WordBridge bridge) {
    Gate gate = proof.gate(end());
    int inner = gatherNots(gate);
    proof.move(end(), centre + inner + 1);
    List<Gate> middle = List.copyOf(proof.gates().subList(centre - inner, centre + inner + 1));
    List<Gate> before = Circuit.concat(middle, List.of(gate));
    List<Gate> after = Circuit.concat(List.of(gate), middle);
    proof.perform(bridge.step(before, after, proof.budget()).shifted(centre - inner));
    proof.move(centre - inner, centre++ - depth);
  }

  /** Nothing after it may touch its scratch wire. */
  void drop() {
    proof.dropIdle(centre);
    GateSteps.cancelNested(proof, centre - depth, depth);
  }

  /** Brings the NOTs on a gate's wires to the centre, its target's first. Returns their number. */
  private int gatherNots(Gate gate) {
    int inner = 0;
    for (int distance = 1; distance <= depth; distance++) {
      int wire = proof.gate(centre + distance).target();
      if (gate.touches(wire)) {
        inner++;
        int nearer = wire == gate.target() ? 1 : inner;
        proof.move(centre + distance, centre + nearer);
        proof.move(centre - distance, centre - nearer);
      }
    }
    return inner;
  }

  private static int[] select(Gate gate, IntPredicate isWanted) {
    int[] found = new int[gate.controlCount()];
    int count = 0;
    for (int place = 0; place < found.length; place++) {
      int wire = gate.wire(place);
      if (isWanted.test(wire)) {
        found[count++] = wire;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static List<Gate> cube(Meeting meeting) {
    int[] controls = {ONES, OTHERS, TARGET};
    List<Gate> nots = new ArrayList<>(meeting.isTargetZero ? List.of(Gate.x(TARGET)) : List.of());
    for (int wire = FIRST_ZERO; wire < FIRST_ZERO + meeting.zeros; wire++) {
      controls = ArrayUtils.add(controls, wire);
      nots.add(Gate.x(wire));
    }
    List<Gate> gates = Circuit.inverse(nots);
    gates.add(Gate.controlledX(controls, FLAG));
    return Circuit.concat(gates, nots);
  }

  private static List<Gate> gate(Meeting meeting) {
    int[] controls = new int[1 + meeting.zeros];
    Arrays.setAll(controls, place -> place == 0 ? ONES : FIRST_ZERO + place - 1);
    return List.of(Gate.controlledX(controls, TARGET));
  }

  private static CircuitLemma directly(Meeting meeting) {
    Meeting after = meeting.zeros > 0 ? meeting : new Meeting(0, !meeting.isTargetZero);
    return SmallIdentity.prove(
        label(meeting),
        FIRST_ZERO + meeting.zeros,
        Circuit.concat(cube(meeting), gate(meeting)),
        Circuit.concat(gate(meeting), cube(after)));
  }

  /** The outermost NOT makes two gates of the one. Each passes the rest, and they join again. */
  private static CircuitLemma byInduction(Meeting meeting) {
    int last = FIRST_ZERO + meeting.zeros - 1;
    Circuit start = new Circuit(last + 1, Circuit.concat(cube(meeting), gate(meeting)));
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    Feeding.feed(proof, proof.size() - 2);
    for (int set : new int[] {ONES, OTHERS}) {
      int[][] on = new int[last][];
      Arrays.setAll(on, wire -> wire == set ? new int[] {wire, last} : new int[] {wire});
      proof.apply(PASS.get(new Meeting(meeting.zeros - 1, meeting.isTargetZero)), 1 + set, on);
    }
    Feeding.absorb(proof, 0);
    return proof.toLemma(label(meeting));
  }

  private static String label(Meeting meeting) {
    return "case with " + meeting.zeros + " zeros, target " + (meeting.isTargetZero ? 0 : 1);
  }
}
