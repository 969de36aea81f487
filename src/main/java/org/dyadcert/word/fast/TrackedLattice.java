package org.dyadcert.word.fast;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.word.lemmas.HouseholderVector;

/**
 * The whole state, followed along a word of reflections, with its distance from the first state.
 *
 * <p>The columns of a state span a lattice M. The distance is the d for which M and Z^n meet in
 * index 2^d. The vectors x modulo 2 with x/2 in M + Z^n form a self-orthogonal code. A reflection
 * changes d by at most one, and can lower it only if its rows are a word of that code.
 */
final class TrackedLattice {
  static final int MAX_N = 24;

  /** The distance of a state whose denominators have outgrown a long. */
  private static final int TOO_FAR = Integer.MAX_VALUE;

  private static final int SCALE = 60;

  private final int n;

  /** The entries times 2^SCALE, by column and then by row from 0. */
  private final long[][] columns;

  private final long[][] scratch;
  private final int[] basis;
  private final Frame frame;
  private int dimension;
  private boolean overflowed;

  TrackedLattice(int n) {
    this.n = n;
    columns = new long[n][n];
    scratch = new long[n][n];
    basis = new int[n];
    frame = new Frame(n);
    for (int i = 0; i < n; i++) {
      columns[i][i] = 1L << SCALE;
    }
  }

  /** Applies an item. Applying it again takes it back. */
  void apply(Object item) {
    frame.apply(item);
    for (long[] column : columns) {
      if (item instanceof HouseholderVector root) {
        long sum = 0;
        for (int place = 0; place < 4; place++) {
          sum += root.sign(place) * column[root.row(place) - 1];
        }
        overflowed |= (sum & 1) != 0;
        for (int place = 0; place < 4; place++) {
          column[root.row(place) - 1] -= root.sign(place) * (sum >> 1);
        }
      } else if (item instanceof Generator letter && letter.arity() == 2) {
        ArrayUtils.swap(column, letter.index(0) - 1, letter.index(1) - 1);
      } else if (item instanceof Generator letter) {
        column[letter.index(0) - 1] *= -1;
      }
    }
  }

  long fingerprint() {
    return frame.fingerprint();
  }

  private int distanceAfter(HouseholderVector root) {
    apply(root);
    int distance = distance();
    apply(root);
    return distance;
  }

  /** The Smith form over the 2-adic integers, as far as the entries are not whole. */
  int distance() {
    for (int j = 0; j < n; j++) {
      System.arraycopy(columns[j], 0, scratch[j], 0, n);
    }
    int distance = 0;
    for (dimension = 0; dimension < n; dimension++) {
      int twos = bringPivotTo(dimension);
      if (twos >= SCALE) {
        break;
      }
      distance += SCALE - twos;
      eliminate(dimension, twos);
    }
    return overflowed ? TOO_FAR : distance;
  }

  /** Swaps in the remaining column with the fewest factors 2, and returns their number. */
  private int bringPivotTo(int first) {
    int least = Long.SIZE;
    for (int j = first; j < n; j++) {
      long all = 0;
      for (long entry : scratch[j]) {
        all |= entry;
      }
      if (Long.numberOfTrailingZeros(all) < least) {
        least = Long.numberOfTrailingZeros(all);
        ArrayUtils.swap(scratch, first, j);
      }
    }
    return least;
  }

  private void eliminate(int first, int twos) {
    long[] pivot = scratch[first];
    basis[first] = 0;
    for (int row = 0; row < n; row++) {
      basis[first] |= (int) (pivot[row] >> twos & 1) << row;
    }
    int row = Integer.numberOfTrailingZeros(basis[first]);
    long unit = pivot[row] >> twos;
    for (int j = first + 1; j < n; j++) {
      long[] column = scratch[j];
      long factor = column[row] >> twos;
      for (int i = 0; i < n && factor != 0; i++) {
        column[i] = unit * column[i] - factor * pivot[i];
      }
    }
  }

  /** One reflection that lowers the distance for each four rows that have one. */
  List<HouseholderVector> descents() {
    int distance = distance();
    List<HouseholderVector> descents = new ArrayList<>();
    for (int count = 1, word = 0; count < 1 << dimension; count++) {
      word ^= basis[Integer.numberOfTrailingZeros(count)];
      if (Integer.bitCount(word) == 4) {
        int[] rows = new int[4];
        for (int i = 0, rest = word; i < 4; i++, rest &= rest - 1) {
          rows[i] = Integer.numberOfTrailingZeros(rest) + 1;
        }
        descents.add(HouseholderVector.ofSignedRows(rows));
      }
    }
    descents.replaceAll(root -> distanceAfter(root) < distance ? root : root.flipped(1));
    return descents;
  }
}
