package org.dyadcert.proof;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;

/**
 * An equation of words with its proof, made by a {@link Derivation}. Steps refer to lemmas
 * directly, so a certificate holds just those that its claim reaches. Lemmas compare by identity.
 */
public final class Lemma implements Rule {
  private final String label;
  private final int n;
  private final Word left;
  private final Word right;
  private final WordSteps steps;
  private final Substitution<Generator, int[]> forwards;
  private final Substitution<Generator, int[]> backwards;
  private final int relations;
  private final Map<String, String> about;

  Lemma(
      String label,
      int n,
      Word left,
      Word right,
      WordSteps steps,
      int relations,
      Map<String, String> about) {
    this.label = label;
    this.n = n;
    this.left = left;
    this.right = right;
    this.steps = steps;
    this.forwards = new Substitution.OfLetters(label, left, right);
    this.backwards = new Substitution.OfLetters(label, right, left);
    this.relations = relations;
    this.about = about;
  }

  /** A copy with one more untrusted note, such as the paper's case number. */
  public Lemma withAbout(String key, String value) {
    return withAbout(Map.of(key, value));
  }

  public Lemma withAbout(Map<String, String> more) {
    Map<String, String> notes = new TreeMap<>(about);
    notes.putAll(more);
    return new Lemma(label, n, left, right, steps, relations, Collections.unmodifiableMap(notes));
  }

  @Override
  public String label() {
    return label;
  }

  public int n() {
    return n;
  }

  @Override
  public int arity() {
    return n;
  }

  public Word left() {
    return left;
  }

  @Override
  public Word left(int[] with) {
    return with.length == 0 ? left : left.under(with);
  }

  public Word right() {
    return right;
  }

  @Override
  public Word right(int[] with) {
    return with.length == 0 ? right : right.under(with);
  }

  public List<Step> steps() {
    return steps;
  }

  /** The relations that the steps reach, through lemmas, in the tables' order. */
  public Set<Relation> relations() {
    return Relation.fromBits(relations);
  }

  WordSteps packedSteps() {
    return steps;
  }

  Substitution<Generator, int[]> substitution(boolean reverse) {
    return reverse ? backwards : forwards;
  }

  int relationBits() {
    return relations;
  }

  public Map<String, String> about() {
    return about;
  }

  @Override
  public String toString() {
    return label + " (n = " + n + "): " + left + " = " + right;
  }
}
