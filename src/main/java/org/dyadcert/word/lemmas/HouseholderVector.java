package org.dyadcert.word.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.jspecify.annotations.Nullable;

/**
 * A vector with four entries of 1/2 or -1/2, up to sign. It stands for the reflection in it, which
 * is a K up to a signed permutation. Unlike a K, a reflection conjugates to a reflection with
 * nothing left over.
 */
public final class HouseholderVector {
  /** K X[b,c] is the reflection in (1,-1,-1,-1)/2. */
  private static final int OF_K = 0b1110;

  private final int[] rows;
  private final int negative;

  /** Bit i of {@code negative} is set if the entry in the i-th of the increasing rows is -1/2. */
  public HouseholderVector(int a, int b, int c, int d, int negative) {
    this(new int[] {a, b, c, d}, negative);
  }

  private HouseholderVector(int[] rows, int negative) {
    this.rows = rows;
    this.negative = (negative & 1) == 0 ? negative : negative ^ 0b1111;
  }

  /** The root whose reflection is K[a,b,c,d] X[b,c]. */
  public static HouseholderVector of(Generator k) {
    return new HouseholderVector(k.indices(), OF_K);
  }

  /** The root with these rows in any order, each negated if its entry is -1/2. Sorts the array. */
  public static HouseholderVector ofSignedRows(int[] signed) {
    for (int i = 1; i < 4; i++) {
      for (int j = i; j > 0 && Math.abs(signed[j - 1]) > Math.abs(signed[j]); j--) {
        ArrayUtils.swap(signed, j - 1, j);
      }
    }
    int negative = 0;
    for (int place = 0; place < 4; place++) {
      negative |= signed[place] < 0 ? 1 << place : 0;
      signed[place] = Math.abs(signed[place]);
    }
    return new HouseholderVector(signed, negative);
  }

  public int row(int place) {
    return rows[place];
  }

  /** The sign of the entry at a place from 0 to 3. */
  public int sign(int place) {
    return 1 - 2 * (negative >> place & 1);
  }

  public int placeOf(int row) {
    for (int place = 0; place < 4; place++) {
      if (rows[place] == row) {
        return place;
      }
    }
    return -1;
  }

  /** The number of rows in common. */
  public int overlap(HouseholderVector other) {
    int shared = 0;
    for (int row : rows) {
      shared += other.placeOf(row) >= 0 ? 1 : 0;
    }
    return shared;
  }

  /** Four times the inner product. */
  public int product(HouseholderVector other) {
    int sum = 0;
    for (int place = 0; place < 4; place++) {
      int there = other.placeOf(rows[place]);
      sum += there < 0 ? 0 : sign(place) * other.sign(there);
    }
    return sum;
  }

  public boolean touches(Generator letter) {
    return placeOf(letter.index(0)) >= 0 || placeOf(letter.extent()) >= 0;
  }

  /** This root with the entries at some places negated. */
  public HouseholderVector flipped(int places) {
    return new HouseholderVector(rows, negative ^ places);
  }

  /** The image under an X or a sign. */
  public HouseholderVector under(Generator letter) {
    if (!touches(letter)) {
      return this;
    }
    if (letter.arity() == 1) {
      return flipped(1 << placeOf(letter.index(0)));
    }
    int[] signed = new int[4];
    for (int place = 0; place < 4; place++) {
      signed[place] = sign(place) * SignedPermutations.image(rows[place], letter);
    }
    return ofSignedRows(signed);
  }

  /** The image under the reflection in a root that shares no row with this one, or two. */
  public HouseholderVector under(HouseholderVector mirror) {
    int factor = product(mirror) / 2;
    if (factor == 0) {
      return this;
    }
    int[] signed = new int[4];
    int count = 0;
    for (int place = 0; place < 4; place++) {
      if (mirror.placeOf(rows[place]) < 0) {
        signed[count++] = sign(place) * rows[place];
      }
      if (placeOf(mirror.rows[place]) < 0) {
        signed[count++] = -factor * mirror.sign(place) * mirror.rows[place];
      }
    }
    return ofSignedRows(signed);
  }

  /** The same root, with each row replaced by its 1-based place in an increasing list. */
  public HouseholderVector within(int[] list) {
    int[] places = new int[4];
    for (int place = 0; place < 4; place++) {
      places[place] = Arrays.binarySearch(list, rows[place]) + 1;
    }
    return new HouseholderVector(places, negative);
  }

  /** The reflection as a word: K X[b,c], between at most two signs on each side. */
  public Word spelling() {
    List<Generator> signs = new ArrayList<>();
    for (int place = 0; place < 4; place++) {
      if ((signPlaces() >> place & 1) == 1) {
        signs.add(Generator.minusOne(rows[place]));
      }
    }
    Word middle = Word.of(Generator.of(Generator.Kind.K, rows), Generator.x(rows[1], rows[2]));
    return Word.concat(Word.of(signs), middle, Word.of(signs));
  }

  /** The length of the spelling. */
  public int length() {
    return 2 + 2 * Integer.bitCount(signPlaces());
  }

  private int signPlaces() {
    int places = negative ^ OF_K;
    return Integer.bitCount(places) <= 2 ? places : places ^ 0b1111;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HouseholderVector that
        && negative == that.negative
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 16 * Arrays.hashCode(rows) + negative;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int place = 0; place < 4; place++) {
      text.append(sign(place) < 0 ? '-' : '+').append(rows[place]);
    }
    return text.toString();
  }
}
