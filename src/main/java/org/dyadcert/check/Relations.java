package org.dyadcert.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The only axioms: Tables 1 and 2 of Li, Ross and Selinger, "Generators and Relations for the Group
 * O_n(Z[1/2])", under the paper's numbers. The second column lists a relation's indices.
 */
final class Relations {
  // spotless:off
  private static final String[][] TABLES = {
    {"1a", "a b",             "X[a,b] X[a,b]",         ""},
    {"1b", "a",               "(-1)[a] (-1)[a]",       ""},
    {"1c", "a b c d",         "K[a,b,c,d] K[a,b,c,d]", ""},

    {"2a", "a b c d",         "X[a,b] X[c,d]",         "X[c,d] X[a,b]"},
    {"2b", "a b c",           "X[a,b] (-1)[c]",        "(-1)[c] X[a,b]"},
    {"2c", "a b c d e f",     "X[a,b] K[c,d,e,f]",     "K[c,d,e,f] X[a,b]"},
    {"2d", "a b",             "(-1)[a] (-1)[b]",       "(-1)[b] (-1)[a]"},
    {"2e", "a b c d e",       "(-1)[a] K[b,c,d,e]",    "K[b,c,d,e] (-1)[a]"},
    {"2f", "a b c d e f g h", "K[a,b,c,d] K[e,f,g,h]", "K[e,f,g,h] K[a,b,c,d]"},

    {"3a", "a a' b",          "X[a,a'] X[a,b]",        "X[a',b] X[a,a']"},
    {"3b", "a b b'",          "X[b,b'] X[a,b]",        "X[a,b'] X[b,b']"},
    {"3c", "a b",             "X[a,b] (-1)[b]",        "(-1)[a] X[a,b]"},
    {"3d", "a a' b c d",      "X[a,a'] K[a,b,c,d]",    "K[a',b,c,d] X[a,a']"},
    {"3e", "a b b' c d",      "X[b,b'] K[a,b,c,d]",    "K[a,b',c,d] X[b,b']"},
    {"3f", "a b c c' d",      "X[c,c'] K[a,b,c,d]",    "K[a,b,c',d] X[c,c']"},
    {"3g", "a b c d d'",      "X[d,d'] K[a,b,c,d]",    "K[a,b,c,d'] X[d,d']"},

    {"4a", "a b c d",         "X[a,b] K[a,b,c,d]",     "K[a,b,c,d] X[b,d] (-1)[b] (-1)[d]"},
    {"4b", "a b c d",         "X[b,c] K[a,b,c,d]",     "(-1)[a] K[a,b,c,d] (-1)[a] K[a,b,c,d] (-1)[a]"},
    {"4c", "a b c d",         "X[c,d] K[a,b,c,d]",     "K[a,b,c,d] X[b,d]"},

    {"5a", "a b c d e f",     "K[a,b,c,d] K[b,d,e,f]", "K[c,d,e,f] K[a,b,c,e]"},

    {"6a", "a b c d e f g h",
        "(-1)[a] (-1)[e] X[a,e] K[e,f,g,h] K[a,b,c,d] X[d,e] K[a,b,c,d] K[e,f,g,h] X[a,e] (-1)[a] (-1)[e]",
        "K[e,f,g,h] K[a,b,c,d] X[d,e] K[a,b,c,d] K[e,f,g,h]"},

    {"7a", "1 2 3 4",         "IH IH",                 ""},
    {"7b", "1 2 3 4",         "IH K[1,2,3,4] IH",      "K[1,2,3,4]"},
    {"7c", "1 2 3 4",         "IH (-1)[1] IH",         "(-1)[1] X[1,2] (-1)[1]"},
    // The paper prints (7d) with its exponents exchanged, which is false. For odd a, then even a:
    {"7d", "a-1 a a+1 a+2",   "IH X[a,a+1] IH",        "(-1)[a+1]"},
    {"7d", "a-1 a a+1 a+2",   "IH X[a,a+1] IH",        "X[a,a+1] K[a-1,a,a+1,a+2]"},
  };
  // spotless:on

  /** A row, whose letters have i for its i-th index. A set of relations is the OR of their bits. */
  record Relation(int bit, int indices, List<Letter> left, List<Letter> right) {}

  static final Map<String, Relation> BY_NAME = new HashMap<>();
  static final Relation EVEN_7D = row(TABLES.length - 1);

  static {
    for (int row = 0; row < TABLES.length - 1; row++) {
      BY_NAME.put(TABLES[row][0], row(row));
    }
  }

  static final int TABLE_TWO = bit("7a") | bit("7b") | bit("7c") | bit("7d");

  /** Which of (2a) to (2f) exchanges two disjoint letters, by the sum of their arities. */
  static final int[] COMMUTATION = {
    0, 0, bit("2d"), bit("2b"), bit("2a"), bit("2e"), bit("2c"), 0, bit("2f")
  };

  private Relations() {}

  static List<String> names(int relations) {
    List<String> names = new ArrayList<>();
    for (int row = 0; row < TABLES.length; row++) {
      if ((relations >> row & 1) == 1) {
        names.add(TABLES[row][0]);
      }
    }
    return names;
  }

  private static int bit(String name) {
    return Objects.requireNonNull(BY_NAME.get(name)).bit();
  }

  private static Relation row(int row) {
    List<String> indices = List.of(Spelling.split(TABLES[row][1], " "));
    List<Letter> left = side(TABLES[row][2], indices), right = side(TABLES[row][3], indices);
    return new Relation(1 << row, indices.size(), left, right);
  }

  private static List<Letter> side(String text, List<String> indices) {
    List<Letter> letters = new ArrayList<>();
    for (String spelling : Spelling.split(text, " ")) {
      letters.add(Letter.of(Spelling.numbers(spelling, indices)));
    }
    return letters;
  }
}
