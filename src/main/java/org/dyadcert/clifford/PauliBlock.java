package org.dyadcert.clifford;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.ParityExpansion;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.steps.ReflectionSteps;

/**
 * A Pauli under one control wire, as gates that stand side by side in a derivation: CNOTs, a phase
 * on the control, and CZs. A Clifford gate that passes it leaves another such block.
 *
 * <p>All its gates share the control, so no move can reorder them. The entries that a gate touches
 * are brought to the middle, in one step each, and there one lemma does the rest.
 */
public final class PauliBlock {
  /** The wires that have an X, or those that have a Z. The last is nearest the middle. */
  private static final class Entries {
    private final BitSet present = new BitSet();
    private int[] wires = new int[4];
    private int size;

    void push(int wire) {
      wires = size < wires.length ? wires : Arrays.copyOf(wires, 2 * size);
      wires[size++] = wire;
      present.set(wire);
    }

    void remove(int index) {
      present.clear(wires[index]);
      System.arraycopy(wires, index + 1, wires, index, --size - index);
    }

    int indexOf(int wire) {
      return present.get(wire) ? ArrayUtils.lastIndexOf(wires, wire, size - 1) : -1;
    }
  }

  private final CircuitDerivation proof;
  private final int control;
  private final Entries xs = new Entries();
  private final Entries zs = new Entries();
  private int quarterTurns;

  private PauliBlock(CircuitDerivation proof, int control) {
    this.proof = proof;
    this.control = control;
  }

  /** The block x[control, wire]. */
  public static PauliBlock ofX(CircuitDerivation proof, int control, int wire) {
    PauliBlock block = new PauliBlock(proof, control);
    block.xs.push(wire);
    return block;
  }

  /** The block with z[control, wire] for each of the wires, in their order. */
  public static PauliBlock ofZ(CircuitDerivation proof, int control, int... wires) {
    PauliBlock block = new PauliBlock(proof, control);
    for (int i = wires.length - 1; i >= 0; i--) {
      block.zs.push(wires[i]);
    }
    return block;
  }

  public int length() {
    return middleEnd() + zs.size;
  }

  private int middleEnd() {
    return xs.size + (quarterTurns == 0 ? 0 : 1);
  }

  /** Whether a gate shares a wire with it. */
  public boolean touches(Gate gate) {
    for (int place = 0; place < gate.width(); place++) {
      if (xs.present.get(gate.wire(place)) || zs.present.get(gate.wire(place))) {
        return true;
      }
    }
    return false;
  }

  /** Carries the block from an offset past that many later gates. */
  public void carryOn(int start, int gates) {
    int at = start;
    int run = 0;
    for (int left = gates; left > 0; left--) {
      if (touches(proof.gate(at + length() + run))) {
        ReflectionSteps.exchangeBlocks(proof, at, length(), run);
        at += run;
        run = 0;
        proof.move(pass(at, at + length()), at++);
      } else {
        run++;
      }
    }
    ReflectionSteps.exchangeBlocks(proof, at, length(), run);
  }

  /** Carries the block from an offset past that many earlier gates. */
  public void carryBack(int start, int gates) {
    int at = start;
    int run = 0;
    for (int left = gates; left > 0; left--) {
      if (touches(proof.gate(at - 1 - run))) {
        at -= run;
        ReflectionSteps.exchangeBlocks(proof, at, run, length());
        run = 0;
        int inside = pass(at, --at);
        proof.move(inside, at + length());
      } else {
        run++;
      }
    }
    ReflectionSteps.exchangeBlocks(proof, at - run, run, length());
  }

