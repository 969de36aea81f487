package org.dyadcert.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable product of generators. The rightmost letter acts first. */
public final class Word implements Iterable<Generator> {
  public static final Word EMPTY = new Word(List.of());

  private final List<Generator> letters;

  private Word(List<Generator> letters) {
    this.letters = letters;
  }

  public static Word of(Generator... letters) {
    return new Word(List.of(letters));
  }

  public static Word of(List<Generator> letters) {
    return new Word(List.copyOf(letters));
  }

  /**
   * Reads the spelling that {@link #toString} gives. Users' files go through the format package.
   */
  public static Word parse(String text) {
    List<Generator> letters = new ArrayList<>();
    if (!text.isEmpty()) {
      for (String letter : text.split(" ", -1)) {
        letters.add(Generator.parse(letter));
      }
    }
    return of(letters);
  }

  /** The product of words, written from left to right. */
  public static Word concat(Word... words) {
    List<Generator> letters = new ArrayList<>();
    for (Word word : words) {
      letters.addAll(word.letters);
    }
    return of(letters);
  }

  public List<Generator> letters() {
    return letters;
  }

  public int length() {
    return letters.size();
  }

  public boolean isEmpty() {
    return letters.isEmpty();
  }

  public Generator get(int offset) {
    return letters.get(offset);
  }

  public Word slice(int from, int to) {
    return of(letters.subList(from, to));
  }

  public Word inverse() {
    List<Generator> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    return of(reversed);
  }

  /** Replaces each index i by {@code image[i - 1]}. */
  public Word under(int[] image) {
    List<Generator> renamed = new ArrayList<>(letters.size());
    for (Generator letter : letters) {
      renamed.add(letter.under(image));
    }
    return of(renamed);
  }

  public int count(Generator.Kind kind) {
    int count = 0;
    for (Generator letter : letters) {
      count += letter.kind() == kind ? 1 : 0;
    }
    return count;
  }

  /** The largest index (Definition A.18), or 0 if there is none. */
  public int extent() {
    int extent = 0;
    for (Generator letter : letters) {
      extent = Math.max(extent, letter.extent());
    }
    return extent;
  }

  @Override
  public Iterator<Generator> iterator() {
    return letters.iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && letters.equals(that.letters);
  }

  @Override
  public int hashCode() {
    return letters.hashCode();
  }

  /** The spelling of certificates: letters with single spaces. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (Generator letter : letters) {
      text.add(letter.toString());
    }
    return text.toString();
  }
}
