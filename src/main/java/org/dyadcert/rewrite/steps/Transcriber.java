package org.dyadcert.rewrite.steps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.model.Edit;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Turns the edits of a {@link ReflectionCircuit} into steps, on a stretch of a derivation. The
 * stretch holds the spelled reflections and then the H's. Rotations leave a conjugator before it,
 * and the inverse after it.
 */
public final class Transcriber {
  private final CircuitDerivation proof;
  private final List<Reflection> before = new ArrayList<>();

  /** The reflections after the cursor, the nearest last. */
  private final List<Reflection> after = new ArrayList<>();

  private final BitSet pending = new BitSet();
  private int pendingCount;
  private int cursor;
  private int start;
  private int conjugator;

  /** The number of gates after the stretch. */
  private int rest;

  private Transcriber(CircuitDerivation proof, int start) {
    this.proof = proof;
    this.start = start;
    this.cursor = start;
    this.rest = proof.size() - start;
  }

  /** Pushes the H's among some gates to their end, as {@link ReflectionCircuit#of} does. */
  public static Transcriber ofGates(CircuitDerivation proof, int at, int count) {
    Transcriber transcriber = new Transcriber(proof, at);
    for (int i = 0; i < count; i++) {
      Gate gate = proof.gate(transcriber.end());
      if (gate.kind() == Gate.Kind.H) {
        transcriber.absorbHadamard();
      } else {
        transcriber.absorb(Reflection.of(gate, Reflection.NONE));
      }
    }
    return transcriber;
  }

  /** For a derivation that starts with these reflections, spelled, and ends with H's. */
  public static Transcriber ofReflections(CircuitDerivation proof, List<Reflection> items) {
    Transcriber transcriber = new Transcriber(proof, 0);
    for (Reflection item : items) {
      transcriber.absorb(item);
    }
    while (transcriber.rest > 0) {
      transcriber.absorbHadamard();
    }
    return transcriber;
  }

  /** The offset of the stretch. */
  public int start() {
    return start;
  }

  private int end() {
    return proof.size() - rest;
  }

  /** Takes in the h that follows the stretch. */
  private void absorbHadamard() {
    int wire = proof.gate(end()).target();
    if (pending.get(wire)) {
      int twin = offsetOfHadamard(wire, end());
      proof.move(end(), twin + 1);
      ReflectionSteps.cancelNested(proof, twin, 1);
    }
    toggle(wire);
    rest--;
  }

  /** Takes in the reflection that follows the stretch. The cursor is after the last one. */
  private void absorb(Reflection spelled) {
    int at = end();
    Reflection item = spelled;
    for (int place = 0; place < item.width(); place++) {
      if (pending.get(item.wire(place))) {
        proof.move(offsetOfHadamard(item.wire(place), at), --at);
        item = ReflectionSteps.passHadamard(proof, at, item);
      }
    }
    ReflectionSteps.exchangeBlocks(proof, cursor, at - cursor, item.length());
    rest -= spelled.length();
    push(item);
  }

  private int offsetOfHadamard(int wire, int below) {
    int at = below - 1;
    while (proof.gate(at).target() != wire) {
      at--;
    }
    return at;
  }

  /** Performs the edits that led from this stretch to the circuit. */
  public void follow(ReflectionCircuit edited) {
    for (Edit edit : edited.edits()) {
      if (edit instanceof Edit.Slide slide) {
        slide(slide.from(), slide.to());
      } else if (edit instanceof Edit.Cancel cancel) {
        seek(cancel.at());
        take();
        ReflectionSteps.cancelPair(proof, cursor, take());
      } else if (edit instanceof Edit.Exchange exchange) {
        seek(exchange.at());
        Reflection first = take();
        Reflection second = take();
        ReflectionSteps.exchange(proof, cursor, first, second);
        after.addAll(List.of(first.commutator(second), first, second));
      } else if (edit instanceof Edit.InsertPair insert) {
        seek(insert.at());
        ReflectionSteps.insertPair(proof, cursor, insert.item());
        after.addAll(List.of(insert.item(), insert.item()));
      } else if (edit instanceof Edit.Drop drop) {
        seek(drop.at());
        int outer = take().length() / 2;
        proof.dropIdle(cursor + outer);
        ReflectionSteps.cancelNested(proof, cursor, outer);
      } else if (edit instanceof Edit.InsertIdle insert) {
        seek(insert.at());
        List<Gate> gates = insert.item().spelling();
        ReflectionSteps.insertWithInverse(proof, cursor, gates.subList(0, gates.size() / 2));
        proof.insertIdle(cursor + gates.size() / 2, gates.get(gates.size() / 2));
        push(insert.item());
      } else if (edit instanceof Edit.Rotate rotate) {
        rotate(rotate.count());
      } else if (edit instanceof Edit.Erase erase) {
        erase(erase);
      }
    }
  }

