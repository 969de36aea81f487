package org.dyadcert.rewrite.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.GapList;
import org.jspecify.annotations.Nullable;

/**
 * A circuit with every H pushed to the end: reflections, and then H on a set of wires. Its edits
 * keep the operator, or conjugate it, and are logged. They cost no steps until they are
 * transcribed.
 */
public final class ReflectionCircuit {
  /** The log, newest first. Copies share it. */
  private record Log(Edit edit, @Nullable Log earlier) {}

  private final int wires;
  private final GapList<Reflection> items;
  private final BitSet hadamards;
  private @Nullable Log log;

  public ReflectionCircuit(int wires, List<Reflection> items, BitSet hadamards) {
    this.wires = wires;
    this.items = new GapList<>(items);
    this.hadamards = (BitSet) hadamards.clone();
  }

  /** Each reflection's origin is its gate's place in the circuit. */
  public static ReflectionCircuit of(Circuit circuit) {
    BitSet flipped = new BitSet();
    List<Reflection> items = new ArrayList<>();
    for (int at = 0; at < circuit.size(); at++) {
      Gate gate = circuit.gates().get(at);
      if (gate.kind() == Gate.Kind.H) {
        flipped.flip(gate.target());
      } else {
        items.add(Reflection.of(gate, at).flipped(flipped));
      }
    }
    return new ReflectionCircuit(circuit.wires(), items, flipped);
  }

  public ReflectionCircuit copy() {
    ReflectionCircuit copy = new ReflectionCircuit(wires, items, hadamards);
    copy.log = log;
    return copy;
  }

  public int wires() {
    return wires;
  }

  public int size() {
    return items.size();
  }

  public Reflection get(int at) {
    return items.get(at);
  }

  /** A read-only view. */
  public List<Reflection> items() {
    return items;
  }

  /** The wires of the final H's. */
  public BitSet hadamards() {
    return (BitSet) hadamards.clone();
  }

  /** Whether nothing is left, or only -I. */
  public boolean isTrivial() {
    return hadamards.isEmpty() && (size() == 0 || (size() == 1 && get(0).width() == 0));
  }

  public List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (Log entry = log; entry != null; entry = entry.earlier) {
      edits.add(entry.edit);
    }
    Collections.reverse(edits);
    return edits;
  }

  /** Carries a reflection past some with which it has no conflict. */
  public void slide(int from, int to) {
    if (from != to) {
      items.move(from, to);
      log = new Log(new Edit.Slide(from, to), log);
    }
  }

  /** Two neighbours with one conflict change places, and their commutator follows them. */
  public void exchange(int at) {
    splice(at, 2, List.of(get(at + 1), get(at), get(at).commutator(get(at + 1))));
    log = new Log(new Edit.Exchange(at), log);
  }

  /** Carries a reflection back past some with which it has at most one conflict each. */
  public void carryBack(int from, int to) {
    int at = from;
    for (int other = from - 1; other >= to; other--) {
      if (get(at).conflicts(get(other)) > 0) {
        slide(at, other + 1);
        exchange(other);
        at = other;
      }
    }
    slide(at, to);
  }

  /** Replaces some reflections by the inverse of the rest of a loop that starts with them. */
  public void replace(int at, int count, List<Reflection> loop, ProvedLoop proof) {
    for (int i = count; i < loop.size(); i++) {
      insertPair(at + i, loop.get(i));
    }
    erase(at, loop.size(), proof);
  }

  /** Removes two equal neighbours. */
  public void cancel(int at) {
    splice(at, 2, List.of());
    log = new Log(new Edit.Cancel(at), log);
  }

  public void insertPair(int at, Reflection item) {
    splice(at, 0, List.of(item, item));
    log = new Log(new Edit.InsertPair(at, item), log);
  }

  /** Removes a reflection that has Z on an ancilla which nothing before it writes. */
  public void drop(int at) {
    splice(at, 1, List.of());
    log = new Log(new Edit.Drop(at), log);
  }

  /** The inverse of {@link #drop}. */
  public void insertIdle(int at, Reflection item) {
    splice(at, 0, List.of(item));
    log = new Log(new Edit.InsertIdle(at, item), log);
  }

  /** Conjugates the circuit, so that its first reflections come last. */
  public void rotate(int count) {
    List<Reflection> moved = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      moved.add(get(at).flipped(hadamards));
    }
    splice(0, count, List.of());
    splice(size(), 0, moved);
    log = new Log(new Edit.Rotate(count), log);
  }

  /** Removes the reflections of a loop. Its H's go to the end. */
  public void erase(int at, int count, ProvedLoop loop) {
    splice(at, count, List.of());
    if (!loop.hadamards().isEmpty()) {
      List<Reflection> rest = new ArrayList<>();
      for (int i = at; i < size(); i++) {
        rest.add(get(i).flipped(loop.hadamards()));
      }
      splice(at, rest.size(), rest);
      hadamards.xor(loop.hadamards());
    }
    log = new Log(new Edit.Erase(at, count, loop), log);
  }

  /**
   * Brings the reflections at some increasing places together, and returns where they start. No
   * chain of conflicts may lead from one of them to another through the rest.
   */
  public int gather(int[] places) {
    int first = places[0];
    int last = places[places.length - 1];
    Bases later = new Bases();
    BitSet needed = new BitSet();
    for (int at = last, member = places.length - 1; at > first; at--) {
      if (at == places[member]) {
        later.add(get(at));
        member--;
      } else if (later.conflictsWith(get(at))) {
        later.add(get(at));
        needed.set(at - first);
      }
    }
    int start = first;
    for (int at = first + 1, member = 1; at <= last; at++) {
      if (at == places[member]) {
        slide(at, start + member++);
      } else if (needed.get(at - first)) {
        slide(at, start++);
      }
    }
    return start;
  }

  /** Makes the edits that a copy of the stretch from an offset has had. */
  public void repeat(ReflectionCircuit stretch, int offset) {
    for (Edit edit : stretch.edits()) {
      if (edit instanceof Edit.Slide slide) {
        slide(offset + slide.from(), offset + slide.to());
      } else if (edit instanceof Edit.Cancel cancel) {
        cancel(offset + cancel.at());
      } else if (edit instanceof Edit.Exchange exchange) {
        exchange(offset + exchange.at());
      } else if (edit instanceof Edit.InsertPair insert) {
        insertPair(offset + insert.at(), insert.item());
      } else if (edit instanceof Edit.Erase erase) {
        erase(offset + erase.at(), erase.count(), erase.loop());
      } else {
        throw new IllegalArgumentException(edit + " is about the whole circuit");
      }
    }
  }

  /** The increasing wires that some reflections and H's touch. */
  public static int[] wiresOf(List<Reflection> items, BitSet hadamards) {
    BitSet touched = (BitSet) hadamards.clone();
    for (Reflection item : items) {
      for (int place = 0; place < item.width(); place++) {
        touched.set(item.wire(place));
      }
    }
    int[] wires = new int[touched.cardinality()];
    for (int place = 0, wire = -1; place < wires.length; place++) {
      wire = touched.nextSetBit(wire + 1);
      wires[place] = wire;
    }
    return wires;
  }

  public static List<Gate> hadamardGates(BitSet wires) {
    List<Gate> gates = new ArrayList<>();
    for (int wire = wires.nextSetBit(0); wire >= 0; wire = wires.nextSetBit(wire + 1)) {
      gates.add(Gate.h(wire));
    }
    return gates;
  }

  private void splice(int at, int count, List<Reflection> replacement) {
    items.replace(at, count, replacement);
  }
}
