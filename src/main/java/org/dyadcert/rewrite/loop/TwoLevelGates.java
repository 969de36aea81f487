package org.dyadcert.rewrite.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.circuit.Gate;
import org.dyadcert.rewrite.model.Reflection;

/**
 * Writes a letter of a word on 2^q indices as gates. Each gate acts on a few basis states, and has
 * every other wire as a control.
 */
public final class TwoLevelGates {
  /** A reflection whose Z wires must have the values that a basis state gives them. */
  public record Controlled(Reflection gate, int state) {
    /** The plain x's that stand on both sides of it. */
    public List<Reflection> flips() {
      List<Reflection> flips = new ArrayList<>();
      for (int wire : gate.wires(false)) {
        if ((state >> wire & 1) == 0) {
          flips.add(Reflection.of(Gate.x(wire), Reflection.NONE));
        }
      }
      return flips;
    }
  }

  private final int wires;
  private final int ancillas;

  /**
   * The ancillas are a mask. If it is not 0, the letters must touch only states in which one of
   * them is 1, and then every gate has one as a positive control.
   */
  public TwoLevelGates(int wires, int ancillas) {
    this.wires = wires;
    this.ancillas = ancillas;
  }

  /** The gates for any letter but IH. A letter is its own inverse, so either order serves. */
  public List<Controlled> of(Generator letter) {
    int a = letter.index(0) - 1;
    return switch (letter.kind()) {
      case MINUS_ONE -> List.of(gate(a, 0));
      case X -> transposition(a, letter.index(1) - 1);
      default -> mixing(letter);
    };
  }

  /** Sets bits before it clears any, so that no state on the way is clean. */
  private List<Controlled> transposition(int from, int to) {
    List<Controlled> gates = new ArrayList<>();
    for (int state = from; state != to; ) {
      int bit = Integer.lowestOneBit((to & ~state) != 0 ? to & ~state : state & ~to);
      gates.add(gate(state, bit));
      state ^= bit;
    }
    for (int i = gates.size() - 2; i >= 0; i--) {
      gates.add(gates.get(i));
    }
    return gates;
  }

  /** Takes the four states to a square, on which K is a reflection and a transposition. */
  private List<Controlled> mixing(Generator letter) {
    int[] states = letter.indices();
    Arrays.setAll(states, place -> states[place] - 1);
    int kept = Integer.highestOneBit(states[0] & ancillas);
    int low = Integer.lowestOneBit(~kept);
    int high = Integer.lowestOneBit(~kept & ~low);
    int base = states[0] & ~low & ~high;
    int[] square = {base, base | low, base | high, base | low | high};
    List<Controlled> there = new ArrayList<>();
    for (int place = 0; place < 4; place++) {
      there.addAll(transposition(states[place], square[place]));
      int displaced = ArrayUtils.indexOf(states, square[place], place + 1);
      if (displaced >= 0) {
        states[displaced] = states[place];
      }
    }
    // K X[b,c] reflects in (1,-1,-1,-1), and |--> is (1,-1,-1,1).
    List<Controlled> gates = new ArrayList<>(there);
    gates.addAll(transposition(square[1], square[2]));
    gates.addAll(List.of(gate(square[3], 0), gate(base, low | high), gate(square[3], 0)));
    Collections.reverse(there);
    gates.addAll(there);
    return gates;
  }

  private Controlled gate(int state, int xWires) {
    int[] all = IntStream.range(0, wires).toArray();
    return new Controlled(
        Reflection.of(
            Arrays.stream(all).filter(wire -> (xWires >> wire & 1) == 0).toArray(),
            Arrays.stream(all).filter(wire -> (xWires >> wire & 1) == 1).toArray()),
        state);
  }
}
