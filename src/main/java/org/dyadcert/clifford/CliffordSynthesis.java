package org.dyadcert.clifford;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Pauli;
import org.dyadcert.pauli.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Finds a short circuit for a Clifford, up to its global phase. It appends gates until the identity
 * is left: first any that make the tableau sparser, and then those that free one wire after
 * another.
 */
public final class CliffordSynthesis {
  private final Tableau tableau;
  private final int wires;
  private final List<Gate> appended = new ArrayList<>();

  /** For each wire, its gate that would remove the most entries from the tableau. */
  private final Choice[] best;

  /** S if the two wires are one, and otherwise a reflection with X or Z on each. */
  private record Choice(int gain, int a, boolean xOnA, int b, boolean xOnB) {}

  private CliffordSynthesis(int wires, List<Gate> gates) {
    this.best = new Choice[wires];
    this.tableau = Tableau.of(wires, gates);
    this.wires = wires;
  }

  /** Gates that equal the given ones, up to a global phase. */
  public static List<Gate> of(int wires, List<Gate> gates) {
    CliffordSynthesis synthesis = new CliffordSynthesis(wires, gates);
    synthesis.thinOut();
    synthesis.freeWires();
    return TwinCancellation.of(Circuit.inverse(synthesis.appended));
  }

  private void append(Gate gate) {
    tableau.append(gate);
    appended.add(gate);
  }

  /** Appends the best gate of all, for as long as one helps. */
  private void thinOut() {
    for (int wire = 0; wire < wires; wire++) {
      choose(wire);
    }
    for (Choice top = top(); top != null; top = top()) {
      if (top.a == top.b) {
        append(Gate.phase(Angle.HALF_PI, top.a));
      } else {
        reflect(top.a, top.xOnA, top.b, top.xOnB);
      }
      for (int wire = 0; wire < wires; wire++) {
        if (wire == top.a || wire == top.b || best[wire].b == top.a || best[wire].b == top.b) {
          choose(wire);
        } else {
          consider(wire, top.a);
          consider(wire, top.b);
        }
      }
    }
  }

  private @Nullable Choice top() {
    Choice top = null;
    for (Choice choice : best) {
      top = choice.gain > (top == null ? 0 : top.gain) ? choice : top;
    }
    return top;
  }

  private void choose(int wire) {
    best[wire] = new Choice(gain(tableau.x(wire), tableau.z(wire)), wire, false, wire, false);
    for (int other = 0; other < wires; other++) {
      if (other != wire) {
        consider(wire, other);
      }
    }
  }

  /** A reflection with Z on a wire multiplies that wire's X by its part on the other wire. */
  private void consider(int a, int b) {
    if (!tableau.x(a).overlaps(tableau.x(b), tableau.z(b))
        && !tableau.z(a).overlaps(tableau.x(b), tableau.z(b))) {
      return;
    }
    for (int bases = 0; bases < 4; bases++) {
      boolean xOnA = bases >= 2;
      boolean xOnB = bases % 2 == 1;
      int gain = gain(row(a, !xOnA), row(b, xOnB)) + gain(row(b, !xOnB), row(a, xOnA));
      if (gain > best[a].gain) {
        best[a] = new Choice(gain, a, xOnA, b, xOnB);
      }
    }
  }

  private Pauli row(int wire, boolean ofX) {
    return ofX ? tableau.x(wire) : tableau.z(wire);
  }

  private static int gain(Pauli row, Pauli factor) {
    return row.entries() - row.entriesOfProduct(factor);
  }

  private void reflect(int a, boolean xOnA, int b, boolean xOnB) {
    if (xOnA && xOnB) {
      append(Gate.h(a));
      append(Gate.x(a, b));
      append(Gate.h(a));
    } else {
      append(xOnA ? Gate.x(b, a) : xOnB ? Gate.x(a, b) : Gate.z(a, b));
    }
  }

  private void freeWires() {
    BitSet left = new BitSet();
    left.set(0, wires);
    while (!left.isEmpty()) {
      int wire = cheapest(left);
      free(wire);
      left.clear(wire);
    }
    for (int wire = 0; wire < wires; wire++) {
      if (tableau.z(wire).quarterTurns() != 0) {
        append(Gate.x(wire));
      }
      if (tableau.x(wire).quarterTurns() != 0) {
        append(Gate.z(wire));
      }
    }
  }

  /** The input whose X and Z have spread to the fewest outputs. */
  private int cheapest(BitSet left) {
    int[] spread = new int[wires];
    for (int output = left.nextSetBit(0); output >= 0; output = left.nextSetBit(output + 1)) {
      for (Pauli row : List.of(tableau.x(output), tableau.z(output))) {
        for (int input = row.nextWire(0); input >= 0; input = row.nextWire(input + 1)) {
          spread[input]++;
        }
      }
    }
    int best = left.nextSetBit(0);
    for (int input = best; input >= 0; input = left.nextSetBit(input + 1)) {
      best = spread[input] < spread[best] ? input : best;
    }
    return best;
  }

  /** Takes what the X and the Z of one input have become back to that wire alone. */
  private void free(int wire) {
    Pauli x = tableau.atOutput(Pauli.x(wire));
    if (!x.hasX(wire)) {
      int other = x.hasZ(wire) ? wire : x.nextWire(0);
      if (!x.hasX(other)) {
        append(Gate.h(other));
      }
      if (other != wire) {
        append(Gate.x(other, wire));
      }
    }
    clearOthers(wire, Pauli.x(wire), false);
    if (tableau.atOutput(Pauli.x(wire)).hasZ(wire)) {
      append(Gate.phase(Angle.HALF_PI, wire));
    }
    clearOthers(wire, Pauli.z(wire), true);
    if (tableau.atOutput(Pauli.z(wire)).hasX(wire)) {
      append(Gate.h(wire));
      append(Gate.phase(Angle.HALF_PI, wire));
      append(Gate.h(wire));
    }
  }

  private void clearOthers(int wire, Pauli input, boolean xOnWire) {
    Pauli image = tableau.atOutput(input);
    for (int other = image.nextWire(0); other >= 0; other = image.nextWire(other + 1)) {
      if (other != wire && image.hasX(other)) {
        reflect(wire, xOnWire, other, true);
      }
      if (other != wire && image.hasZ(other)) {
        reflect(wire, xOnWire, other, false);
      }
    }
  }
}
