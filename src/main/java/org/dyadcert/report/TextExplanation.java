package org.dyadcert.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyadcert.check.Claim;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.GapList;
import org.dyadcert.proof.Relation;

/** A proof as text: the claim, the relations with their counts, and the steps. */
public final class TextExplanation {
  private static final int CONTEXT = 4;
  private static final int ITEMS_SHOWN = 200;

  private final StringBuilder text = new StringBuilder();
  private final Budget budget;
  private long stepsLeft;

  private TextExplanation(long maxSteps, Budget budget) {
    this.stepsLeft = maxSteps;
    this.budget = budget;
  }

  /** It shows the claim's steps first, and then the lemmas', up to a number of steps in all. */
  public static String of(Outline outline, Claim claim, long maxSteps, Budget budget) {
    TextExplanation page = new TextExplanation(maxSteps, budget);
    page.line("claim: " + claim.statement());
    page.line("  left: " + (claim.left().isEmpty() ? "(empty)" : claim.left()));
    page.line("  right: " + (claim.right().isEmpty() ? "(empty)" : claim.right()));
    page.relations(outline);
    page.line("\nsteps of the claim; << >> marks the part that is rewritten:");
    page.steps(outline.claim);
    List<Outline.Statement> lemmas =
        new ArrayList<>(
            outline.rules.stream().filter(rule -> !rule.kind.equals("relation")).toList());
    Collections.reverse(lemmas);
    int shown = 0;
    for (; shown < lemmas.size() && page.stepsLeft > 0; shown++) {
      page.lemma(lemmas.get(shown));
    }
    if (shown < lemmas.size()) {
      page.line("\n... and " + (lemmas.size() - shown) + " more lemmas");
    }
    return page.text.toString();
  }

  private void relations(Outline outline) {
    line("\nrelations used: times as written, and with every lemma expanded");
    Map<Relation, RelationCounts> counts = RelationCounts.of(outline.proof, budget);
    counts.forEach(
        (relation, count) -> {
          Outline.Statement row =
              outline.rules.stream()
                  .filter(rule -> rule.name.equals(relation.label()))
                  .findFirst()
                  .orElseThrow();
          line(
              String.format(
                  Locale.ROOT,
                  "  %s %9d %12d   %s = %s",
                  row.name,
                  count.written(),
                  count.expanded(),
                  side(row.left),
                  side(row.right)));
        });
    if (counts.isEmpty()) {
      line("  none");
    }
  }

  private void lemma(Outline.Statement lemma) {
    String size = lemma.kind.equals("words") ? "n = " + lemma.size : lemma.size + " wires";
    line(
        "\nlemma "
            + Source.quote(lemma.name)
            + " ("
            + size
            + "): "
            + side(lemma.left)
            + " = "
            + side(lemma.right));
    if (lemma.lowered != null) {
      line("  by the word lemma " + Source.quote(lemma.lowered.name) + ", which is its lowering");
    }
    steps(lemma);
  }

  private void steps(Outline.Statement statement) {
    statement.about.forEach(
        (key, value) -> line("  not checked: " + Source.quote(key) + ": " + Source.quote(value)));
    GapList<String> items = new GapList<>(statement.left);
    int done = 0;
    for (; done < statement.edits.size() && stepsLeft > 0; done++, stepsLeft--) {
      budget.checkTime();
      Outline.Edit edit = statement.edits.get(done);
      boolean moves = edit.to() >= 0;
      boolean lemma = edit.cited() != null && !edit.cited().kind.equals("relation");
      line(
          ("  "
                  + (done + 1)
                  + ". "
                  + (lemma ? "lemma " + Source.quote(edit.rule()) : edit.rule())
                  + " at "
                  + edit.at()
                  + " "
                  + edit.detail())
              .stripTrailing());
      line("        " + marked(items, edit.at(), moves ? 1 : edit.removed().size()));
      edit.applyTo(items);
      line(
          "     -> "
              + marked(items, moves ? edit.to() : edit.at(), moves ? 1 : edit.added().size()));
    }
    if (done < statement.edits.size()) {
      line("  ... and " + (statement.edits.size() - done) + " more steps");
    }
  }

  private static String marked(List<String> items, int at, int count) {
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(items.size(), at + count + CONTEXT);
    return ((from > 0 ? "... " : "")
            + String.join(" ", items.subList(from, at))
            + " <<"
            + (count == 0 ? "" : side(items.subList(at, at + count)))
            + ">> "
            + String.join(" ", items.subList(at + count, to))
            + (to < items.size() ? " ..." : ""))
        .strip();
  }

  private static String side(List<String> items) {
    return items.isEmpty()
        ? "(empty)"
        : String.join(" ", items.subList(0, Math.min(ITEMS_SHOWN, items.size())))
            + (items.size() > ITEMS_SHOWN ? " ..." : "");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
