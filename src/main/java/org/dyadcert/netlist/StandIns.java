package org.dyadcert.netlist;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.circuit.Gate;
import org.dyadcert.phase.GateSteps;
import org.dyadcert.phase.SwapSteps;
import org.dyadcert.proof.CircuitDerivation;

/**
 * Moves a circuit of x gates onto scratch wires, so that its own wires keep the inputs. It becomes:
 * a copy of each input to its stand-in, the gates on the stand-ins, and a swap of each wire with
 * its stand-in.
 */
final class StandIns {
  private final int[] wires;
  private final int first;

  /** For some increasing wires, with stand-ins from the wire {@code first} on. */
  StandIns(int[] wires, int first) {
    this.wires = wires;
    this.first = first;
  }

  int of(int wire) {
    return first + Arrays.binarySearch(wires, wire);
  }

  /** The first wire after the stand-ins. */
  int end() {
    return first + wires.length;
  }

  /** Moves the first gates of a derivation, and returns the number of copies before them. */
  int enter(CircuitDerivation proof, int gates, BitSet clean) {
    int copies = 0;
    for (int place = 0; place < wires.length; place++) {
      int at = copies + SwapSteps.LENGTH * place;
      Gate copy = Gate.x(wires[place], first + place);
      proof.insertIdle(at, copy);
      proof.insertIdle(at, Gate.x(first + place, wires[place]));
      GateSteps.insertWithInverse(proof, at, List.of(copy));
      if (clean.get(wires[place])) {
        proof.dropIdle(at);
      } else {
        proof.move(at, copies++);
      }
    }
    for (int swaps = copies; swaps < copies + gates; swaps++) {
      passSwaps(proof, swaps);
    }
    return copies;
  }

  /** Puts a gate just before the swaps, which start at an offset. It changes only stand-ins. */
  void insertBeforeSwaps(CircuitDerivation proof, int swaps, Gate gate) {
    proof.insertIdle(swaps + SwapSteps.LENGTH * wires.length, gate.renamed(this::of));
    passSwaps(proof, swaps);
  }

  /** Carries the gate after the swaps to their front. */
  private void passSwaps(CircuitDerivation proof, int swaps) {
    int at = swaps + SwapSteps.LENGTH * wires.length;
    int[] touched = proof.gate(at).wires();
    Arrays.sort(touched);
    for (int i = touched.length - 1; i >= 0; i--) {
      int standIn = touched[i] < first ? of(touched[i]) : touched[i];
      int swap = swaps + SwapSteps.LENGTH * (standIn - first);
      proof.move(at, swap + SwapSteps.LENGTH);
      SwapSteps.passGate(proof, swap);
      at = swap;
    }
    proof.move(at, swaps);
  }

  /** Drops the swaps that end a measured claim's circuit, but for those of the kept wires. */
  void dropSwaps(CircuitDerivation proof, BitSet kept) {
    int swaps = proof.size() - SwapSteps.LENGTH * wires.length;
    for (int place = wires.length - 1; place >= 0; place--) {
      for (int i = SwapSteps.LENGTH - 1; i >= 0 && !kept.get(wires[place]); i--) {
        proof.move(swaps + SwapSteps.LENGTH * place + i, proof.size() - 1);
        proof.dropIdle(proof.size() - 1);
      }
    }
  }
}