  /**
   * Takes a gate past the entries that it touches, and returns its offset, from where a move can
   * take it on. It is Clifford or commutes with the block, and touches nothing else on its way.
   */
  public int pass(int start, int gateAt) {
    Gate gate = proof.gate(gateAt);
    if (ParityExpansion.isNeeded(gate)) {
      int to = gateAt < start ? start + length() - 1 : start;
      GateSteps.slide(proof, gateAt, to);
      return to;
    }
    int xCode = gather(xs, start, gate);
    int zCode = gather(zs, start, gate);
    int xCount = digits(xCode);
    int zCount = digits(zCode);
    // Leaving the phase out where it plays no part makes for fewer lemmas.
    boolean onlyX = zCode == 0 && gate.kind() == Gate.Kind.X;
    boolean onlyZ = xCode == 0 && (!gate.kind().hasTarget() || gate.width() == 2);
    boolean gateFirst = gateAt < start;
    BlockLemmas.Pass pass =
        BlockLemmas.pass(gate, gateFirst, xCode, onlyX || onlyZ ? 0 : quarterTurns, zCode);
    int from = start + (onlyZ ? middleEnd() : xs.size - xCount) - (gateFirst ? 1 : 0);
    proof.move(gateAt, gateFirst ? from : from + pass.lemma().left().size() - 1);
    int[][] on = new int[gate.width() + 1][];
    for (int place = 0; place < on.length; place++) {
      on[place] = new int[] {place == 0 ? control : gate.wire(place - 1)};
    }
    proof.apply(pass.lemma(), from, on);
    replace(xs, xCount, pass.result().xs(), gate);
    replace(zs, zCount, pass.result().zs(), gate);
    quarterTurns = onlyX || onlyZ ? quarterTurns : pass.result().quarterTurns();
    return gateFirst ? from + pass.lemma().right().size() - 1 : from;
  }

  private static int digits(int code) {
    return code == 0 ? 0 : code < 4 ? 1 : 2;
  }

  private static void replace(Entries entries, int count, List<Integer> places, Gate gate) {
    for (int i = 0; i < count; i++) {
      entries.remove(entries.size - 1);
    }
    for (int i = 0; i < places.size(); i++) {
      entries.push(gate.wire(places.get(i) - 1));
    }
  }

  /** Brings the entries on a gate's wires to the middle, and returns their order as a code. */
  private int gather(Entries entries, int start, Gate gate) {
    int first = entries.indexOf(gate.wire(0));
    int second = gate.width() == 2 ? entries.indexOf(gate.wire(1)) : -1;
    int nearer = Math.max(first, second);
    int further = Math.min(first, second);
    if (nearer < 0) {
      return 0;
    }
    int nearerPlace = nearer == first ? 1 : 2;
    toMiddle(entries, start, nearer);
    if (further < 0) {
      return nearerPlace;
    } else if (further == entries.size - 2) {
      return 4 * (3 - nearerPlace) + nearerPlace;
    }
    toMiddle(entries, start, further);
    return 4 * nearerPlace + 3 - nearerPlace;
  }

  @SuppressWarnings("ReferenceEquality") // It is one of this block's two lists.
  private void toMiddle(Entries entries, int start, int index) {
    int passed = entries.size - 1 - index;
    if (passed > 0) {
      int[][] on = new int[passed + 2][];
      on[0] = new int[] {control};
      for (int i = 0; i <= passed; i++) {
        on[i + 1] = new int[] {entries.wires[index + i]};
      }
      boolean onZ = entries == zs;
      proof.apply(
          BlockLemmas.TO_MIDDLE.get(onZ ? -passed : passed),
          start + (onZ ? middleEnd() : index),
          on);
      int wire = entries.wires[index];
      entries.remove(index);
      entries.push(wire);
    }
  }

  /** Takes in z[control, wire], which stands just before or after it. The block has no X there. */
  public void multiplyByZ(int start, int wire, boolean standsBefore) {
    int index = zs.indexOf(wire);
    if (index >= 0) {
      toMiddle(zs, start, index);
    }
    int middle = start + middleEnd() - (standsBefore ? 1 : 0);
    GateSteps.slide(proof, standsBefore ? start - 1 : start + length(), middle);
    if (index >= 0) {
      GateSteps.merge(proof, middle);
      zs.remove(zs.size - 1);
    } else {
      zs.push(wire);
    }
  }

  /** Sorts the CZs of a block that has no CNOT by their wires. */
  public void sortZ(int start, boolean increasing) {
    int[] wires = zs.present.stream().toArray();
    for (int i = 0; i < wires.length; i++) {
      toMiddle(zs, start, zs.indexOf(wires[increasing ? wires.length - 1 - i : i]));
    }
  }
}
