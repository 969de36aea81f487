package org.dyadcert.simulate;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A basis state as a key, with a hash that spreads: BitSet's own collides on mirrored halves. */
public record Basis(BitSet ones) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis that && ones.equals(that.ones);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : ones.toLongArray()) {
      hash = (hash + word) * 0x9e3779b97f4a7c15L;
    }
    return Long.hashCode(hash);
  }
}
