package org.dyadcert.word.lemmas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/** The indices that some words touch, numbered from 1: a local fact is proved once on those. */
public final class IndexMap {
  private final int[] indices;

  private IndexMap(int[] indices) {
    this.indices = indices;
  }

  public static IndexMap of(Word... words) {
    BitSet touched = new BitSet();
    for (Word word : words) {
      for (Generator letter : word) {
        for (int place = 0; place < letter.arity(); place++) {
          touched.set(letter.index(place));
        }
      }
    }
    int[] indices = new int[touched.cardinality()];
    for (int i = 0, index = 0; i < indices.length; i++) {
      index = touched.nextSetBit(index + 1);
      indices[i] = index;
    }
    return new IndexMap(indices);
  }

  public int size() {
    return indices.length;
  }

  /** The {@code with} of a step that cites a lemma on the local indices. */
  public int[] with() {
    return indices.clone();
  }

  public Word local(Word word) {
    List<Generator> letters = new ArrayList<>(word.length());
    for (Generator letter : word) {
      int[] renamed = letter.indices();
      for (int place = 0; place < renamed.length; place++) {
        renamed[place] = Arrays.binarySearch(indices, renamed[place]) + 1;
      }
      letters.add(Generator.of(letter.kind(), renamed));
    }
    return Word.of(letters);
  }

  public Word global(Word word) {
    return word.under(indices);
  }
}
