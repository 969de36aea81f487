package org.dyadcert.word.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.HouseholderVector;
import org.dyadcert.word.lemmas.SignedPermutations;

/**
 * A stretch of a derivation, seen as items: reflections ({@link HouseholderVector}) among X's and
 * signs ({@link Generator}). Every operation works at a cursor between two items, and records its
 * steps.
 */
final class HouseholderWord {
  private final Derivation proof;
  private final List<Object> before = new ArrayList<>();

  /** The items after the cursor, the nearest last. */
  private final List<Object> after;

  private int offset;

  /** The items must spell the derivation's word from the offset. The cursor starts before them. */
  HouseholderWord(Derivation proof, int offset, List<?> items) {
    this.proof = proof;
    this.offset = offset;
    this.after = new ArrayList<>(items);
    Collections.reverse(after);
  }

  /** Spells each K of a stretch as a reflection and an X. */
  static HouseholderWord of(Derivation proof, int from, int to) {
    List<Object> items = new ArrayList<>();
    for (int at = from, rest = to - from; rest > 0; rest--, at++) {
      Generator letter = proof.letter(at);
      if (letter.kind() == Generator.Kind.K) {
        Generator swap = Generator.x(letter.index(1), letter.index(2));
        items.add(HouseholderVector.of(letter));
        if (rest > 1 && proof.letter(at + 1).equals(swap)) {
          rest--;
          at++;
        } else {
          proof.insertPair(at + 1, swap);
          items.add(swap);
          at += 2;
        }
      } else {
        items.add(letter);
      }
    }
    return new HouseholderWord(proof, from, items);
  }

  Derivation proof() {
    return proof;
  }

  /** The number of items before the cursor. */
  int position() {
    return before.size();
  }

  /** The number of items after the cursor. */
  int remaining() {
    return after.size();
  }

  /** The item that many places after the cursor, from 0. */
  Object next(int distance) {
    return after.get(after.size() - 1 - distance);
  }

  /** The item that many places before the cursor, from 0. */
  Object previous(int distance) {
    return before.get(before.size() - 1 - distance);
  }

  void advance() {
    push(takeNext());
  }

  void retreat() {
    after.add(pop());
  }

  void seek(int position) {
    while (position() > position) {
      retreat();
    }
    while (position() < position) {
      advance();
    }
  }

  /** Inserts an item twice after the cursor. */
  void insertPair(Object item) {
    if (item instanceof HouseholderVector root) {
      int[] rows = rows(root, root);
      HouseholderVector local = root.within(rows);
      proof.unapply(HouseholderLemmas.MERGE.get(List.of(local, local)), offset, rows);
    } else {
      proof.insertPair(offset, (Generator) item);
    }
    after.add(item);
    after.add(item);
  }

  /** Cancels the two equal letters at the cursor. */
  void cancelLetters() {
    pop();
    takeNext();
    proof.cancelPair(offset);
  }

  /**
   * Takes the item before the cursor past the next one, and the cursor with it. One of them is a
   * letter, which stays as it is, or they are disjoint.
   */
  void passRight() {
    exchange();
    advance();
  }

  /** Takes the item after the cursor past the previous one, as {@link #passRight} does. */
  void passLeft() {
    exchange();
    retreat();
  }

  private void exchange() {
    Object first = pop();
    Object second = takeNext();
    if (first instanceof Generator letter) {
      HouseholderVector root = (HouseholderVector) second;
      passLetter(letter, root, false);
      push(root.under(letter));
      after.add(letter);
    } else if (second instanceof Generator letter) {
      HouseholderVector image = ((HouseholderVector) first).under(letter);
      passLetter(letter, image, true);
      push(letter);
      after.add(image);
    } else {
      exchangeBlocks(offset, length(first), length(second));
      push(second);
      after.add(first);
    }
  }

  /** Takes the reflection before the cursor past that many items, none of which touches it. */
  void slideRight(int count) {
    Object root = pop();
    int start = offset;
    for (int i = 0; i < count; i++) {
      advance();
    }
    exchangeBlocks(start, length(root), offset - start);
    push(root);
  }

