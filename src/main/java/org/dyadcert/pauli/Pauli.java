package org.dyadcert.pauli;

import java.util.Arrays;
import java.util.BitSet;
import org.dyadcert.number.Angle;
import org.jspecify.annotations.Nullable;

/** The operator i^k X^x Z^z, for two sets of wires x and z. Immutable. */
public final class Pauli {
  public static final Pauli IDENTITY = new Pauli(new long[0], 0);

  /** For each 64 wires a word of x and a word of z. The last pair is not 0. */
  private final long[] bits;

  private final int quarterTurns;

  private Pauli(long[] bits, int quarterTurns) {
    int length = bits.length;
    while (length > 0 && (bits[length - 1] | bits[length - 2]) == 0) {
      length -= 2;
    }
    this.bits = length == bits.length ? bits : Arrays.copyOf(bits, length);
    this.quarterTurns = quarterTurns & 3;
  }

  public static Pauli x(int wire) {
    return single(wire, 0);
  }

  public static Pauli z(int wire) {
    return single(wire, 1);
  }

  private static Pauli single(int wire, int part) {
    long[] bits = new long[2 * (wire / 64 + 1)];
    bits[bits.length - 2 + part] = 1L << wire;
    return new Pauli(bits, 0);
  }

  /** The k of i^k. Y is i X Z, so it has 1. */
  public int quarterTurns() {
    return quarterTurns;
  }

  public boolean hasX(int wire) {
    return 2 * (wire >> 6) < bits.length && (bits[2 * (wire >> 6)] >> wire & 1) == 1;
  }

  public boolean hasZ(int wire) {
    return 2 * (wire >> 6) < bits.length && (bits[2 * (wire >> 6) + 1] >> wire & 1) == 1;
  }

  /** A new set of the wires that have X or Y. */
  public BitSet xWires() {
    return part(0);
  }

  /** A new set of the wires that have Z or Y. */
  public BitSet zWires() {
    return part(1);
  }

  private BitSet part(int part) {
    long[] words = new long[bits.length / 2];
    for (int i = 0; i < words.length; i++) {
      words[i] = bits[2 * i + part];
    }
    return BitSet.valueOf(words);
  }

  /** The first wire from this one on that it acts on, or -1. */
  public int nextWire(int from) {
    for (int word = from >> 6; 2 * word < bits.length; word++) {
      long present =
          (bits[2 * word] | bits[2 * word + 1]) & (word == from >> 6 ? -1L << from : -1L);
      if (present != 0) {
        return 64 * word + Long.numberOfTrailingZeros(present);
      }
    }
    return -1;
  }

  /** The number of wires that it acts on. */
  public int weight() {
    int weight = 0;
    for (int i = 0; i < bits.length; i += 2) {
      weight += Long.bitCount(bits[i] | bits[i + 1]);
    }
    return weight;
  }

  /** The number of its X's and Z's, where a Y is one of each. */
  public int entries() {
    return entriesOfProduct(IDENTITY);
  }

  /** The same for a product, without making it. */
  public int entriesOfProduct(Pauli other) {
    int entries = 0;
    for (int i = Math.max(bits.length, other.bits.length) - 1; i >= 0; i--) {
      entries +=
          Long.bitCount(
              (i < bits.length ? bits[i] : 0) ^ (i < other.bits.length ? other.bits[i] : 0));
    }
    return entries;
  }

  /** Whether it has an X, or a Z, where one of two others has the same. */
  public boolean overlaps(Pauli one, Pauli other) {
    long common = 0;
    for (int i = 0; i < bits.length; i++) {
      common |=
          bits[i]
              & ((i < one.bits.length ? one.bits[i] : 0)
                  | (i < other.bits.length ? other.bits[i] : 0));
    }
    return common != 0;
  }

  /** Whether it is a multiple of the identity. */
  public boolean isScalar() {
    return bits.length == 0;
  }

  /** The matrix product, with this on the left. */
  public Pauli times(Pauli other) {
    long[] product = Arrays.copyOf(bits, Math.max(bits.length, other.bits.length));
    int exchanges = 0;
    for (int i = 0; i < other.bits.length; i += 2) {
      exchanges += Long.bitCount(product[i + 1] & other.bits[i]);
      product[i] ^= other.bits[i];
      product[i + 1] ^= other.bits[i + 1];
    }
    return new Pauli(product, quarterTurns + other.quarterTurns + 2 * exchanges);
  }

  /** This times i to some power. */
  public Pauli turned(int power) {
    return new Pauli(bits, quarterTurns + power);
  }

  /** This as seen from before a Clifford rotation, about an axis with which it anticommutes. */
  public Pauli before(Pauli axis, Angle angle) {
    return angle.isPi() ? turned(2) : times(axis).turned(-angle.numerator());
  }

  public boolean commutesWith(Pauli other) {
    long clashes = 0;
    for (int i = Math.min(bits.length, other.bits.length) - 2; i >= 0; i -= 2) {
      clashes ^= (bits[i] & other.bits[i + 1]) ^ (bits[i + 1] & other.bits[i]);
    }
    return Long.bitCount(clashes) % 2 == 0;
  }

  /** Whether the two differ only by a factor. */
  public boolean hasAxisOf(Pauli other) {
    return Arrays.equals(bits, other.bits);
  }

  /** With k = 0: a key for all that have this axis. */
  public Pauli unsigned() {
    return new Pauli(bits, 0);
  }

  /** This as it acts where some wires are 0: without its Z's on them. The set is given in words. */
  public Pauli withoutZ(long[] wires) {
    long[] rest = bits.clone();
    for (int word = 0; word < wires.length && 2 * word < rest.length; word++) {
      rest[2 * word + 1] &= ~wires[word];
    }
    return new Pauli(rest, quarterTurns);
  }

  /** A key for all whose axes differ from this one only by Z on these wires. */
  public Pauli withoutZ(BitSet wires) {
    long[] rest = bits.clone();
    long[] mask = wires.toLongArray();
    for (int i = 0; i < mask.length && 2 * i < rest.length; i++) {
      rest[2 * i + 1] &= ~mask[i];
    }
    return new Pauli(rest, 0);
  }

  /** Whether it has no X, and Z on none but these wires. */
  public boolean isZWithin(BitSet wires) {
    for (int wire = nextWire(0); wire >= 0; wire = nextWire(wire + 1)) {
      if (hasX(wire) || !wires.get(wire)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pauli that && quarterTurns == that.quarterTurns && hasAxisOf(that);
  }

  @Override
  public int hashCode() {
    long hash = quarterTurns;
    for (long word : bits) {
      hash = Long.rotateLeft((hash + word) * 0x9e3779b97f4a7c15L, 29);
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return "i^" + quarterTurns + " X" + xWires() + " Z" + zWires();
  }
}
