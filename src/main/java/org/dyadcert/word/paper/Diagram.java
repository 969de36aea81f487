package org.dyadcert.word.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Level;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.IndexMap;

/**
 * A completed diagram of Lemma A.20.
 *
 * <pre>
 * s --G--&gt; r
 * ‖N       ‖right
 * t --bottom--&gt; q
 * </pre>
 *
 * @param number the case
 * @param right the normal edges from r to q, in the order that they are taken
 * @param cited what the paper cites for this case
 * @param commutes the lemma "right G = bottom N", on the indices that the diagram touches
 */
public record Diagram(
    String number,
    Matrix state,
    Generator generator,
    Word normal,
    List<Word> right,
    Word bottom,
    List<String> cited,
    Lemma commutes) {

  /** The normal edges from r to q, as one word. */
  public Word rightWord() {
    return asWord(right);
  }

  static Word asWord(List<Word> edges) {
    Word word = Word.EMPTY;
    for (Word edge : edges) {
      word = Word.concat(edge, word);
    }
    return word;
  }

  /** The step at offset 0 that turns "right G" into "bottom N". */
  Step.Rewrite step() {
    return new Step.Rewrite(
        commutes, 0, IndexMap.of(rightWord(), Word.of(generator), bottom, normal).with(), false);
  }

  /** The levels of s, r, t and q, and the highest on the bottom. */
  public Map<String, Level> levels() {
    Map<String, Level> levels = new LinkedHashMap<>();
    levels.put("s", state.level());
    levels.put("r", state.after(generator).level());
    Matrix along = state.after(normal);
    Level highest = along.level();
    levels.put("t", highest);
    for (Generator letter : bottom.inverse()) {
      along = along.after(letter);
      highest = highest.isBelow(along.level()) ? along.level() : highest;
    }
    levels.put("q", along.level());
    levels.put("bottom", highest);
    return levels;
  }

  /** The diagram as a claim of its own, on the state's n. */
  public Lemma toClaim() {
    Derivation proof =
        new Derivation(state.n(), Word.concat(rightWord(), Word.of(generator)), Budget.untimed());
    proof.perform(step());
    Map<String, String> about = sides(number, generator, normal, rightWord(), bottom);
    levels().forEach((name, level) -> about.put("level of " + name, level.toString()));
    return proof.toLemma(number).withAbout(about);
  }

  static Map<String, String> sides(
      String number, Generator top, Word normal, Word right, Word bottom) {
    return new TreeMap<>(
        Map.of(
            "case",
            number,
            "top",
            top.toString(),
            "left",
            normal.toString(),
            "right",
            right.toString(),
            "bottom",
            bottom.toString()));
  }
}