  private void exchangeBlocks(int at, int first, int second) {
    if (first <= second) {
      for (int i = first - 1; i >= 0; i--) {
        proof.move(at + i, at + i + second);
      }
    } else {
      for (int i = 0; i < second; i++) {
        proof.move(at + first + i, at + i);
      }
    }
  }

  /** Rewrites g R(v) to R(gv) g at the offset, or back. */
  private void passLetter(Generator letter, HouseholderVector root, boolean back) {
    if (!root.touches(letter)) {
      int end = offset + root.length();
      proof.move(back ? end : offset, back ? offset : end);
      return;
    }
    int[] rows = rows(root, root.under(letter));
    int a = Arrays.binarySearch(rows, letter.index(0)) + 1;
    Generator local =
        letter.arity() == 1
            ? Generator.minusOne(a)
            : Generator.x(a, Arrays.binarySearch(rows, letter.index(1)) + 1);
    Lemma lemma = HouseholderLemmas.PAST_LETTER.get(List.of(local, root.within(rows)));
    proof.perform(new Step.Rewrite(lemma, offset, rows, back));
  }

  /** R(u) | R(v) becomes R(R(u)v) R(u) |, where the two share two rows. */
  void squareKeepingFirst() {
    HouseholderVector u = (HouseholderVector) pop();
    HouseholderVector v = (HouseholderVector) takeNext();
    square(u, v, false);
    push(v.under(u));
    push(u);
  }

  /** R(u) | R(v) becomes R(v) R(R(v)u) |, where the two share two rows. */
  void squareKeepingSecond() {
    HouseholderVector u = (HouseholderVector) pop();
    HouseholderVector v = (HouseholderVector) takeNext();
    square(v, u.under(v), true);
    push(v);
    push(u.under(v));
  }

  private void square(HouseholderVector u, HouseholderVector v, boolean back) {
    int[] rows = rows(u, v);
    Lemma lemma = HouseholderLemmas.SQUARE.get(List.of(u.within(rows), v.within(rows)));
    proof.perform(new Step.Rewrite(lemma, offset, rows, back));
  }

  /**
   * Merges the two reflections at the cursor, which have the same rows. The cursor ends after the
   * result. Returns whether that ends in a reflection, which is then the first one.
   */
  boolean merge() {
    HouseholderVector u = (HouseholderVector) pop();
    HouseholderVector v = (HouseholderVector) takeNext();
    int[] rows = rows(u, v);
    Lemma lemma = HouseholderLemmas.MERGE.get(List.of(u.within(rows), v.within(rows)));
    proof.apply(lemma, offset, rows);
    boolean stays = Math.abs(u.product(v)) == 2;
    for (int letters = stays ? 1 : lemma.right().length(); letters > 0; letters--) {
      push(proof.letter(offset));
    }
    if (stays) {
      push(u);
    }
    return stays;
  }

  /** Respells the reflection before the cursor as a signed permutation and an orthogonal one. */
  void respell(HouseholderVector orthogonal) {
    insertPair(orthogonal);
    merge();
    advance();
  }

  /** Sorts the last letters before the cursor. */
  void sortLetters(int count) {
    for (int i = 0; i < count; i++) {
      pop();
    }
    int end = SignedPermutations.sort(proof, offset, offset + count);
    while (offset < end) {
      push(proof.letter(offset));
    }
  }

  private void push(Object item) {
    before.add(item);
    offset += length(item);
  }

  private Object pop() {
    Object item = before.remove(before.size() - 1);
    offset -= length(item);
    return item;
  }

  private Object takeNext() {
    return after.remove(after.size() - 1);
  }

  private static int length(Object item) {
    return item instanceof HouseholderVector root ? root.length() : 1;
  }

  /** The rows of two roots, increasing. */
  private static int[] rows(HouseholderVector u, HouseholderVector v) {
    int[] rows = new int[8 - u.overlap(v)];
    for (int i = 0, j = 0, count = 0; count < rows.length; count++) {
      int fromU = i < 4 ? u.row(i) : Integer.MAX_VALUE;
      int fromV = j < 4 ? v.row(j) : Integer.MAX_VALUE;
      rows[count] = Math.min(fromU, fromV);
      i += fromU == rows[count] ? 1 : 0;
      j += fromV == rows[count] ? 1 : 0;
    }
    return rows;
  }
}
