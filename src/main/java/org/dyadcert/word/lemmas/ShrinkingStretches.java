package org.dyadcert.word.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;

/**
 * Finds the stretches of a long word without K that it pays to sort on their own first.
 *
 * <p>Sorting a letter in takes about 4 ln m steps, where m indices are linked to its own. Gates
 * that share most of their controls link few indices, and many of their letters cancel. Each letter
 * that goes there is spared the far dearer sort among all n.
 */
final class ShrinkingStretches {
  /** The letters from one offset up to another. */
  record Stretch(int from, int to) {}

  /** Each letter is looked at about so many times, so the search is linear. More gains 2%. */
  private static final int EFFORT = 20;

  private static final int MOST_LINKED = 32;

  private final Word word;
  private final int n;

  /** The steps for one letter, by the number of linked indices. */
  private final double[] cost;

  /** For each offset, the most steps saved before it, and where the last stretch of that starts. */
  private final double[] saving;

  private final int[] start;

  // The state of one stretch: its permutation, and a forest of the indices that it links.
  private final int[] image;
  private final int[] parent;
  private final int[] linked;
  private long spent;

  private ShrinkingStretches(Word word) {
    this.word = word;
    n = word.extent();
    saving = new double[word.length() + 1];
    start = new int[word.length() + 1];
    cost = new double[n + 1];
    image = new int[n + 1];
    parent = new int[n + 1];
    linked = new int[n + 1];
    for (int index = 1; index <= n; index++) {
      cost[index] = Math.max(1, 4 * (StrictMath.log(index) - 1));
      reset(index);
    }
  }

  /** Stretches that do not overlap, from the last to the first. */
  static List<Stretch> of(Word word, Budget budget) {
    // The tables have a row for each index, and a word that touches few of them is cheap to sort.
    return word.extent() > 2 * word.length()
        ? List.of()
        : new ShrinkingStretches(word).best(budget);
  }

  private List<Stretch> best(Budget budget) {
    for (int at = 0; at < word.length(); at++) {
      if (mayStartGate(at) && spent <= (long) EFFORT * at) {
        budget.checkTime();
        tryFrom(at);
      }
      if (saving[at] >= saving[at + 1]) {
        saving[at + 1] = saving[at];
        start[at + 1] = at;
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int end = word.length(); end > 0; end = start[end]) {
      if (end - start[end] > 1) {
        stretches.add(new Stretch(start[end], end));
      }
    }
    return stretches;
  }

  /** The letters of one gate all have the same distance between their indices. */
  private boolean mayStartGate(int at) {
    return at == 0 || distance(word.get(at - 1)) != distance(word.get(at));
  }

  private static int distance(Generator letter) {
    return letter.extent() - letter.index(0);
  }

  /** Notes what each stretch from an offset saves. An X that splits a cycle takes another along. */
  private void tryFrom(int from) {
    double saved = saving[from];
    int at = from;
    while (at < word.length() && at - from < 4 * n) {
      Generator letter = word.get(at++);
      int a = letter.index(0);
      int b = letter.extent();
      boolean splits = a != b && root(a) == root(b) && inOneCycle(a, b);
      int size = link(a, b);
      if (size > MOST_LINKED || 2 * size > n) {
        break;
      }
      ArrayUtils.swap(image, a, b);
      saved += (splits ? 2 * cost[n] : 0) - cost[size];
      if (saved > saving[at]) {
        saving[at] = saved;
        start[at] = from;
      }
    }
    spent += at - from;
    while (at > from) {
      Generator letter = word.get(--at);
      reset(letter.index(0));
      reset(letter.extent());
    }
  }

  private boolean inOneCycle(int a, int b) {
    int index = image[a];
    while (index != a && index != b) {
      index = image[index];
    }
    return index == b;
  }

  private int link(int a, int b) {
    int first = root(a);
    int second = root(b);
    if (first == second) {
      return linked[first];
    }
    int larger = linked[first] < linked[second] ? second : first;
    parent[first + second - larger] = larger;
    linked[larger] = linked[first] + linked[second];
    return linked[larger];
  }

  private int root(int index) {
    int root = index;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }

  private void reset(int index) {
    image[index] = index;
    parent[index] = index;
    linked[index] = 1;
  }
}
