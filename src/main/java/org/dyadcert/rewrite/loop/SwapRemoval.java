package org.dyadcert.rewrite.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.jspecify.annotations.Nullable;

/**
 * Pushes the swaps of a circuit to its end, and renames the wires of the gates that they pass. A
 * routed circuit then cancels against the one that it came from.
 *
 * <p>The swaps on their way are kept sorted by their higher wire, each of which occurs once. So
 * there are fewer swaps than wires, and none if they make the identity.
 */
public final class SwapRemoval {
  /** Takes the swap at an offset past the gate after it. */
  public interface Renamer {
    void pass(CircuitDerivation proof, int at);
  }

  private static final int LENGTH = 3;

  private final CircuitDerivation proof;
  private final WordBridge bridge;
  private final @Nullable Renamer renamer;

  /** The swaps stand from this offset, and the gates still to come after them. */
  private int start;

  private int swaps;

  private SwapRemoval(CircuitDerivation proof, WordBridge bridge, @Nullable Renamer renamer) {
    this.renamer = renamer;
    this.proof = proof;
    this.bridge = bridge;
  }

  /** Rewrites the whole derivation. Returns the former place of each gate that is no swap. */
  public static List<Integer> run(CircuitDerivation proof, WordBridge bridge) {
    return run(proof, bridge, null);
  }

  /** Phase gates need a renamer, because the word prover takes none. */
  public static List<Integer> run(
      CircuitDerivation proof, WordBridge bridge, @Nullable Renamer renamer) {
    SwapRemoval removal = new SwapRemoval(proof, bridge, renamer);
    List<Integer> origins = new ArrayList<>();
    List<Gate> gates = List.copyOf(proof.gates());
    for (int at = 0; at < gates.size(); at++) {
      if (startsSwap(gates, at)) {
        removal.sortIn();
        at += LENGTH - 1;
      } else {
        removal.passGate();
        origins.add(at);
      }
    }
    return origins;
  }

  public static boolean hasSwap(List<Gate> gates) {
    for (int at = 0; at < gates.size(); at++) {
      if (startsSwap(gates, at)) {
        return true;
      }
    }
    return false;
  }

  /** Entry i is the wire that the circuit's swaps alone take wire i to. */
  public static int[] permutation(Circuit circuit) {
    int[] occupant = IntStream.range(0, circuit.wires()).toArray();
    for (int at = 0; at < circuit.size(); at++) {
      if (startsSwap(circuit.gates(), at)) {
        ArrayUtils.swap(occupant, circuit.gates().get(at).wire(0), circuit.gates().get(at).wire(1));
        at += LENGTH - 1;
      }
    }
    int[] image = new int[occupant.length];
    for (int wire = 0; wire < image.length; wire++) {
      image[occupant[wire]] = wire;
    }
    return image;
  }

  public static boolean startsSwap(List<Gate> gates, int at) {
    Gate gate = gates.get(at);
    return gate.kind() == Gate.Kind.X
        && gate.width() == 2
        && at + 2 < gates.size()
        && gate.equals(gates.get(at + 2))
        && gates.get(at + 1).equals(Gate.x(gate.wire(1), gate.wire(0)));
  }

  private void passGate() {
    int at = start + LENGTH * swaps;
    for (int swap = at - LENGTH; swap >= start; swap -= LENGTH) {
      if (proof.gate(swap).sharesWireWith(proof.gate(at))) {
        proof.move(at, swap + LENGTH);
        if (renamer != null) {
          renamer.pass(proof, swap);
        } else {
          Gate renamed = renamed(proof.gate(swap + LENGTH), proof.gate(swap));
          rewrite(
              swap,
              LENGTH + 1,
              Circuit.concat(List.of(renamed), proof.gates().subList(swap, swap + LENGTH)));
        }
        at = swap;
      }
    }
    proof.move(at, start++);
  }

  private void sortIn() {
    int at = start + LENGTH * swaps++;
    for (int other = at - LENGTH; other >= start && high(other) >= high(at); other -= LENGTH) {
      Gate earlier = proof.gate(other);
      Gate mover = proof.gate(at);
      if (!earlier.sharesWireWith(mover)) {
        continue;
      }
      ReflectionSteps.exchangeBlocks(proof, other + LENGTH, at - other - LENGTH, LENGTH);
      if (earlier.touches(mover.wire(0)) && earlier.touches(mover.wire(1))) {
        rewrite(other, 2 * LENGTH, List.of());
        swaps -= 2;
        return;
      }
      boolean sameHigh = high(other) == high(other + LENGTH);
      Gate first = sameHigh ? renamed(mover, earlier) : mover;
      Gate second = sameHigh ? earlier : renamed(earlier, mover);
      List<Gate> goal = new ArrayList<>(Circuit.swap(first.wire(1), first.wire(0)));
      goal.addAll(Circuit.swap(second.wire(1), second.wire(0)));
      rewrite(other, 2 * LENGTH, goal);
      at = other;
    }
    int place = at;
    while (place > start && high(place - LENGTH) > high(at)) {
      place -= LENGTH;
    }
    ReflectionSteps.exchangeBlocks(proof, place, at - place, LENGTH);
  }

  private int high(int at) {
    return Math.max(proof.gate(at).wire(0), proof.gate(at).wire(1));
  }

  /** A gate with the two wires of another exchanged. */
  public static Gate renamed(Gate gate, Gate swap) {
    int a = swap.wire(0);
    int b = swap.wire(1);
    return gate.renamed(wire -> wire == a ? b : wire == b ? a : wire);
  }

  private void rewrite(int at, int count, List<Gate> goal) {
    proof.perform(
        bridge.step(proof.gates().subList(at, at + count), goal, proof.budget()).shifted(at));
  }
}
