package org.dyadcert.simulate;

import static org.dyadcert.algebra.Fingerprints.PRIME;
import static org.dyadcert.algebra.Fingerprints.plus;

import java.util.SplittableRandom;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Residue;
import org.jspecify.annotations.Nullable;

/**
 * A dense vector of {@link Residue}s, and its image under gates. Operators with different images
 * are different; equal images only suggest where to look for a proof.
 */
public final class Residues {

  private final long[] entries;

  /** The imaginary parts. Null while they are all 0, as they stay without phase gates. */
  private long @Nullable [] imaginary;

  private Residues(long[] entries, long @Nullable [] imaginary) {
    this.entries = entries;
    this.imaginary = imaginary;
  }

  /** A basis state. Bit w of its number is wire w. */
  public static Residues basis(int wires, int state) {
    long[] entries = new long[1 << wires];
    entries[state] = 1;
    return new Residues(entries, null);
  }

  /** A vector that looks random, and is the same every time. */
  public static Residues random(int wires) {
    SplittableRandom random = new SplittableRandom(wires);
    long[] entries = new long[1 << wires];
    for (int state = 0; state < entries.length; state++) {
      entries[state] = 1 + random.nextLong(PRIME - 1);
    }
    return new Residues(entries, null);
  }

  public Residues copy() {
    return new Residues(entries.clone(), imaginary == null ? null : imaginary.clone());
  }

  public int size() {
    return entries.length;
  }

  public Residue get(int state) {
    return new Residue(entries[state], imaginary == null ? 0 : imaginary[state]);
  }

  /** Multiplies one entry. */
  public void scale(int state, Residue factor) {
    Residue product = get(state).times(factor);
    entries[state] = product.real();
    if (imaginary == null && product.imaginary() != 0) {
      imaginary = new long[entries.length];
    }
    if (imaginary != null) {
      imaginary[state] = product.imaginary();
    }
  }

  /** A digest of the real parts. */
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
      case P -> turn(controls, Residue.phase(gate.angle()));
      case H -> {
        hadamard(entries, 1 << gate.target());
        if (imaginary != null) {
          hadamard(imaginary, 1 << gate.target());
        }
      }
      case X -> reflect(controls, 1 << gate.target());
      case Z -> reflect(controls, 0);
    }
  }

  /** Negates the part in which the first wires are |1&gt; and the second |-&gt;. Both are masks. */
  public void reflect(int zWires, int xWires) {
    reflect(entries, zWires, xWires);
    if (imaginary != null) {
      reflect(imaginary, zWires, xWires);
    }
  }

  private void turn(int controls, Residue factor) {
    long[] parts = imaginary == null ? new long[entries.length] : imaginary;
    imaginary = parts;
    long cos = factor.real();
    long sin = factor.imaginary();
    int free = (entries.length - 1) & ~controls;
    for (int others = free; others >= 0; others = previous(others, free)) {
      int state = others | controls;
      long real = entries[state];
      entries[state] = plus(Residue.product(real, cos), -1, Residue.product(parts[state], sin));
      parts[state] = plus(Residue.product(real, sin), 1, Residue.product(parts[state], cos));
    }
  }

  private static void reflect(long[] entries, int zWires, int xWires) {
    int free = (entries.length - 1) & ~(zWires | xWires);
    if (Integer.bitCount(xWires) == 1) {
      for (int others = free; others >= 0; others = previous(others, free)) {
        ArrayUtils.swap(entries, others | zWires, others | zWires | xWires);
      }
      return;
    }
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
  private static void hadamard(long[] entries, int bit) {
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
