package org.dyadcert.rewrite.steps;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Relation;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.word.lemmas.SignedPermutations;

/**
 * The lemmas about reflections, one for each shape. Wires in the basis Z are gathered into sets, so
 * a shape lists only the wires on which some side has X. A few lemmas with no X, or one, are proved
 * on words, and H takes every other shape to those.
 */
final class ShapeLemmas {
  /**
   * The letters of a pair's shape, by 3 * (basis in the first) + (basis in the second), where the
   * basis is 0 for none, 1 for Z and 2 for X.
   */
  static final String ROLES = "..b..qapc";

  static final CircuitLemma H_TWICE = twiceOnWords("hh", Gate.h(0));

  /** h B = B' h. The key has z or x for the wire of the h, and a dot for each other X wire. */
  static final Family<String, CircuitLemma> PAST_HADAMARD =
      new Family<>() {
        @Override
        protected CircuitLemma prove(String shape) {
          return shape.equals("z") ? turnsZIntoX() : pastHadamard(shape);
        }
      };

  /** B B = nothing, by the number of X wires. */
  static final Family<Integer, CircuitLemma> TWICE =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Integer xCount) {
          Reflection item = Reflection.of(new int[] {xCount}, range(xCount));
          if (xCount < 2) {
            return twiceOnWords(xCount == 0 ? "zz" : "xx", item.spelling().get(0));
          }
          CircuitDerivation proof = start(xCount + 1, item.spelling(), item.spelling());
          ReflectionSteps.cancelNested(proof, 0, item.length());
          return proof.toLemma("twice " + xCount);
        }
      };

  /** A B = B A, followed by the commutator if the shape has a conflict, p or q. */
  static final Family<String, CircuitLemma> EXCHANGE =
      new Family<>() {
        @Override
        protected CircuitLemma prove(String shape) {
          return exchange(shape);
        }
      };

  private ShapeLemmas() {}

  private static CircuitLemma twiceOnWords(String label, Gate gate) {
    Circuit left = new Circuit(gate.width(), List.of(gate, gate));
    Derivation proof = onWords(left);
    proof.cancelPair(0);
    return CircuitLemma.byWords(
        label, left, new Circuit(gate.width(), List.of()), proof.toLemma(label + " lowered"));
  }

  /** This is (7d) for a = 3. */
  private static CircuitLemma turnsZIntoX() {
    Circuit left = Circuit.parse(2, "h[0] z[0,1]");
    Derivation proof = onWords(left);
    proof.unapply(Relation.R7D, 0, 3);
    proof.cancelPair(2);
    return CircuitLemma.byWords(
        "h z", left, Circuit.parse(2, "x[1,0] h[0]"), proof.toLemma("h z lowered"));
  }

  /** Both sides are a z between the same H's. */
  private static CircuitLemma pastHadamard(String shape) {
    int size = shape.length();
    int wire = Math.max(shape.indexOf('z'), shape.indexOf('x'));
    Reflection withX = Reflection.of(new int[] {size}, range(size));
    Reflection item = shape.charAt(wire) == 'x' ? withX : withX.flipped(wire);
    CircuitDerivation proof = start(size + 1, List.of(Gate.h(wire)), item.spelling());
    CircuitDerivation back = start(size + 1, item.flipped(wire).spelling(), List.of(Gate.h(wire)));
    toDiagonalForm(proof);
    toDiagonalForm(back);
    ReflectionSteps.undo(proof, back, 0);
    return proof.toLemma("h " + shape);
  }

  /** Turns H's around one gate into sorted H's around a z. */
  private static void toDiagonalForm(CircuitDerivation proof) {
    int at = 0;
    while (proof.gate(at).kind() == Gate.Kind.H) {
      at++;
    }
    Gate gate = proof.gate(at);
    if (gate.kind() == Gate.Kind.X) {
      proof.unapply(H_TWICE, at + 1, new int[] {gate.target()});
      proof.unapply(PAST_HADAMARD.get("z"), at++, new int[] {gate.target()}, gate.controls());
    }
    ReflectionSteps.sortHadamards(proof, at + 1, proof.size(), -1);
    ReflectionSteps.sortHadamards(proof, 0, at, 1);
  }

  private static CircuitLemma exchange(String shape) {
    int size = shape.length();
    Reflection first = side(shape, 3, size);
    Reflection second = side(shape, 1, size + 1);
    List<Reflection> result = new ArrayList<>(List.of(second, first));
    if (first.conflicts(second) > 0) {
      result.add(first.commutator(second));
    }
    String label = "pass " + (size == 0 ? "z" : shape);
    CircuitDerivation proof = start(size + 3, first.spelling(), second.spelling());
    int wire = StringUtils.indexOfAny(shape, 'a', 'b', 'c');
    if (wire < 0) {
      Circuit right = new Circuit(size + 3, ReflectionSteps.spelling(result));
      Derivation words = onWords(proof.circuit());
      SignedPermutations.rewrite(words, 0, words.length(), Lowering.lower(right));
      return CircuitLemma.byWords(label, proof.circuit(), right, words.toLemma(label + " lowered"));
    }
    proof.unapply(H_TWICE, 0, new int[] {wire});
    ReflectionSteps.passHadamard(proof, 1, first);
    ReflectionSteps.passHadamard(proof, 1 + first.flipped(wire).length(), second);
    ReflectionSteps.exchange(proof, 1, first.flipped(wire), second.flipped(wire));
    int at = 0;
    for (Reflection item : result) {
      ReflectionSteps.passHadamard(proof, at, item.flipped(wire));
      at += item.length();
    }
    proof.apply(H_TWICE, at, new int[] {wire});
    return proof.toLemma(label);
  }

  /** One of a pair: on the shape's wires, on its own set, and on the set that both share. */
  private static Reflection side(String shape, int weight, int ownSet) {
    int[] zWires = {ownSet, shape.length() + 2};
    int[] xWires = {};
    for (int wire = 0; wire < shape.length(); wire++) {
      int basis = ROLES.indexOf(shape.charAt(wire)) / weight % 3;
      zWires = basis == 1 ? ArrayUtils.add(zWires, wire) : zWires;
      xWires = basis == 2 ? ArrayUtils.add(xWires, wire) : xWires;
    }
    return Reflection.of(zWires, xWires);
  }

  private static int[] range(int count) {
    int[] wires = new int[count];
    for (int wire = 0; wire < count; wire++) {
      wires[wire] = wire;
    }
    return wires;
  }

  private static Derivation onWords(Circuit circuit) {
    return new Derivation(1 << circuit.wires(), Lowering.lower(circuit), Budget.untimed());
  }

  private static CircuitDerivation start(int wires, List<Gate> first, List<Gate> second) {
    List<Gate> gates = new ArrayList<>(first);
    gates.addAll(second);
    return new CircuitDerivation(new Circuit(wires, gates), Budget.untimed());
  }
}
