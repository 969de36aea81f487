package org.dyadcert.word.lemmas;

import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Family;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Rule;

/**
 * Relations (8a) to (8d) and (9a) to (9g) (Propositions A.11 and A.12), on the indices 1 to 4. Each
 * takes a word P past K, as P K = K Q, and each is derived as the paper derives it.
 */
public final class DerivedRelations {
  public static final List<String> NAMES =
      List.of("8a", "8b", "8c", "8d", "9a", "9b", "9c", "9d", "9e", "9f", "9g");

  static final Generator K = Generator.k(1, 2, 3, 4);

  private static final int[] INDICES = {1, 2, 3, 4};
  private static final String ALL_SIGNS = "(-1)[1] (-1)[2] (-1)[3] (-1)[4]";

  private static final Family<String, Rule> RELATIONS =
      new Family<>() {
        @Override
        protected Rule prove(String name) {
          return derive(name);
        }
      };

  private DerivedRelations() {}

  /** One of {@link #NAMES}, or "4a" or "4c", which have the same shape. */
  public static Rule named(String name) {
    return RELATIONS.get(name);
  }

  private static Rule derive(String name) {
    // spotless:off
    return switch (name) {
      //                      P                  Q                                      by
      case "8a" -> chain(name, "X[1,3]",          "X[3,4] (-1)[3] (-1)[4]",               "8c", "4a", "8c");
      case "8b" -> chain(name, "X[1,4]",          "X[2,4] X[3,4] X[2,4] (-1)[2] (-1)[3]", "4c", "8a", "4c");
      case "8c" -> fromPalindrome();
      case "8d" -> adjointOf4c();
      case "9a" -> chain(name, "(-1)[1] (-1)[2]", "X[1,3] X[2,4] " + ALL_SIGNS,           "9f", "9g");
      case "9b" -> chain(name, "(-1)[1] (-1)[3]", "X[1,2] X[3,4] " + ALL_SIGNS,           "9e", "9g");
      case "9c" -> chain(name, "(-1)[1] (-1)[4]", "X[1,4] X[2,3] " + ALL_SIGNS,           "9d", "9g");
      case "9d" -> chain(name, "(-1)[2] (-1)[3]", "X[1,4] X[2,3]",                        "8d", "9f", "8d");
      case "9e" -> fromMirrorOf4a();
      case "9f" -> chain(name, "(-1)[3] (-1)[4]", "X[1,3] X[2,4]",                        "8c", "9e", "8c");
      case "9g" -> allSigns();
      default -> Relation.labelled(name);
    };
    // spotless:on
  }

  /** Respells P as the P's of other relations, and takes those past K from the last. */
  private static Lemma chain(String name, String before, String after, String... relations) {
    Word detour = Word.EMPTY;
    for (String relation : relations) {
      detour = Word.concat(detour, prefix(relation));
    }
    Derivation proof = start(before);
    SignedPermutations.rewrite(proof, 0, proof.length() - 1, detour);
    int at = detour.length();
    for (int i = relations.length - 1; i >= 0; i--) {
      at -= prefix(relations[i]).length();
      proof.apply(named(relations[i]), at, INDICES);
    }
    SignedPermutations.rewrite(proof, 1, proof.length(), Word.parse(after));
    return proof.toLemma(name);
  }

  /** The right side of (4b) reads the same backwards. */
  private static Lemma fromPalindrome() {
    Derivation proof = start("X[2,3]");
    proof.apply(Relation.R4B, 0, INDICES);
    proof.unapply(Mirror.of(Relation.R4B), 0);
    return proof.toLemma("8c");
  }

  private static Lemma adjointOf4c() {
    Derivation proof = start("X[2,4]");
    proof.inline(Mirror.of(Relation.R4C), 0, true);
    return proof.toLemma("8d");
  }

  private static Lemma fromMirrorOf4a() {
    Derivation proof = start("(-1)[2] (-1)[4]");
    proof.move(0, 1);
    proof.insertPair(2, Generator.x(2, 4));
    proof.apply(named("8d"), 3);
    proof.unapply(Mirror.of(Relation.R4A), 0);
    return proof.toLemma("9e");
  }

  /** (9f) twice, and once backwards: X[1,3] X[2,4] carries two signs to the other two. */
  private static Lemma allSigns() {
    Word exchange = Word.parse("X[1,3] X[2,4]");
    Word signs = prefix("9f");
    Derivation mirror = start("X[1,3] X[2,4]");
    mirror.insertPair(0, K);
    mirror.unapply(named("9f"), 1);
    mirror.cancelPair(3);
    Lemma exchangePasses = mirror.toLemma("9f mirrored");

    Derivation proof = start(ALL_SIGNS);
    SignedPermutations.rewrite(proof, 0, 4, Word.concat(exchange, signs, exchange, signs));
    for (int at = 6; at >= 0; at -= 2) {
      proof.apply(at % 4 == 2 ? named("9f") : exchangePasses, at);
    }
    SignedPermutations.rewrite(proof, 1, proof.length(), Word.parse(ALL_SIGNS));
    return proof.toLemma("9g");
  }

  private static Derivation start(String before) {
    return new Derivation(4, Word.concat(Word.parse(before), Word.of(K)), Budget.untimed());
  }

  private static Word prefix(String relation) {
    Word left = named(relation).left(INDICES);
    return left.slice(0, left.length() - 1);
  }
}