  /** Passes each run of disjoint reflections at once, and each other one by a lemma. */
  private void slide(int from, int to) {
    seek(from);
    Reflection mover = take();
    boolean rightwards = from < to;
    int run = 0;
    for (int count = Math.abs(to - from); count > 0; count--) {
      Reflection other = rightwards ? take() : pop();
      if (!mover.sharesWireWith(other)) {
        run += other.length();
      } else if (rightwards) {
        ReflectionSteps.exchangeBlocks(proof, cursor - run, mover.length(), run);
        ReflectionSteps.exchange(proof, cursor, mover, other);
        run = 0;
      } else {
        ReflectionSteps.exchangeBlocks(proof, cursor + other.length(), run, mover.length());
        ReflectionSteps.exchange(proof, cursor, other, mover);
        run = 0;
      }
      if (rightwards) {
        push(other);
      } else {
        after.add(other);
      }
    }
    if (rightwards) {
      ReflectionSteps.exchangeBlocks(proof, cursor - run, mover.length(), run);
    } else {
      ReflectionSteps.exchangeBlocks(proof, cursor, run, mover.length());
    }
    after.add(mover);
  }

  private void rotate(int count) {
    seek(0);
    List<Reflection> moved = new ArrayList<>();
    int at = end();
    int length = 0;
    for (int i = 0; i < count; i++) {
      moved.add(take());
      ReflectionSteps.insertPair(proof, at + length, moved.get(i));
      length += moved.get(i).length();
    }
    rest += 2 * length;
    cursor += length;
    enclose(length);
    seek(after.size());
    for (Reflection item : moved) {
      absorb(item);
    }
  }

  private void erase(Edit.Erase erase) {
    seek(erase.at());
    int length = 0;
    for (int i = 0; i < erase.count(); i++) {
      length += take().length();
    }
    List<Gate> hadamards = ReflectionCircuit.hadamardGates(erase.loop().hadamards());
    ReflectionSteps.insertWithInverse(proof, cursor + length, hadamards);
    proof.perform(erase.loop().step().shifted(cursor));
    for (int left = hadamards.size() - 1; left >= 0; left--) {
      int at = cursor + left;
      for (int i = after.size() - 1; i >= 0; i--) {
        int wire = proof.gate(at).target();
        int run = 0;
        for (; i > 0 && !after.get(i).touches(wire); i--) {
          run += after.get(i).length();
        }
        proof.move(at, at + run);
        after.set(i, ReflectionSteps.passHadamard(proof, at + run, after.get(i)));
        at += run + after.get(i).length();
      }
      int wire = proof.gate(at).target();
      if (pending.get(wire)) {
        int twin = offsetOfHadamard(wire, end());
        proof.move(at, twin - 1);
        ReflectionSteps.cancelNested(proof, twin - 1, 1);
      }
      toggle(wire);
    }
  }

  private void toggle(int wire) {
    pending.flip(wire);
    pendingCount += pending.get(wire) ? 1 : -1;
  }

  /**
   * Replaces the stretch by plain gates that have the same reflections and H's. No edit can follow.
   */
  public void respell(List<Gate> gates) {
    CircuitDerivation back =
        new CircuitDerivation(new Circuit(proof.wires(), gates), proof.budget());
    ofGates(back, 0, gates.size());
    ReflectionSteps.sortHadamards(back, back.size() - pendingCount, back.size(), 1);
    ReflectionSteps.sortHadamards(proof, end() - pendingCount, end(), 1);
    ReflectionSteps.undo(proof, back, start);
  }

  /** Counts the first gates of the stretch as the conjugator's. */
  public void enclose(int count) {
    start += count;
    conjugator += count;
  }

  /** Cancels the conjugator against its inverse, once nothing stands between them. */
  public void unwind() {
    ReflectionSteps.cancelNested(proof, start - conjugator, conjugator);
  }

  private void seek(int position) {
    while (before.size() > position) {
      after.add(pop());
    }
    while (before.size() < position) {
      push(take());
    }
  }

  private void push(Reflection item) {
    before.add(item);
    cursor += item.length();
  }

  private Reflection pop() {
    Reflection item = before.remove(before.size() - 1);
    cursor -= item.length();
    return item;
  }

  private Reflection take() {
    return after.remove(after.size() - 1);
  }
}
