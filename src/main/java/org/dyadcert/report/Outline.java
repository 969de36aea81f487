package org.dyadcert.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.GapList;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.Mirror;
import org.jspecify.annotations.Nullable;

/**
 * A proof as text, in one shape for words and circuits: its statements, and their steps as edits.
 */
public final class Outline {
  /**
   * One step.
   *
   * @param rule the name of a relation or lemma, or move, drop or insert
   * @param detail its indices or wires, and its direction
   * @param to for a move, where the item goes; otherwise -1
   * @param cited the statement that it cites, if any
   */
  record Edit(
      String rule,
      String detail,
      int at,
      int to,
      List<String> removed,
      List<String> added,
      @Nullable Statement cited) {
    void applyTo(GapList<String> items) {
      if (to >= 0) {
        items.move(at, to);
      } else {
        items.replace(at, removed, added, rule);
      }
    }
  }

  /** The claim, a lemma, or a relation of the tables, which has no steps. */
  static final class Statement {
    final String name;
    final String kind;
    final int size;
    final List<String> left;
    final List<String> right;
    final Map<String, String> about;

    /** Each edit is spelled out only when it is asked for. */
    List<Edit> edits = List.of();

    /** For a circuit lemma, the word lemma that proves it. */
    @Nullable Statement lowered;

    /** The kind is "words", "circuits" or "relation". */
    Statement(
        String name,
        String kind,
        int size,
        List<?> left,
        List<?> right,
        Map<String, String> about) {
      this.name = name;
      this.kind = kind;
      this.size = size;
      this.left = strings(left);
      this.right = strings(right);
      this.about = about;
    }
  }

  private static final List<String> VARIABLES =
      List.of(
          "a b",
          "a",
          "a b c d",
          "a b c d",
          "a b c",
          "a b c d e f",
          "a b",
          "a b c d e",
          "a b c d e f g h",
          "a a' b",
          "a b b'",
          "a b",
          "a a' b c d",
          "a b b' c d",
          "a b c c' d",
          "a b c d d'",
          "a b c d",
          "a b c d",
          "a b c d",
          "a b c d e f",
          "a b c d e f g h");

  final Proof proof;
  final Statement claim;

  /** The relations, and then each lemma after those that it cites. */
  final List<Statement> rules = new ArrayList<>();

  private final IdentityHashMap<Object, Statement> statements = new IdentityHashMap<>();

  public Outline(Proof proof) {
    this.proof = proof;
    Iterator<String> variables = VARIABLES.iterator();
    for (Relation relation : Relation.values()) {
      add(relation, relation(relation, variables.hasNext() ? variables.next() : "1 2 3 4"));
    }
    LemmaOrder order = LemmaOrder.of(proof);
    order.wordLemmas().forEach(lemma -> add(lemma, words(lemma.label(), lemma)));
    for (CircuitLemma lemma : order.circuitLemmas()) {
      Statement statement = circuits(lemma.label(), lemma.left(), lemma.right(), lemma.steps());
      statement.lowered = lemma.word().map(statements::get).orElse(null);
      add(lemma, statement);
    }
    if (proof instanceof Proof.OfCircuits whole) {
      List<Gate> start = new ArrayList<>(whole.left().gates());
      start.addAll(whole.relaxation().suffix());
      claim =
          circuits(
              "the claim", new Circuit(whole.left().wires(), start), whole.right(), whole.steps());
    } else {
      claim = words("the claim", ((Proof.OfWords) proof).claim());
    }
  }

  private void add(Object rule, Statement statement) {
    rules.add(statement);
    statements.put(rule, statement);
  }

  private static Statement relation(Relation relation, String variables) {
    if (relation == Relation.R7D) {
      return new Statement(
          "7d",
          "relation",
          0,
          List.of("IH X[a,a+1] IH"),
          List.of("(-1)[a+1] for odd a, and X[a,a+1] K[a-1,a,a+1,a+2] for even a"),
          Map.of());
    }
    String[] names = variables.split(" ", -1);
    Function<Word, List<String>> spelled =
        side ->
            strings(side.letters()).stream()
                .map(
                    letter ->
                        Pattern.compile("(?<=[\\[,])\\d")
                            .matcher(letter)
                            .replaceAll(digit -> names[Integer.parseInt(digit.group()) - 1]))
                .toList();
    int[] with = Mirror.identity(relation.arity());
    return new Statement(
        relation.label(),
        "relation",
        0,
        spelled.apply(relation.left(with)),
        spelled.apply(relation.right(with)),
        Map.of());
  }

  private Statement words(String name, Lemma lemma) {
    Statement statement =
        new Statement(
            name,
            "words",
            lemma.n(),
            lemma.left().letters(),
            lemma.right().letters(),
            lemma.about());
    statement.edits = lazily(lemma.steps(), this::wordEdit);
    return statement;
  }

  private Statement circuits(String name, Circuit left, Circuit right, List<CircuitStep> steps) {
    Statement statement =
        new Statement(name, "circuits", left.wires(), left.gates(), right.gates(), Map.of());
    statement.edits = lazily(steps, this::circuitEdit);
    return statement;
  }

  private Edit wordEdit(Step any) {
    if (any instanceof Step.Move move) {
      return move(move.from(), move.to());
    }
    Step.Rewrite step = (Step.Rewrite) any;
    String detail = step.with().length == 0 ? "" : "with " + Arrays.toString(step.with());
    return rewrite(
        step.rule(),
        detail,
        step.at(),
        step.rule().left(step.with()).letters(),
        step.rule().right(step.with()).letters(),
        step.reverse());
  }

  private Edit circuitEdit(CircuitStep any) {
    if (any instanceof CircuitStep.Move move) {
      return move(move.from(), move.to());
    } else if (any instanceof CircuitStep.Idle idle) {
      List<String> gate = List.of(idle.gate().toString());
      return new Edit(
          idle.insert() ? "insert" : "drop",
          "under a clean ancilla",
          idle.at(),
          -1,
          idle.insert() ? List.of() : gate,
          idle.insert() ? gate : List.of(),
          null);
    }
    CircuitStep.Rewrite step = (CircuitStep.Rewrite) any;
    Function<Circuit, List<Gate>> placed =
        side -> side.gates().stream().map(gate -> gate.under(step.wires())).toList();
    return rewrite(
        step.lemma(),
        "on " + Arrays.deepToString(step.wires()),
        step.at(),
        placed.apply(step.lemma().left()),
        placed.apply(step.lemma().right()),
        step.reverse());
  }

  private static Edit move(int from, int to) {
    return new Edit("move", "to " + to, from, to, List.of(), List.of(), null);
  }

  private Edit rewrite(
      Object rule, String detail, int at, List<?> left, List<?> right, boolean reverse) {
    Statement cited = Objects.requireNonNull(statements.get(rule));
    return new Edit(
        cited.name,
        (detail + (reverse ? " backwards" : "")).strip(),
        at,
        -1,
        strings(reverse ? right : left),
        strings(reverse ? left : right),
        cited);
  }

  private static List<String> strings(List<?> items) {
    return items.stream().map(Object::toString).toList();
  }

  private static <S> List<Edit> lazily(List<S> steps, Function<S, Edit> spelling) {
    return new AbstractList<>() {
      @Override
      public Edit get(int index) {
        return spelling.apply(steps.get(index));
      }

      @Override
      public int size() {
        return steps.size();
      }
    };
  }
}
