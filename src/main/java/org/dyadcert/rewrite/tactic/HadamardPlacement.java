package org.dyadcert.rewrite.tactic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyadcert.circuit.Gate;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Turns reflections back into plain gates, with few H's. A gate takes one X for free, on its
 * target. Every other wire must be in the basis that makes it a control, and each change of a
 * wire's basis costs an H. Starting from the targets that the gates had, each sweep moves a target
 * only where that costs no more.
 */
public final class HadamardPlacement {
  private static final int SWEEPS = 3;

  /** Gates that start with H on {@code outer} wires, and end with the same in reverse. */
  public record Conjugated(List<Gate> gates, int outer) {
    public List<Gate> inner() {
      return gates.subList(outer, gates.size() - outer);
    }
  }

  private final ReflectionCircuit circuit;
  private final boolean withoutZ;
  private final int[] targets;

  private HadamardPlacement(ReflectionCircuit circuit, boolean withoutZ) {
    this.circuit = circuit;
    this.withoutZ = withoutZ;
    this.targets = new int[circuit.size()];
    for (int at = 0; at < targets.length; at++) {
      targets[at] = Math.max(0, circuit.get(at).placeOf(circuit.get(at).formerTarget()));
    }
  }

  /** For a format that has no z, every gate on a wire becomes an x. */
  public static List<Gate> gates(ReflectionCircuit circuit, boolean withoutZ) {
    HadamardPlacement placement = new HadamardPlacement(circuit, withoutZ);
    for (int sweep = 1; sweep < SWEEPS; sweep++) {
      placement.sweep();
    }
    return placement.sweep();
  }

  /** Plain gates, with as many of the H's as can be set apart as only conjugating the rest. */
  public static Conjugated conjugated(ReflectionCircuit circuit) {
    // Only the second finds a classical circuit whose wires are flipped before they are targets.
    Conjugated any = conjugated(gates(circuit, false));
    Conjugated withoutZ = conjugated(gates(circuit, true));
    return withoutZ.inner().size() <= any.inner().size() ? withoutZ : any;
  }

  private static Conjugated conjugated(List<Gate> gates) {
    Map<Integer, Integer> first = new TreeMap<>();
    Map<Integer, Integer> last = new HashMap<>();
    for (int at = 0; at < gates.size(); at++) {
      for (int wire : gates.get(at).wires()) {
        first.putIfAbsent(wire, at);
        last.put(wire, at);
      }
    }
    List<Gate> arranged = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Map.Entry<Integer, Integer> start : first.entrySet()) {
      Gate hadamard = Gate.h(start.getKey());
      int end = last.getOrDefault(start.getKey(), 0);
      if (start.getValue() < end
          && gates.get(start.getValue()).equals(hadamard)
          && gates.get(end).equals(hadamard)) {
        arranged.add(hadamard);
        taken.set(start.getValue());
        taken.set(end);
      }
    }
    int outer = arranged.size();
    for (int at = taken.nextClearBit(0); at < gates.size(); at = taken.nextClearBit(at + 1)) {
      arranged.add(gates.get(at));
    }
    for (int at = outer - 1; at >= 0; at--) {
      arranged.add(arranged.get(at));
    }
    return new Conjugated(arranged, outer);
  }

  private List<Gate> sweep() {
    boolean[][] next = nextBases();
    BitSet frame = new BitSet();
    List<Gate> gates = new ArrayList<>();
    for (int at = 0; at < targets.length; at++) {
      Reflection item = circuit.get(at);
      for (int place = 0; place < item.width(); place++) {
        if (saving(item, place, frame, next[at]) > saving(item, targets[at], frame, next[at])) {
          targets[at] = place;
        }
      }
      for (int place = 0; place < item.width(); place++) {
        if (isBound(at, place) && frame.get(item.wire(place)) != basis(at, place)) {
          frame.flip(item.wire(place));
          gates.add(Gate.h(item.wire(place)));
        }
      }
      gates.addAll(item.flipped(frame).spelling());
    }
    frame.xor(circuit.hadamards());
    gates.addAll(ReflectionCircuit.hadamardGates(frame));
    return gates;
  }

  /** For each wire of each reflection, the next basis that the wire must be in. */
  private boolean[][] nextBases() {
    boolean[][] next = new boolean[targets.length][];
    BitSet coming = circuit.hadamards();
    for (int at = targets.length - 1; at >= 0; at--) {
      Reflection item = circuit.get(at);
      next[at] = new boolean[item.width()];
      for (int place = 0; place < item.width(); place++) {
        next[at][place] = coming.get(item.wire(place));
        if (isBound(at, place)) {
          coming.set(item.wire(place), basis(at, place));
        }
      }
    }
    return next;
  }

  private boolean isBound(int at, int place) {
    return withoutZ || place != targets[at];
  }

  private boolean basis(int at, int place) {
    return circuit.get(at).isX(place) != (place == targets[at]);
  }

  /** The H's that a target saves. Between equals, it is better to put an H off. */
  private int saving(Reflection item, int place, BitSet frame, boolean[] next) {
    boolean now = frame.get(item.wire(place));
    if (now == item.isX(place)) {
      return withoutZ && now == next[place] ? -2 : 0;
    }
    return now == next[place] ? 2 : 1;
  }
}
