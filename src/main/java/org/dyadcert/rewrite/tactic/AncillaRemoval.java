package org.dyadcert.rewrite.tactic;

import java.util.BitSet;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;

/**
 * Uses that some wires start in 0. A reflection writes an ancilla if it has X there, and reads it
 * if it has Z. Writers are pushed to the right until they cancel, and a reader that gets before
 * them all does nothing.
 */
public final class AncillaRemoval {
  private static final int GROWTH = 8;
  private static final int SLACK = 2000;
  private static final long PASSES_PER_ITEM = 4000;

  private AncillaRemoval() {}

  /** Drops each reader of an ancilla that nothing before it writes. */
  public static void dropIdle(ReflectionCircuit circuit, BitSet ancillas) {
    BitSet clean = (BitSet) ancillas.clone();
    for (int at = 0; at < circuit.size() && !clean.isEmpty(); at++) {
      Reflection item = circuit.get(at);
      if (item.has(clean, false)) {
        circuit.drop(at--);
      } else {
        for (int wire : item.wires(true)) {
          clean.clear(wire);
        }
      }
    }
  }

  /** Pushes the writers as far as they go. It stops if the circuit grows much. */
  public static void pushWriters(ReflectionCircuit circuit, BitSet ancillas, Budget budget) {
    long maxSize = (long) GROWTH * circuit.size() + SLACK;
    long passes = PASSES_PER_ITEM * (circuit.size() + 100);
    // Before "done" nothing touches an ancilla. From there to "at" stand the writers held back.
    int done = 0;
    for (int at = 0; at < circuit.size() && circuit.size() < maxSize && passes > 0; ) {
      budget.checkTime();
      Reflection item = circuit.get(at);
      boolean reads = item.has(ancillas, false);
      passes -= 1 + at - done;
      if (!reads && item.has(ancillas, true)) {
        at += cancelsHeld(circuit, done, at) ? -1 : 1;
        continue;
      }
      for (int held = done; held < at; held++) {
        if (item.conflicts(circuit.get(held)) > 1) {
          return;
        }
      }
      circuit.carryBack(at, done);
      if (reads) {
        circuit.drop(done);
      } else {
        done++;
      }
      at = done;
    }
  }

  private static boolean cancelsHeld(ReflectionCircuit circuit, int done, int at) {
    Reflection writer = circuit.get(at);
    for (int held = at - 1; held >= done && writer.conflicts(circuit.get(held)) == 0; held--) {
      if (writer.equals(circuit.get(held))) {
        circuit.slide(at, held + 1);
        circuit.cancel(held);
        return true;
      }
    }
    return false;
  }
}
