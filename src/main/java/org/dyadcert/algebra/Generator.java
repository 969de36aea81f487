package org.dyadcert.algebra;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One letter of a word: (-1)[a], X[a,b], K[a,b,c,d] or IH. Indices start at 1 and increase. Every
 * generator is its own inverse.
 */
public final class Generator {
  /** The four families of generators. */
  public enum Kind {
    MINUS_ONE("(-1)", 1),
    X("X", 2),
    K("K", 4),
    IH("IH", 0);

    private final String symbol;
    private final int arity;

    Kind(String symbol, int arity) {
      this.symbol = symbol;
      this.arity = arity;
    }

    public String symbol() {
      return symbol;
    }

    public int arity() {
      return arity;
    }
  }

  public static final Generator IH = new Generator(Kind.IH);

  private final Kind kind;
  private final int[] indices;

  /** The indices modulo 64, which tells most disjoint pairs at once. IH has them all. */
  private final long mask;

  private Generator(Kind kind, int... indices) {
    this.kind = kind;
    this.indices = indices;
    if (indices.length != kind.arity) {
      throw new IllegalArgumentException(this + " needs " + kind.arity + " indices");
    }
    int previous = 0;
    long bits = kind == Kind.IH ? -1 : 0;
    for (int index : indices) {
      if (index <= previous) {
        throw new IllegalArgumentException("the indices of " + this + " must increase from 1");
      }
      previous = index;
      bits |= 1L << index;
    }
    this.mask = bits;
  }

  public static Generator of(Kind kind, int... indices) {
    return new Generator(kind, indices.clone());
  }

  public static Generator minusOne(int a) {
    return new Generator(Kind.MINUS_ONE, a);
  }

  public static Generator x(int a, int b) {
    return new Generator(Kind.X, a, b);
  }

  public static Generator k(int a, int b, int c, int d) {
    return new Generator(Kind.K, a, b, c, d);
  }

  /**
   * Reads the spelling that {@link #toString} gives. Users' files go through the format package.
   */
  public static Generator parse(String text) {
    if (text.equals("IH")) {
      return IH;
    }
    for (Kind kind : Kind.values()) {
      if (text.startsWith(kind.symbol + "[") && text.endsWith("]")) {
        String[] parts = text.substring(kind.symbol.length() + 1, text.length() - 1).split(",", -1);
        int[] indices = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
          indices[i] = Integer.parseInt(parts[i]);
        }
        return new Generator(kind, indices);
      }
    }
    throw new IllegalArgumentException("not a generator: " + text);
  }

  public Kind kind() {
    return kind;
  }

  public int arity() {
    return indices.length;
  }

  /** The index at a 0-based place: {@code index(0)} is the paper's a. */
  public int index(int place) {
    return indices[place];
  }

  public int[] indices() {
    return indices.clone();
  }

  /** The largest index (Definition A.18), or 0 for IH. */
  public int extent() {
    return indices.length == 0 ? 0 : indices[indices.length - 1];
  }

  /** The 0-based place of an index, or -1. */
  public int placeOf(int index) {
    for (int place = 0; place < indices.length; place++) {
      if (indices[place] == index) {
        return place;
      }
    }
    return -1;
  }

  public boolean touches(int index) {
    return kind == Kind.IH || placeOf(index) >= 0;
  }

  /** Whether the two commute by one of the relations (2a) to (2f). */
  public boolean isDisjointFrom(Generator other) {
    return (mask & other.mask) == 0 || hasNoIndexOf(other);
  }

  private boolean hasNoIndexOf(Generator other) {
    for (int index : indices) {
      if (other.touches(index)) {
        return false;
      }
    }
    return kind != Kind.IH;
  }

  /** This generator on other indices, which must still increase. */
  public Generator renamed(IntUnaryOperator renaming) {
    int[] renamed = new int[indices.length];
    for (int place = 0; place < indices.length; place++) {
      renamed[place] = renaming.applyAsInt(indices[place]);
    }
    return new Generator(kind, renamed);
  }

  /** Replaces each index i by {@code image[i - 1]}. */
  public Generator under(int[] image) {
    int[] renamed = new int[indices.length];
    for (int place = 0; place < indices.length; place++) {
      renamed[place] = image[indices[place] - 1];
    }
    return new Generator(kind, renamed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The number of indices tells the kinds apart.
    return other instanceof Generator that && Arrays.equals(indices, that.indices);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(indices);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(kind.symbol);
    for (int place = 0; place < indices.length; place++) {
      text.append(place == 0 ? '[' : ',').append(indices[place]);
    }
    return indices.length == 0 ? text.toString() : text.append(']').toString();
  }
}
