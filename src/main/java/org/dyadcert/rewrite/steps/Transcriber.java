package org.dyadcert.rewrite.steps;

import java.util.ArrayList;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.model.Edit;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Turns the edits of a {@link ReflectionCircuit} into steps, on a stretch of a derivation. After
 * them the stretch holds the spelled reflections and then the H's. Rotations leave a conjugator
 * before it, and the inverse after it.
 */
public final class Transcriber {
  private final CircuitDerivation proof;
  private final Stretch stretch;
  private int start;
  private int conjugator;

  private Transcriber(CircuitDerivation proof, int start) {
    this.proof = proof;
    this.start = start;
    this.stretch = new Stretch(proof, start);
  }

  /** For the gates that {@link ReflectionCircuit#of} was given. */
  public static Transcriber ofGates(CircuitDerivation proof, int at, int count) {
    Transcriber transcriber = new Transcriber(proof, at);
    transcriber.stretch.noteGates(proof.gates().subList(at, at + count));
    return transcriber;
  }

  /** For a derivation that starts with these reflections, spelled, and ends with H's. */
  public static Transcriber ofReflections(CircuitDerivation proof, List<Reflection> items) {
    Transcriber transcriber = new Transcriber(proof, 0);
    transcriber.stretch.noteGates(proof.gates().subList(length(items), proof.size()));
    transcriber.stretch.noteReflections(0, items);
    return transcriber;
  }

  private static int length(List<Reflection> items) {
    int length = 0;
    for (Reflection item : items) {
      length += item.length();
    }
    return length;
  }

  /** The offset of the stretch. */
  public int start() {
    return start;
  }

  /** Performs the edits that led from this stretch to the circuit. */
  public void follow(ReflectionCircuit edited) {
    for (Edit edit : edited.edits()) {
      perform(edit);
    }
    stretch.gatherAll();
  }

  private void perform(Edit edit) {
    if (edit instanceof Edit.Slide slide) {
      stretch.slide(slide.from(), slide.to());
    } else if (edit instanceof Edit.Cancel cancel) {
      stretch.join(cancel.at());
      ReflectionSteps.cancelPair(proof, stretch.offset(), stretch.item(0));
      stretch.noteReflections(2, List.of());
    } else if (edit instanceof Edit.Exchange exchange) {
      stretch.join(exchange.at());
      Reflection first = stretch.item(0);
      Reflection second = stretch.item(1);
      ReflectionSteps.exchange(proof, stretch.offset(), first, second);
      stretch.noteReflections(2, List.of(second, first, first.commutator(second)));
    } else if (edit instanceof Edit.InsertPair insert) {
      stretch.seek(insert.at());
      Reflection item = stretch.local(insert.item());
      ReflectionSteps.insertPair(proof, stretch.offset(), item);
      stretch.noteReflections(0, List.of(item, item));
    } else if (edit instanceof Edit.Drop drop) {
      drop(drop.at());
    } else if (edit instanceof Edit.InsertIdle insert) {
      insertIdle(insert.at(), insert.item());
    } else if (edit instanceof Edit.Rotate rotate) {
      rotate(rotate.count());
    } else if (edit instanceof Edit.Erase erase) {
      erase(erase);
    }
  }

  /** An h on the ancilla would count as writing it, so none may stand before. */
  private void drop(int at) {
    stretch.gatherFirst(at + 1);
    stretch.seek(at);
    int outer = stretch.item(0).length() / 2;
    proof.dropIdle(stretch.offset() + outer);
    ReflectionSteps.cancelNested(proof, stretch.offset(), outer);
    stretch.noteReflections(1, List.of());
  }

  private void insertIdle(int at, Reflection item) {
    stretch.gatherFirst(at);
    List<Gate> gates = item.spelling();
    int outer = gates.size() / 2;
    ReflectionSteps.insertWithInverse(proof, stretch.offset(), gates.subList(0, outer));
    proof.insertIdle(stretch.offset() + outer, gates.get(outer));
    stretch.noteReflections(0, List.of(item));
  }

  private void rotate(int count) {
    if (count == 0) {
      return;
    }
    stretch.gatherFirst(count);
    stretch.seek(0);
    List<Reflection> moved = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      moved.add(stretch.item(i));
    }
    stretch.release(count);
    enclose(length(moved));
    stretch.seekEnd();
    int at = stretch.offset();
    for (Reflection item : moved) {
      ReflectionSteps.insertPair(proof, at, item);
      at += item.length();
    }
    stretch.noteReflections(0, moved);
  }

  private void erase(Edit.Erase erase) {
    stretch.expose(erase.at(), erase.count());
    int length = 0;
    for (int i = 0; i < erase.count(); i++) {
      length += stretch.item(i).length();
    }
    List<Gate> hadamards = ReflectionCircuit.hadamardGates(erase.loop().hadamards());
    ReflectionSteps.insertWithInverse(proof, stretch.offset() + length, hadamards);
    proof.perform(erase.loop().step().shifted(stretch.offset()));
    stretch.noteReflections(erase.count(), List.of());
    stretch.noteGates(Circuit.inverse(hadamards));
  }

  /**
   * Replaces the stretch by plain gates that have the same reflections and H's. No edit can follow.
   */
  public void respell(List<Gate> gates) {
    CircuitDerivation back =
        new CircuitDerivation(new Circuit(proof.wires(), gates), proof.budget());
    ofGates(back, 0, gates.size()).sortHadamards();
    sortHadamards();
    ReflectionSteps.undo(proof, back, start);
  }

  private void sortHadamards() {
    int hadamards = stretch.gatherAll();
    ReflectionSteps.sortHadamards(proof, stretch.offset() - hadamards, stretch.offset(), 1);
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
}
