package org.dyadcert.word.fast;

import static org.dyadcert.algebra.Fingerprints.PRIME;
import static org.dyadcert.algebra.Fingerprints.mix;
import static org.dyadcert.algebra.Fingerprints.plus;

import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * A fingerprint of a state modulo signed permutations, to see where a loop returns to one. A
 * collision could only make the prover fail, never make a wrong proof.
 */
final class Frame {

  /** The state times a fixed vector, modulo the prime. */
  private final long[] entries;

  private long fingerprint;

  Frame(int n) {
    entries = new long[n + 1];
    for (int row = 1; row <= n; row++) {
      entries[row] = (mix(row) >>> 4) + 1;
    }
  }

  long fingerprint() {
    return fingerprint;
  }

  /** Applies an item. Applying it again takes it back. */
  void apply(Object item) {
    if (item instanceof HouseholderVector root) {
      long sum = 0;
      for (int place = 0; place < 4; place++) {
        sum = plus(sum, root.sign(place), entries[root.row(place)]);
      }
      long half = (sum % 2 == 0 ? sum : sum + PRIME) / 2;
      for (int place = 0; place < 4; place++) {
        int row = root.row(place);
        fingerprint -= ofLine(entries[row]);
        entries[row] = plus(entries[row], -root.sign(place), half);
        fingerprint += ofLine(entries[row]);
      }
    } else if (item instanceof Generator letter && letter.arity() == 2) {
      ArrayUtils.swap(entries, letter.index(0), letter.index(1));
    } else if (item instanceof Generator letter) {
      entries[letter.index(0)] = plus(0, -1, entries[letter.index(0)]);
    }
  }

  private static long ofLine(long entry) {
    return mix(Math.min(entry, PRIME - entry));
  }
}
