package org.dyadcert.algebra;

/**
 * The level of a matrix (Definition 3.6), ordered lexicographically.
 *
 * @param j the index of the pivot column
 * @param k that column's least denominator exponent
 * @param m its number of odd entries, or 0 if k is 0
 */
public record Level(int j, int k, int m) implements Comparable<Level> {
  @Override
  public int compareTo(Level other) {
    if (j != other.j) {
      return Integer.compare(j, other.j);
    }
    return k != other.k ? Integer.compare(k, other.k) : Integer.compare(m, other.m);
  }

  public boolean isBelow(Level other) {
    return compareTo(other) < 0;
  }

  @Override
  public String toString() {
    return "(" + j + "," + k + "," + m + ")";
  }
}
