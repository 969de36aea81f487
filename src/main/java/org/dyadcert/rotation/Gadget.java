package org.dyadcert.rotation;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.clifford.PauliBlock;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;
import org.dyadcert.rewrite.steps.ReflectionSteps;

/**
 * A rotation about any Pauli, on its way through a derivation. The Pauli's eigenvalue is copied to
 * a scratch wire, the phase is put there, and the copy is undone: h B h p h B h, where B is a
 * {@link PauliBlock}.
 */
final class Gadget {
  /** The gates of a gadget besides its two blocks. */
  private static final int FRAME = 5;

  /**
   * A gadget whose block is plus or minus Z on wire 0, or the identity, equals phases. Those on its
   * scratch wire, wire 1, come first. The key is the angle, followed by the block.
   */
  private static final Family<List<Gate>, CircuitLemma> AS_PHASES =
      new Family<>() {
        @Override
        protected CircuitLemma prove(List<Gate> key) {
          return asPhases(key.get(0), key.subList(1, key.size()));
        }
      };

  private final CircuitDerivation proof;
  private final int scratch;
  private final PauliBlock first;
  private final PauliBlock second;
  private int start;

  private Gadget(
      CircuitDerivation proof, int start, int scratch, PauliBlock first, PauliBlock second) {
    this.proof = proof;
    this.start = start;
    this.scratch = scratch;
    this.first = first;
    this.second = second;
  }

  /** Turns the rotation at an offset into a gadget. Nothing before it writes the scratch wire. */
  static Gadget open(CircuitDerivation proof, int at, int scratch) {
    int wire = proof.gate(at).wire(0);
    Angle angle = proof.gate(at).angle();
    proof.insertIdle(at, Gate.phase(angle, scratch));
    proof.insertIdle(at + 1, Gate.phase(angle.times(-2), wire, scratch));
    proof.unapply(
        AS_PHASES.get(List.of(Gate.phase(angle, 1), Gate.z(0, 1))),
        at,
        new int[] {wire},
        new int[] {scratch});
    return new Gadget(
        proof,
        at,
        scratch,
        PauliBlock.ofZ(proof, scratch, wire),
        PauliBlock.ofZ(proof, scratch, wire));
  }

  /**
   * As {@link #open}, with the axis multiplied by Z on some ancillas. That comes all the way from
   * an offset where they are still clean, and must commute with every rotation up to this one.
   */
  static Gadget openWithAncillas(
      CircuitDerivation proof, int at, int scratch, int[] ancillas, int clean) {
    int wire = proof.gate(at).wire(0);
    PauliBlock second = copyAncillas(proof, clean, at + 1, scratch, ancillas);
    open(proof, at, scratch);
    GateSteps.merge(proof, at + FRAME + 1);
    second.multiplyByZ(at + FRAME + 1, wire, true);
    PauliBlock first = copyAncillas(proof, clean, at, scratch, ancillas);
    GateSteps.merge(proof, at + 1 + first.length());
    first.multiplyByZ(at + 1, wire, false);
    return new Gadget(proof, at, scratch, first, second);
  }

  /** Leaves h B h at an offset. */
  private static PauliBlock copyAncillas(
      CircuitDerivation proof, int clean, int to, int scratch, int[] ancillas) {
    GateSteps.insertWithInverse(proof, clean, List.of(Gate.h(scratch)));
    for (int i = 0; i < ancillas.length; i++) {
      proof.insertIdle(clean + 1 + i, Gate.z(scratch, ancillas[i]));
    }
    PauliBlock block = PauliBlock.ofZ(proof, scratch, ancillas);
    proof.move(clean + 1 + ancillas.length, to + 1 + ancillas.length);
    block.carryOn(clean + 1, to - clean);
    proof.move(clean, to);
    return block;
  }

  int start() {
    return start;
  }

  int length() {
    return FRAME + first.length() + second.length();
  }

  /** Carries it past that many later gates, or earlier ones if the count is negative. */
  void carry(int gates) {
    int middle = start + 1 + first.length();
    int last = start + length() - 1;
    if (gates > 0) {
      proof.move(last, last + gates);
      second.carryOn(middle + 3, gates);
      ReflectionSteps.exchangeBlocks(proof, middle, 3, gates);
      first.carryOn(start + 1, gates);
      proof.move(start, start + gates);
    } else if (gates < 0) {
      proof.move(start, start + gates);
      first.carryBack(start + 1, -gates);
      middle = start + gates + 1 + first.length();
      ReflectionSteps.exchangeBlocks(proof, middle, -gates, 3);
      second.carryBack(middle + 3 - gates, -gates);
      last = start + length() - 1;
      proof.move(last, last + gates);
    }
    start += gates;
  }

  /**
   * For an axis that is Z on at most one wire, up to its sign. It leaves a global phase if the sign
   * is negative, and then the rotation on that wire. Returns the number of these gates.
   */
  int close() {
    List<Gate> key =
        new ArrayList<>(List.of(Gate.phase(proof.gate(start + first.length() + 2).angle(), 1)));
    int[] wire = {};
    for (int at = start + 1; at <= start + first.length(); at++) {
      Gate entry = proof.gate(at);
      key.add(entry.width() == 1 ? Gate.z(1) : Gate.z(0, 1));
      wire = entry.width() == 1 ? wire : new int[] {entry.wire(0)};
    }
    CircuitLemma lemma = AS_PHASES.get(key);
    proof.apply(lemma, start, wire, new int[] {scratch});
    for (int i = 0; i <= wire.length; i++) {
      proof.dropIdle(start);
    }
    return lemma.right().size() - 1 - wire.length;
  }

  /**
   * For an axis that is a product of Z's. It leaves CNOTs onto the scratch wire, from the highest
   * control down, the phase, and those CNOTs in reverse. A negative axis has an x before each run.
   */
  void toCnots() {
    first.sortZ(start + 1, false);
    second.sortZ(start + first.length() + 4, true);
    toCnots(proof, start, first.length());
  }

  private static void toCnots(CircuitDerivation proof, int start, int blockLength) {
    for (int at = start; at <= start + blockLength + 1; at += blockLength + 1) {
      for (int i = 0; i < blockLength; i++) {
        GateSteps.passHadamard(proof, at + i);
      }
      GateSteps.merge(proof, at + blockLength);
    }
  }

  private static CircuitLemma asPhases(Gate phase, List<Gate> block) {
    List<Gate> half = Circuit.concat(List.of(Gate.h(1)), block);
    half.add(Gate.h(1));
    List<Gate> gadget = Circuit.concat(Circuit.concat(half, List.of(phase)), half);
    boolean negative = block.contains(Gate.z(1));
    boolean onWire = block.contains(Gate.z(0, 1));
    Angle angle = negative ? phase.angle().negate() : phase.angle();
    List<Gate> phases = new ArrayList<>(List.of(Gate.phase(angle, 1)));
    phases.addAll(Gate.phases(onWire ? angle.times(-2) : Angle.ZERO, 0, 1));
    phases.addAll(Gate.phases(negative ? phase.angle() : Angle.ZERO));
    phases.addAll(Gate.phases(onWire ? angle : Angle.ZERO, 0));
    CircuitDerivation proof = new CircuitDerivation(new Circuit(2, gadget), Budget.untimed());
    toCnots(proof, 0, block.size());
    proof.apply(
        SmallIdentity.prove("copy " + angle, 2, proof.circuit().gates(), phases),
        0,
        new int[] {0},
        new int[] {1});
    return proof.toLemma("rotation " + angle);
  }
}
