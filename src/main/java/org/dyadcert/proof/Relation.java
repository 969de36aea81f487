package org.dyadcert.proof;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/**
 * The provers' copy of Tables 1 and 2. The checker has its own, so an error here is a rejection.
 *
 * <p>Each relation is written on numbers that stand for its variables in alphabetical order, so
 * index i is entry i - 1 of a step's {@code with}. In (3a), for example, 1 is a, 2 is a' and 3 is
 * b.
 */
@SuppressWarnings("ImmutableEnumChecker") // Words are immutable.
public enum Relation implements Rule {
  R1A("X[1,2] X[1,2]", ""),
  R1B("(-1)[1] (-1)[1]", ""),
  R1C("K[1,2,3,4] K[1,2,3,4]", ""),
  R2A("X[1,2] X[3,4]", "X[3,4] X[1,2]"),
  R2B("X[1,2] (-1)[3]", "(-1)[3] X[1,2]"),
  R2C("X[1,2] K[3,4,5,6]", "K[3,4,5,6] X[1,2]"),
  R2D("(-1)[1] (-1)[2]", "(-1)[2] (-1)[1]"),
  R2E("(-1)[1] K[2,3,4,5]", "K[2,3,4,5] (-1)[1]"),
  R2F("K[1,2,3,4] K[5,6,7,8]", "K[5,6,7,8] K[1,2,3,4]"),
  R3A("X[1,2] X[1,3]", "X[2,3] X[1,2]"),
  R3B("X[2,3] X[1,2]", "X[1,3] X[2,3]"),
  R3C("X[1,2] (-1)[2]", "(-1)[1] X[1,2]"),
  R3D("X[1,2] K[1,3,4,5]", "K[2,3,4,5] X[1,2]"),
  R3E("X[2,3] K[1,2,4,5]", "K[1,3,4,5] X[2,3]"),
  R3F("X[3,4] K[1,2,3,5]", "K[1,2,4,5] X[3,4]"),
  R3G("X[4,5] K[1,2,3,4]", "K[1,2,3,5] X[4,5]"),
  R4A("X[1,2] K[1,2,3,4]", "K[1,2,3,4] X[2,4] (-1)[2] (-1)[4]"),
  R4B("X[2,3] K[1,2,3,4]", "(-1)[1] K[1,2,3,4] (-1)[1] K[1,2,3,4] (-1)[1]"),
  R4C("X[3,4] K[1,2,3,4]", "K[1,2,3,4] X[2,4]"),
  R5A("K[1,2,3,4] K[2,4,5,6]", "K[3,4,5,6] K[1,2,3,5]"),
  R6A(
      "(-1)[1] (-1)[5] X[1,5] K[5,6,7,8] K[1,2,3,4] X[4,5] K[1,2,3,4] K[5,6,7,8] X[1,5] (-1)[1] (-1)[5]",
      "K[5,6,7,8] K[1,2,3,4] X[4,5] K[1,2,3,4] K[5,6,7,8]"),
  R7A("IH IH", ""),
  R7B("IH K[1,2,3,4] IH", "K[1,2,3,4]"),
  R7C("IH (-1)[1] IH", "(-1)[1] X[1,2] (-1)[1]"),
  /** As corrected. Its sides depend on the parity of a, so they are built for each use. */
  R7D("", "");

  private final Word left;
  private final Word right;
  private final String label = name().substring(1).toLowerCase(Locale.ROOT);
  private final boolean tableTwo = label.startsWith("7");
  private final int variables;
  private final Substitution<Generator, int[]> forwards;
  private final Substitution<Generator, int[]> backwards;

  Relation(String left, String right) {
    this.left = Word.parse(left);
    this.right = Word.parse(right);
    this.variables = tableTwo ? (label.equals("7d") ? 1 : 0) : this.left.extent();
    this.forwards = new Substitution.OfLetters(label, this.left, this.right);
    this.backwards = new Substitution.OfLetters(label, this.right, this.left);
  }

  /** The relation with a label such as "4c". */
  public static Relation labelled(String label) {
    return valueOf("R" + label.toUpperCase(Locale.ROOT));
  }

  /** The one of (1a), (1b), (1c) and (7a) that cancels a letter against itself. */
  public static Relation involution(Generator letter) {
    return switch (letter.kind()) {
      case X -> R1A;
      case MINUS_ONE -> R1B;
      case K -> R1C;
      case IH -> R7A;
    };
  }

  /** The one of (2a) to (2f) by which two disjoint letters commute. */
  public static Relation commutation(Generator first, Generator second) {
    return switch (first.arity() + second.arity()) {
      case 2 -> R2D;
      case 3 -> R2B;
      case 4 -> R2A;
      case 5 -> R2E;
      case 6 -> R2C;
      default -> R2F;
    };
  }

  static Set<Relation> fromBits(int bits) {
    Set<Relation> relations = new TreeSet<>();
    for (Relation relation : values()) {
      if ((bits & relation.bit()) != 0) {
        relations.add(relation);
      }
    }
    return relations;
  }

  /** Not for (7d), whose sides are no pattern. */
  Substitution<Generator, int[]> substitution(boolean reverse) {
    return reverse ? backwards : forwards;
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this package.
  int bit() {
    return 1 << ordinal();
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public int arity() {
    return variables;
  }

  @Override
  public Word left(int[] with) {
    if (this == R7D) {
      return Word.of(Generator.IH, Generator.x(with[0], with[0] + 1), Generator.IH);
    }
    return tableTwo ? left : left.under(with);
  }

  @Override
  public Word right(int[] with) {
    if (this == R7D) {
      int a = with[0];
      return a % 2 == 1
          ? Word.of(Generator.minusOne(a + 1))
          : Word.of(Generator.x(a, a + 1), Generator.k(a - 1, a, a + 1, a + 2));
    }
    return tableTwo ? right : right.under(with);
  }
}
