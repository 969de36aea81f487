package org.dyadcert.rotation;

import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Angle;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.RunSteps;
import org.dyadcert.phase.SmallIdentity;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.Family;

/**
 * Multiplies out rotations about products of Z's, whose product is a Clifford.
 *
 * <p>Each parity is copied to a scratch wire of its own, and the CNOTs are sorted into a column for
 * each control. The phases are then carried back through the columns to where the scratch wires are
 * clean, depth first. That way all the terms of one monomial arise together and cancel at once. One
 * rotation at a time, each term would have to pass a whole polynomial to find its twin.
 *
 * <p>The derivation holds the finished terms, the columns, the phases, and the columns in reverse.
 */
final class NestExpansion {
  /** x p(a) x = e^(ia) p(-a). */
  private static final Family<Angle, CircuitLemma> NEGATED =
      new Family<>() {
        @Override
        protected CircuitLemma prove(Angle angle) {
          return SmallIdentity.prove(
              "negated " + angle,
              1,
              List.of(Gate.x(0), Gate.phase(angle, 0), Gate.x(0)),
              List.of(Gate.phase(angle), Gate.phase(angle.negate(), 0)));
        }
      };

  private final CircuitDerivation proof;

  /** The length of each wire's column. That of wire 0 is next to the phases. */
  private final int[] columns;

  /** Where the finished terms end. */
  private int finished;

  private int cnots;
  private int phases;

  private NestExpansion(CircuitDerivation proof, int start) {
    this.proof = proof;
    this.columns = new int[proof.wires()];
    this.finished = start;
  }

  /** For that many gadgets from an offset, as {@link Gadget#toCnots} leaves them. */
  static void run(CircuitDerivation proof, int start, int gadgets) {
    NestExpansion nest = new NestExpansion(proof, start);
    for (int i = 0; i < gadgets; i++) {
      nest.sortIn();
    }
    nest.sweep(gadgets, 0);
    nest.cancelColumns();
  }

  /** The number of CNOTs in the columns from wire 0 up to one. */
  private int cnotsUpTo(int wire) {
    int count = 0;
    for (int inner = 0; inner <= wire; inner++) {
      count += columns[inner];
    }
    return count;
  }

  private int end() {
    return finished + 2 * cnots + phases;
  }

  private void sortIn() {
    int at = end();
    int weight = 0;
    while (proof.gate(at + weight).kind() == Gate.Kind.X) {
      weight++;
    }
    if (proof.gate(at).width() == 1) {
      int scratch = proof.gate(at).target();
      GateSteps.slide(proof, at, at + --weight);
      proof.apply(
          NEGATED.get(proof.gate(at + weight + 1).angle()), at + weight, new int[] {scratch});
      proof.move(at + weight, finished++);
      at++;
    }
    int[] controls = new int[weight];
    for (int i = 0; i < weight; i++) {
      controls[i] = proof.gate(at + i).wire(0);
      RunSteps.slide(proof, at + i, finished + cnots + i - cnotsUpTo(controls[i] - 1));
    }
    cnots += weight;
    proof.move(at + weight, finished + cnots + phases++);
    for (int i = weight - 1; i >= 0; i--) {
      proof.move(at + 2 * weight - i, finished + cnots + phases + cnotsUpTo(controls[i]));
      columns[controls[i]]++;
    }
  }

  /**
   * Carries some phases, which follow the column of a wire, back through it and all the outer ones.
   */
  private void sweep(int count, int innermost) {
    int outer = cnots - cnotsUpTo(innermost - 1);
    for (int wire = innermost; wire < columns.length; wire++) {
      outer -= columns[wire];
      int born = passColumn(finished + outer, columns[wire], count);
      if (born > 0) {
        sweep(born, wire + 1);
      }
    }
    for (int i = 0; i < count; i++) {
      proof.dropIdle(finished);
    }
  }

  /**
   * Takes the phases past one column. Those that this adds on scratch wires come to stand before
   * them, and their number is returned. The term that it adds on no scratch wire is finished.
   */
  private int passColumn(int start, int length, int count) {
    int terms = 0;
    int born = 0;
    for (int done = 0; done < count && length > 0; done++) {
      int column = start + terms + born + done;
      Gate phase = proof.gate(column + length);
      int cnot = column;
      while (cnot < column + length && !phase.hasControl(proof.gate(cnot).target())) {
        cnot++;
      }
      if (cnot == column + length) {
        proof.move(cnot, column);
        continue;
      }
      proof.move(column + length, cnot + 1);
      int added = GateSteps.passBack(proof, cnot);
      proof.move(cnot, column);
      RunSteps.slide(proof, cnot + 1, start + terms);
      if (added == 2) {
        RunSteps.slide(proof, cnot + 2, start + terms + 1 + born++);
      }
      terms = terms == 0 ? 1 : GateSteps.merge(proof, start);
    }
    if (terms == 1) {
      proof.move(start, finished++);
    }
    return born;
  }

  private void cancelColumns() {
    for (int column : columns) {
      for (int left = column; left > 0; left--) {
        int first = finished + cnots - left;
        RunSteps.slide(proof, first + left, first + 1);
        GateSteps.merge(proof, first);
        cnots--;
      }
    }
  }
}
