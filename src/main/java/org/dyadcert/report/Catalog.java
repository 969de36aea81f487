package org.dyadcert.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Relation;
import org.dyadcert.word.fast.FastStrategy;
import org.dyadcert.word.lemmas.Mirror;
import org.dyadcert.word.paper.DerivedLemmas;
import org.dyadcert.word.paper.Diagram;
import org.dyadcert.word.paper.Instances;

/** The paper's certificates, by file name, and their index. */
public final class Catalog {
  private Catalog() {}

  /**
   * With {@code all}, further variants of a case or proposition get the suffixes -2, -3 and so on.
   */
  public static Map<String, Lemma> claims(boolean all, Budget budget) {
    Map<String, Lemma> claims = new LinkedHashMap<>();
    DerivedLemmas.list(all)
        .forEach((name, lemma) -> claims.put("derived/" + name + ".json", lemma));
    int[] indices = Mirror.identity(8);
    claims.put(
        "derived/6a.json",
        new FastStrategy(budget).prove(8, Relation.R6A.left(indices), Relation.R6A.right(indices)));
    Map<String, List<Instances.Instance>> cases = new TreeMap<>();
    Set<Lemma> seen = new HashSet<>();
    for (Instances.Instance instance : typical(budget)) {
      cases.put(instance.diagram().number(), new ArrayList<>(List.of(instance)));
      seen.add(instance.diagram().commutes());
    }
    for (Instances.Instance instance : all ? Instances.list(true) : List.<Instances.Instance>of()) {
      budget.checkTime();
      Diagram diagram = instance.diagram();
      if (seen.add(diagram.commutes())) {
        Objects.requireNonNull(cases.get(diagram.number())).add(instance);
      }
    }
    cases.forEach(
        (number, instances) -> {
          for (int i = 0; i < instances.size(); i++) {
            Lemma claim =
                instances
                    .get(i)
                    .diagram()
                    .toClaim()
                    .withAbout("state", instances.get(i).state().toString());
            claims.put("main-lemma/" + number + (i == 0 ? "" : "-" + (i + 1)) + ".json", claim);
          }
        });
    return claims;
  }

  /**
   * For each case, the first instance with the longest bottom and with a sign in its normal edge.
   */
  private static Collection<Instances.Instance> typical(Budget budget) {
    Map<String, Instances.Instance> best = new TreeMap<>();
    Map<String, Integer> scores = new HashMap<>();
    for (Instances.Instance instance : Instances.list(false)) {
      budget.checkTime();
      Diagram diagram = instance.diagram();
      int score =
          2 * Math.min(4, diagram.bottom().length())
              + Math.min(1, diagram.normal().count(Generator.Kind.MINUS_ONE));
      if (score > scores.getOrDefault(diagram.number(), -1)) {
        scores.put(diagram.number(), score);
        best.put(diagram.number(), instance);
      }
    }
    return best.values();
  }

  public static String jsonIndex(Map<String, Lemma> claims) {
    StringJoiner json = new StringJoiner(",\n", "[\n", "\n]\n");
    claims.forEach(
        (file, claim) ->
            json.add(
                "{\"file\": \""
                    + file
                    + "\", \"n\": "
                    + claim.n()
                    + ", \"left\": \""
                    + claim.left()
                    + "\", \"right\": \""
                    + claim.right()
                    + "\", \"relationsUsed\": "
                    + relations(claim).map(name -> '"' + name + '"').toList()
                    + "}"));
    return json.toString();
  }

  public static String markdownIndex(Map<String, Lemma> claims) {
    StringBuilder page = new StringBuilder("# The paper's certificates\n\n");
    page.append(
        "`dyadcert catalog DIR` writes this folder, and `dyadcert check FILE...` replays it.\n");
    page.append(
        "`index.json` has the same table.\n\n| file | n | left | right | relations used |\n|---|---|---|---|---|\n");
    claims.forEach(
        (file, claim) ->
            page.append("| [")
                .append(file)
                .append("](")
                .append(file)
                .append(") | ")
                .append(claim.n())
                .append(" | ")
                .append(code(claim.left()))
                .append(" | ")
                .append(code(claim.right()))
                .append(" | ")
                .append(relations(claim).collect(Collectors.joining(" ")))
                .append(" |\n"));
    return page.toString();
  }

  private static Stream<String> relations(Lemma claim) {
    return claim.relations().stream().map(Relation::label);
  }

  private static String code(Word word) {
    return word.isEmpty() ? "empty" : "`" + word + "`";
  }
}
