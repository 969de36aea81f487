package org.dyadcert.rewrite.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.rewrite.model.Reflection;

/** The steps for one edit of reflections that stand, spelled as gates, at an offset. */
public final class ReflectionSteps {
  private ReflectionSteps() {}

  public static List<Gate> spelling(List<Reflection> items) {
    List<Gate> gates = new ArrayList<>();
    for (Reflection item : items) {
      gates.addAll(item.spelling());
    }
    return gates;
  }

  /** Takes the h at the offset past the reflection that follows it, and returns that flipped. */
  public static Reflection passHadamard(CircuitDerivation proof, int at, Reflection item) {
    int wire = proof.gate(at).target();
    if (!item.touches(wire)) {
      proof.move(at, at + item.length());
      return item;
    }
    proof.perform(pastHadamard(at, wire, item));
    return item.flipped(wire);
  }

  /** The inverse of {@code passHadamard}, for an h that follows a reflection on its wire. */
  static Reflection passHadamardBack(CircuitDerivation proof, int at, Reflection item) {
    int wire = proof.gate(at + item.length()).target();
    Reflection flipped = item.flipped(wire);
    proof.perform(pastHadamard(at, wire, flipped).inverse());
    return flipped;
  }

  private static CircuitStep pastHadamard(int at, int wire, Reflection item) {
    boolean wasX = item.isX(item.placeOf(wire));
    int[][] on = singlesThenSet(wasX ? item : item.flipped(wire));
    char[] shape = new char[on.length - 1];
    for (int i = 0; i < shape.length; i++) {
      shape[i] = on[i][0] != wire ? '.' : wasX ? 'x' : 'z';
    }
    return new CircuitStep.Rewrite(ShapeLemmas.PAST_HADAMARD.get(new String(shape)), at, on, false);
  }

  private static int[][] singlesThenSet(Reflection item) {
    int[] xWires = item.wires(true);
    int[][] on = new int[xWires.length + 1][];
    for (int i = 0; i < xWires.length; i++) {
      on[i] = new int[] {xWires[i]};
    }
    on[xWires.length] = item.wires(false);
    return on;
  }

  /** Exchanges two neighbours with at most one conflict. With one, their commutator follows. */
  public static void exchange(
      CircuitDerivation proof, int at, Reflection first, Reflection second) {
    if (!first.sharesWireWith(second)) {
      exchangeBlocks(proof, at, first.length(), second.length());
      return;
    }
    StringBuilder shape = new StringBuilder();
    List<int[]> on = new ArrayList<>();
    int[][] sets = new int[3][first.width() + second.width()];
    int[] sizes = new int[3];
    for (int i = 0, j = 0; i < first.width() || j < second.width(); ) {
      int mine = i < first.width() ? first.wire(i) : Integer.MAX_VALUE;
      int theirs = j < second.width() ? second.wire(j) : Integer.MAX_VALUE;
      int inFirst = mine > theirs ? 0 : first.isX(i++) ? 2 : 1;
      int inSecond = theirs > mine ? 0 : second.isX(j++) ? 2 : 1;
      if (inFirst == 2 || inSecond == 2) {
        shape.append(ShapeLemmas.ROLES.charAt(3 * inFirst + inSecond));
        on.add(new int[] {Math.min(mine, theirs)});
      } else {
        int set = inFirst + 2 * inSecond - 1;
        sets[set][sizes[set]++] = Math.min(mine, theirs);
      }
    }
    for (int set = 0; set < 3; set++) {
      on.add(Arrays.copyOf(sets[set], sizes[set]));
    }
    proof.apply(ShapeLemmas.EXCHANGE.get(shape.toString()), at, on.toArray(new int[0][]));
  }

  /** Exchanges two neighbouring runs of gates that share no wire. */
  public static void exchangeBlocks(CircuitDerivation proof, int at, int first, int second) {
    for (int i = first - 1; first <= second && i >= 0; i--) {
      proof.move(at + i, at + i + second);
    }
    for (int i = 0; second < first && i < second; i++) {
      proof.move(at + first + i, at + i);
    }
  }

  static void cancelPair(CircuitDerivation proof, int at, Reflection item) {
    proof.perform(twice(at, item));
  }

  static void insertPair(CircuitDerivation proof, int at, Reflection item) {
    proof.perform(twice(at, item).inverse());
  }

  private static CircuitStep twice(int at, Reflection item) {
    return new CircuitStep.Rewrite(
        ShapeLemmas.TWICE.get(item.xCount()), at, singlesThenSet(item), false);
  }

  private static CircuitStep twice(int at, Gate gate) {
    return gate.kind() == Gate.Kind.H
        ? new CircuitStep.Rewrite(ShapeLemmas.H_TWICE, at, new int[][] {{gate.target()}}, false)
        : twice(at, Reflection.of(gate, Reflection.NONE));
  }

  /** Inserts some gates and, after them, their inverse. */
  public static void insertWithInverse(CircuitDerivation proof, int at, List<Gate> gates) {
    for (int i = 0; i < gates.size(); i++) {
      proof.perform(twice(at + i, gates.get(i)).inverse());
    }
  }

  /** Removes that many gates, and the inverse that follows them. */
  public static void cancelNested(CircuitDerivation proof, int at, int count) {
    for (int i = count - 1; i >= 0; i--) {
      proof.perform(twice(at + i, proof.gate(at + i)));
    }
  }

  /**
   * Sorts a run of H's by wire, upwards for the order 1 and downwards for -1, and cancels pairs.
   */
  public static void sortHadamards(CircuitDerivation proof, int from, int to, int order) {
    int end = from;
    for (int unsorted = to - from; unsorted > 0; unsorted--) {
      int wire = proof.gate(end).target();
      int place = end;
      while (place > from && order * (proof.gate(place - 1).target() - wire) > 0) {
        place--;
      }
      proof.move(end++, place);
      if (place > from && proof.gate(place - 1).target() == wire) {
        cancelNested(proof, place - 1, 1);
        end -= 2;
      }
    }
  }

  /** Takes back, at an offset, what another derivation did to its own gates. */
  public static void undo(CircuitDerivation proof, CircuitDerivation other, int at) {
    List<CircuitStep> steps = other.steps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      proof.perform(steps.get(i).inverse().shifted(at));
    }
  }
}
