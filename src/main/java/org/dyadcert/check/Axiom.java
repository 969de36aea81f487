package org.dyadcert.check;

import static java.util.stream.Collectors.toMap;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The only axioms: Tables 1 and 2 of Li, Ross and Selinger, "Generators and Relations for the Group
 * O_n(Z[1/2])", under the paper's numbers. The first column lists a relation's variables.
 */
// No list or term is ever changed, and the bits never leave this package.
@SuppressWarnings({"ImmutableEnumChecker", "EnumOrdinal"})
enum Axiom {
  // spotless:off
  R1a("a b",             "X[a,b] X[a,b]",         ""),
  R1b("a",               "(-1)[a] (-1)[a]",       ""),
  R1c("a b c d",         "K[a,b,c,d] K[a,b,c,d]", ""),

  R2a("a b c d",         "X[a,b] X[c,d]",         "X[c,d] X[a,b]"),
  R2b("a b c",           "X[a,b] (-1)[c]",        "(-1)[c] X[a,b]"),
  R2c("a b c d e f",     "X[a,b] K[c,d,e,f]",     "K[c,d,e,f] X[a,b]"),
  R2d("a b",             "(-1)[a] (-1)[b]",       "(-1)[b] (-1)[a]"),
  R2e("a b c d e",       "(-1)[a] K[b,c,d,e]",    "K[b,c,d,e] (-1)[a]"),
  R2f("a b c d e f g h", "K[a,b,c,d] K[e,f,g,h]", "K[e,f,g,h] K[a,b,c,d]"),

  R3a("a a' b",          "X[a,a'] X[a,b]",        "X[a',b] X[a,a']"),
  R3b("a b b'",          "X[b,b'] X[a,b]",        "X[a,b'] X[b,b']"),
  R3c("a b",             "X[a,b] (-1)[b]",        "(-1)[a] X[a,b]"),
  R3d("a a' b c d",      "X[a,a'] K[a,b,c,d]",    "K[a',b,c,d] X[a,a']"),
  R3e("a b b' c d",      "X[b,b'] K[a,b,c,d]",    "K[a,b',c,d] X[b,b']"),
  R3f("a b c c' d",      "X[c,c'] K[a,b,c,d]",    "K[a,b,c',d] X[c,c']"),
  R3g("a b c d d'",      "X[d,d'] K[a,b,c,d]",    "K[a,b,c,d'] X[d,d']"),

  R4a("a b c d",         "X[a,b] K[a,b,c,d]",     "K[a,b,c,d] X[b,d] (-1)[b] (-1)[d]"),
  R4b("a b c d",         "X[b,c] K[a,b,c,d]",     "(-1)[a] K[a,b,c,d] (-1)[a] K[a,b,c,d] (-1)[a]"),
  R4c("a b c d",         "X[c,d] K[a,b,c,d]",     "K[a,b,c,d] X[b,d]"),

  R5a("a b c d e f",     "K[a,b,c,d] K[b,d,e,f]", "K[c,d,e,f] K[a,b,c,e]"),

  R6a("a b c d e f g h",
      "(-1)[a] (-1)[e] X[a,e] K[e,f,g,h] K[a,b,c,d] X[d,e] K[a,b,c,d] K[e,f,g,h] X[a,e] (-1)[a] (-1)[e]",
      "K[e,f,g,h] K[a,b,c,d] X[d,e] K[a,b,c,d] K[e,f,g,h]"),

  R7a("",                "IH IH",                 ""),
  R7b("",                "IH K[1,2,3,4] IH",      "K[1,2,3,4]"),
  R7c("",                "IH (-1)[1] IH",         "(-1)[1] X[1,2] (-1)[1]"),
  // The paper prints (7d) with its exponents exchanged, which is false. For odd a, then even a:
  R7d("a-1 a a+1 a+2",   "IH X[a,a+1] IH",        "(-1)[a+1]"),
  R7dEven("a-1 a a+1 a+2", "IH X[a,a+1] IH",      "X[a,a+1] K[a-1,a,a+1,a+2]");
  // spotless:on

  static final int TABLE_TWO = R7a.bit | R7b.bit | R7c.bit | R7d.bit;

  /** Which of (2a) to (2f) exchanges two disjoint letters, by their number of indices in all. */
  static final int[] COMMUTATION = {0, 0, R2d.bit, R2b.bit, R2a.bit, R2e.bit, R2c.bit, 0, R2f.bit};

  /** Every row but the last, which shares its label with the one before. */
  static final Map<String, Axiom> BY_LABEL =
      EnumSet.range(R1a, R7d).stream().collect(toMap(row -> row.label, row -> row));

  final String label = name().substring(1, 3);

  /** A set of relations is the OR of their bits. */
  final int bit = 1 << ordinal();

  final List<String> variables;

  /** In these, the index i stands for the i-th variable. */
  final List<Term> left, right;

  Axiom(String variables, String left, String right) {
    this.variables = List.of(Term.split(variables));
    this.left = Stream.of(Term.split(left)).map(text -> Term.read(text, this.variables)).toList();
    this.right = Stream.of(Term.split(right)).map(text -> Term.read(text, this.variables)).toList();
  }
}
