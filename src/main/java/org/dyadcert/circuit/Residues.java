package org.dyadcert.circuit;

import static org.dyadcert.algebra.Fingerprints.PRIME;
import static org.dyadcert.algebra.Fingerprints.plus;

import java.util.SplittableRandom;

/**
 * A fixed random vector modulo a prime, and its image under gates. Operators with different images
 * are different; equal images only suggest where to look for a proof.
 */
public final class Residues {

  private final long[] entries;

  private Residues(long[] entries) {
    this.entries = entries;
  }

  public static Residues random(int wires) {
    SplittableRandom random = new SplittableRandom(wires);
    long[] entries = new long[1 << wires];
    for (int state = 0; state < entries.length; state++) {
      entries[state] = 1 + random.nextLong(PRIME - 1);
    }
    return new Residues(entries);
  }

  public Residues copy() {
    return new Residues(entries.clone());
  }

  /** Whether an entry is the other vector's, times 1 or -1. */
  public boolean agreesAt(int state, Residues other, int sign) {
    return entries[state] == plus(0, sign, other.entries[state]);
  }

  /** A digest of the whole vector. */
  public long digest() {
    long digest = 0;
    for (long entry : entries) {
      digest = Long.rotateLeft(digest + entry, 23) * 0x9e3779b97f4a7c15L;
    }
    return digest;
  }

  public void apply(Gate gate) {
    int controls = 0;
    for (int control : gate.controls()) {
      controls |= 1 << control;
    }
    switch (gate.kind()) {
      case P -> throw new IllegalArgumentException(gate + " has no residue");
      case H -> hadamard(1 << gate.target());
      case X -> reflect(controls, 1 << gate.target());
      case Z -> reflect(controls, 0);
    }
  }

  /** Negates the part in which the first wires are |1&gt; and the second |-&gt;. Both are masks. */
  public void reflect(int zWires, int xWires) {
    int free = (entries.length - 1) & ~(zWires | xWires);
    int halvings = Integer.bitCount(xWires) - 1;
    for (int others = free; others >= 0; others = previous(others, free)) {
      int base = others | zWires;
      long sum = 0;
      for (int corner = xWires; corner >= 0; corner = previous(corner, xWires)) {
        sum = plus(sum, parity(corner), entries[base | corner]);
      }
      long twiceTheMean = timesPowerOfTwo(sum, -halvings);
      for (int corner = xWires; corner >= 0; corner = previous(corner, xWires)) {
        entries[base | corner] = plus(entries[base | corner], -parity(corner), twiceTheMean);
      }
    }
  }

  /** Modulo this prime, 2^31 is a square root of 2. */
  private void hadamard(int bit) {
    for (int state = 0; state < entries.length; state++) {
      if ((state & bit) == 0) {
        long low = entries[state];
        entries[state] = timesPowerOfTwo(plus(low, 1, entries[state | bit]), -31);
        entries[state | bit] = timesPowerOfTwo(plus(low, -1, entries[state | bit]), -31);
      }
    }
  }

  /** The next smaller subset, or -1 after the empty one. */
  private static int previous(int subset, int set) {
    return subset == 0 ? -1 : (subset - 1) & set;
  }

  private static int parity(int bits) {
    return 1 - 2 * (Integer.bitCount(bits) & 1);
  }

  /** Since 2^61 is 1, this rotates the 61 bits. */
  private static long timesPowerOfTwo(long value, int exponent) {
    int shift = exponent < 0 ? exponent + 61 : exponent;
    return (value << shift | value >>> (61 - shift)) & PRIME;
  }
}
