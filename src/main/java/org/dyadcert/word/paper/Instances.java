package org.dyadcert.word.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;

/** States that reach every case of Lemma A.20, with every pattern of signs and order of indices. */
public final class Instances {
  /** The state is the word's matrix. */
  public record Instance(int n, Word state, Generator generator) {
    public Diagram diagram() {
      return BasicLemma.diagram(Matrix.of(n, state), generator);
    }
  }

  private static final Generator K = Generator.k(1, 2, 3, 4);
  private static final int WINDOW = 6;

  private final List<Instance> instances = new ArrayList<>();

  private Instances() {}

  /** With {@code all}, every variant; otherwise enough of them to reach every case. */
  public static List<Instance> list(boolean all) {
    Instances found = new Instances();
    found.shortColumns();
    for (int signs = 0; signs < 1 << 8; signs += all ? 1 : 85) {
      found.eightOddEntries(signs);
    }
    // The cases for K depend on the first four entries modulo 8, and on the others modulo 4.
    int[] residues = all ? new int[] {0, 1, -1, 2, 3, -3, -2, 4} : new int[] {0, 1, -1, 2};
    int count = residues.length;
    for (int code = 0; code < count * count * count * count; code++) {
      int[] first = {
        residues[code % count],
        residues[code / count % count],
        residues[code / count / count % count],
        residues[code / count / count / count]
      };
      found.underK(first, all);
    }
    return found.instances;
  }

  /** The unit vectors, and the vectors with four entries of 1/2 or -1/2, under every generator. */
  private void shortColumns() {
    for (int support = 1; support < 1 << WINDOW; support++) {
      int size = Integer.bitCount(support);
      for (int signs = 0; (size == 1 || size == 4) && signs < 1 << size; signs++) {
        for (int j = Integer.toBinaryString(support).length(); j <= WINDOW; j++) {
          int[] column = new int[j];
          for (int index = 0, place = 0; index < j; index++) {
            column[index] = (support >> index & 1) == 0 ? 0 : sign(signs, place++);
          }
          underEveryGenerator(stateWith(column), j);
        }
      }
    }
  }

  private void underEveryGenerator(Word state, int j) {
    if (state.isEmpty()) {
      return;
    }
    instances.add(new Instance(j, state, Generator.minusOne(1)));
    instances.add(new Instance(Math.max(4, j), state, K));
    for (int x = 1; x <= j + 1; x++) {
      instances.add(new Instance(Math.max(j, x + 1), state, Generator.x(x, x + 1)));
    }
  }

  private void eightOddEntries(int signs) {
    for (int last : new int[] {1, -3}) {
      int[] column =
          IntStream.range(0, 8)
              .map(place -> sign(signs, place) * (place == 7 ? last : 1))
              .toArray();
      add(column, Generator.x(4, 5));
    }
  }

  private void underK(int[] first, boolean all) {
    int missing = 4 - (int) Arrays.stream(first).filter(entry -> entry % 2 != 0).count();
    for (int signs = 0; signs < (all ? 1 << missing : 1); signs++) {
      int[] column = Arrays.copyOf(first, 4 + missing);
      for (int place = 0; place < missing; place++) {
        column[4 + place] = sign(signs, place);
      }
      add(column, K);
    }
  }

  /** Appends even entries, until the squares add up to a power of 4. */
  private void add(int[] start, Generator generator) {
    int[] column = start;
    int norm = Arrays.stream(column).map(entry -> entry * entry).sum();
    int power = 4;
    while (power < norm) {
      power *= 4;
    }
    while (norm < power) {
      int entry = 2;
      while (norm + (entry + 2) * (entry + 2) <= power) {
        entry += 2;
      }
      column = ArrayUtils.add(column, entry);
      norm += entry * entry;
    }
    instances.add(new Instance(column.length, stateWith(column), generator));
  }

  private static int sign(int bits, int place) {
    return 1 - 2 * (bits >> place & 1);
  }

  /** A word whose last column is this vector, scaled to length 1: Algorithm 1 on it, backwards. */
  private static Word stateWith(int[] column) {
    int[] u = column.clone();
    List<Generator> letters = new ArrayList<>();
    while (true) {
      int[] odd =
          IntStream.range(0, u.length).filter(index -> u[index] % 2 != 0).limit(4).toArray();
      if (odd.length == 0) {
        Arrays.setAll(u, index -> u[index] / 2);
        continue;
      }
      for (int index : odd) {
        if ((u[index] & 3) == 3) {
          u[index] = -u[index];
          letters.add(Generator.minusOne(index + 1));
        }
      }
      if (odd.length == 1) {
        if (odd[0] + 1 < u.length) {
          letters.add(Generator.x(odd[0] + 1, u.length));
        }
        return Word.of(letters);
      }
      int[] old = Arrays.stream(odd).map(index -> u[index]).toArray();
      for (int row = 0; row < 4; row++) {
        u[odd[row]] =
            (old[0] + sign(row, 0) * old[1] + sign(row, 1) * (old[2] + sign(row, 0) * old[3])) / 2;
      }
      letters.add(Generator.k(odd[0] + 1, odd[1] + 1, odd[2] + 1, odd[3] + 1));
    }
  }
}
