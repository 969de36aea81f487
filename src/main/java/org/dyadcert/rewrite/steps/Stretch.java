package org.dyadcert.rewrite.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.GapList;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Some gates of a derivation, seen as spelled reflections with H's between them, and a cursor.
 *
 * <p>The H's stay where they are until a reflection has to pass one, and most of them meet their
 * twin before that. Pushing them all to the end at once would double the steps. So each reflection
 * stands flipped by the H's before it, against what a {@link ReflectionCircuit} holds.
 */
final class Stretch {
  /** A reflection as it is spelled; or an h, for which the item only tells the wire. */
  private static final class Piece {
    private final Reflection item;
    private final boolean isHadamard;
    private final int length;
    private final int wire;

    Piece(Reflection item, boolean isHadamard) {
      this.item = item;
      this.isHadamard = isHadamard;
      this.length = item.length();
      this.wire = isHadamard ? item.wire(0) : Reflection.NONE;
    }

    static Piece of(Gate gate) {
      return gate.kind() == Gate.Kind.H
          ? new Piece(Reflection.of(Gate.x(gate.target()), Reflection.NONE), true)
          : new Piece(Reflection.of(gate, Reflection.NONE), false);
    }
  }

  private final CircuitDerivation proof;
  private final GapList<Piece> pieces = new GapList<>(List.of());

  // Before the cursor: so many pieces, reflections and gates, and an odd number of H's on these.
  private int index;
  private int position;
  private int offset;
  private long[] frame = {};

  /** An empty stretch at an offset. */
  Stretch(CircuitDerivation proof, int at) {
    this.proof = proof;
    this.offset = at;
  }

  /** The cursor's offset in the derivation. */
  int offset() {
    return offset;
  }

  /** The reflection that many pieces after the cursor, as it is spelled. */
  Reflection item(int ahead) {
    return pieces.get(index + ahead).item;
  }

  /** How a reflection of the circuit is spelled at the cursor. */
  Reflection local(Reflection item) {
    return item.flipped(BitSet.valueOf(frame));
  }

  /** Notes that steps have replaced that many pieces after the cursor by these reflections. */
  void noteReflections(int count, List<Reflection> items) {
    List<Piece> added = new ArrayList<>(items.size());
    for (Reflection item : items) {
      added.add(new Piece(item, false));
    }
    pieces.replace(index, count, added);
  }

  /** Notes that these gates stand after the cursor. */
  void noteGates(List<Gate> gates) {
    List<Piece> added = new ArrayList<>(gates.size());
    for (Gate gate : gates) {
      added.add(Piece.of(gate));
      if (gate.target() >> 6 >= frame.length) {
        frame = Arrays.copyOf(frame, 1 + (gate.target() >> 6));
      }
    }
    pieces.replace(index, 0, added);
  }

  /** Leaves the first reflections out of the stretch. They stand after the cursor, at its start. */
  void release(int count) {
    for (int i = 0; i < count; i++) {
      offset += pieces.get(i).length;
    }
    pieces.replace(0, count, List.of());
  }

  /** Puts the cursor before a reflection, or at the end. */
  void seek(int reflection) {
    while (position > reflection) {
      goTo(index - 1);
    }
    while (index < pieces.size() && (position < reflection || pieces.get(index).isHadamard)) {
      goTo(index + 1);
    }
  }

  void seekEnd() {
    goTo(pieces.size());
  }

  private void goTo(int piece) {
    int direction = piece < index ? -1 : 1;
    for (; index != piece; index += direction) {
      Piece passed = pieces.get(direction < 0 ? index - 1 : index);
      offset += direction * passed.length;
      if (passed.isHadamard) {
        frame[passed.wire >> 6] ^= 1L << passed.wire;
      } else {
        position += direction;
      }
    }
  }

  /** Carries a reflection past others, and on up to the next one, which it is about to meet. */
  void slide(int from, int to) {
    seek(from);
    int direction = from < to ? 1 : -1;
    int count = 0;
    int next = index + direction;
    for (int left = Math.abs(to - from); next >= 0 && next < pieces.size(); next += direction) {
      if (!pieces.get(next).isHadamard && left-- == 0) {
        break;
      }
      count++;
    }
    carry(direction, count);
  }

  /** Puts the cursor before a reflection, with the next one right after it. */
  void join(int first) {
    slide(first + 1, first + 1);
    goTo(index - 1);
  }

  /**
   * Takes every h out from among the first reflections, so that they stand as the circuit has them.
   * Leaves the cursor after them.
   */
  void gatherFirst(int count) {
    seek(count);
    while (index > position) {
      goTo(index - 1);
    }
    gather(count - position);
  }

