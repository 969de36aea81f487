package org.dyadcert.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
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
    List<String> left = outline.claim.left;
    page.line(
        "  left: " + whole(left.subList(0, left.size() - outline.relaxation.suffix().size())));
    page.line("  right: " + whole(outline.claim.right));
    outline.remarks().forEach(remark -> page.line("  " + remark));
    if (claim instanceof Claim.GeneralCircuits) {
      page.line("  " + GateNames.LEGEND);
    }
    page.relations(outline);
    page.line("\nsteps of the claim; << >> marks the part that is rewritten:");
    page.steps(outline.claim);
    List<Statement> lemmas =
        new ArrayList<>(
            outline.rules.stream().filter(rule -> rule.kind != Statement.Kind.RELATION).toList());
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
          Statement row = outline.statementOf(relation);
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

  private void lemma(Statement lemma) {
    String size = lemma.kind == Statement.Kind.WORDS ? "n = " + lemma.size : wires(lemma.size);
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
    } else if (lemma.halved != null) {
      line(
          "  by the lemma "
              + Source.quote(lemma.halved.name)
              + ", which is its halving, with wire "
              + lemma.size
              + " as the counter");
      lemma.halving.forEach((gate, image) -> line("    " + gate + " becomes " + side(image)));
    }
    steps(lemma);
  }

  private static String wires(int count) {
    return count + (count == 1 ? " wire" : " wires");
  }

  private void steps(Statement statement) {
    statement.about.forEach(
        (key, value) -> line("  not checked: " + Source.quote(key) + ": " + Source.quote(value)));
    if (statement.scratch > 0) {
      line(
          "  scratch: "
              + wires(statement.scratch)
              + " from wire "
              + statement.size
              + " on, which only the steps use, starting at 0");
    }
    GapList<String> items = new GapList<>(statement.left);
    Iterator<Edit> edits = statement.edits.iterator();
    int done = 0;
    for (; done < statement.steps && stepsLeft > 0; stepsLeft--) {
      budget.checkTime();
      step(++done, edits.next(), items);
    }
    if (done < statement.steps) {
      line("  ... and " + (statement.steps - done) + " more steps");
    }
  }

  private void step(int number, Edit edit, GapList<String> items) {
    if (edit instanceof Edit.Move move) {
      line("  " + number + ". move at " + move.at() + " to " + move.to());
      line("        " + marked(items, move.at(), 1));
      items.move(move.at(), move.to());
      line("     -> " + marked(items, move.to(), 1));
      return;
    }
    Edit.Change change = ((Edit.Replace) edit).change();
    Statement cited = change.cited();
    boolean lemma = cited != null && cited.kind != Statement.Kind.RELATION;
    String rule = lemma ? "lemma " + Source.quote(change.rule()) : change.rule();
    line(
        ("  "
                + number
                + ". "
                + rule
                + " at "
                + edit.at()
                + (cited == null ? ": " : " ")
                + change.detail())
            .stripTrailing());
    line("        " + marked(items, edit.at(), change.removed().size()));
    items.replace(edit.at(), change.removed(), change.added(), change.rule());
    line("     -> " + marked(items, edit.at(), change.added().size()));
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
    return items.size() > ITEMS_SHOWN
        ? whole(items.subList(0, ITEMS_SHOWN)) + " ..."
        : whole(items);
  }

  private static String whole(List<String> items) {
    return items.isEmpty() ? "(empty)" : String.join(" ", items);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