  /** As {@link #gatherFirst} for all, with no h twice. Returns the number of H's. */
  int gatherAll() {
    seekEnd();
    int reflections = position;
    gatherFirst(reflections);
    while (index < pieces.size()) {
      if (!cancelHadamard(index, -1, index - reflections)) {
        goTo(index + 1);
      }
    }
    return index - reflections;
  }

  /**
   * Brings some reflections together, as the circuit has them, and leaves the cursor before them.
   */
  void expose(int first, int count) {
    seek(first);
    BitSet flipped = new BitSet();
    for (int at = index, found = 0; found < count; at++) {
      Piece piece = pieces.get(at);
      for (int place = 0; !piece.isHadamard && place < piece.item.width(); place++) {
        flipped.set(piece.item.wire(place));
      }
      found += piece.isHadamard ? 0 : 1;
    }
    flipped.and(BitSet.valueOf(frame));
    List<Gate> hadamards = ReflectionCircuit.hadamardGates(flipped);
    ReflectionSteps.insertWithInverse(proof, offset, hadamards);
    noteGates(Circuit.concat(hadamards, Circuit.inverse(hadamards)));
    goTo(index + hadamards.size());
    gather(count);
    goTo(index - count);
  }

  /** Brings the next reflections up to the cursor, and passes them. */
  private void gather(int count) {
    int end = index;
    for (int left = count; left > 0; ) {
      if (!pieces.get(index).isHadamard) {
        int passed = index - end;
        carry(-1, passed);
        goTo(++end);
        left--;
        while (left > 0 && index - end < passed && pieces.get(index).isHadamard) {
          goTo(index + 1);
        }
      } else if (!cancelHadamard(index, -1, index - end)) {
        goTo(index + 1);
      }
    }
    goTo(end);
  }

  /** Carries the reflection at the cursor past that many pieces. The cursor goes with it. */
  private void carry(int direction, int count) {
    Reflection mover = item(0); // Only its bases change on the way.
    int next = index + direction;
    for (int left = count; left > 0; left--, next += direction) {
      Piece other = pieces.get(next);
      if (!other.item.sharesWireWith(mover)) {
        continue;
      }
      if (!other.isHadamard) {
        hop(next - direction);
        exchange(direction);
      } else if (cancelHadamard(next, direction, left - 1)) {
        left--;
        next--;
      } else {
        passHadamard(next, direction);
      }
    }
    hop(next - direction);
  }

  /** Takes the piece at the cursor to an index, past pieces on other wires. */
  private void hop(int to) {
    int from = index;
    int start = offset;
    int length = pieces.get(from).length;
    if (to < from) {
      goTo(to);
      pieces.move(from, to);
      ReflectionSteps.exchangeBlocks(proof, offset, start - offset, length);
    } else if (to > from) {
      pieces.move(from, to);
      goTo(to);
      ReflectionSteps.exchangeBlocks(proof, start, length, offset - start);
    }
  }

  /** Takes the reflection at the cursor past its neighbour, with which it has no conflict. */
  private void exchange(int direction) {
    int goal = index + direction;
    goTo(Math.min(index, goal));
    ReflectionSteps.exchange(proof, offset, item(0), item(1));
    pieces.move(index, index + 1);
    goTo(goal);
  }

  /** Brings an h up to the reflection at the cursor, and past it. That is one move however long. */
  private void passHadamard(int hadamard, int direction) {
    int goal = index + direction;
    goTo(hadamard);
    hop(goal);
    goTo(direction < 0 ? goal : goal - 1);
    if (direction < 0) {
      Reflection flipped = ReflectionSteps.passHadamard(proof, offset, item(1));
      pieces.replace(index, 2, List.of(new Piece(flipped, false), pieces.get(index)));
    } else {
      Reflection flipped = ReflectionSteps.passHadamardBack(proof, offset, item(0));
      pieces.replace(index, 2, List.of(pieces.get(index + 1), new Piece(flipped, false)));
    }
    goTo(goal);
  }

  /** Cancels an h, if the next piece on its wire is within reach, and is an h too. */
  private boolean cancelHadamard(int hadamard, int direction, int reach) {
    int wire = pieces.get(hadamard).wire;
    int last = hadamard + direction * reach;
    int twin = hadamard;
    do {
      if (twin == last) {
        return false;
      }
      twin += direction;
    } while (!pieces.get(twin).item.touches(wire));
    if (!pieces.get(twin).isHadamard) {
      return false;
    }
    int first = Math.min(hadamard, twin);
    int second = Math.max(hadamard, twin);
    int home = index <= first ? index : index == second ? index - 1 : index - 2;
    goTo(second);
    hop(first + 1);
    goTo(first);
    ReflectionSteps.cancelNested(proof, offset, 1);
    pieces.replace(index, 2, List.of());
    goTo(home);
    return true;
  }
}
