package org.dyadcert.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Halving;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitLemma;
import org.dyadcert.proof.CircuitStep;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Relation;
import org.dyadcert.proof.Step;
import org.dyadcert.word.lemmas.Mirror;

/**
 * A proof as text, in one shape for words and circuits: its statements, and their steps as edits.
 */
public final class Outline {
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

  /** Its left side is where the steps start: LEFT, and then the relaxation's suffix. */
  final Statement claim;

  final Relaxation relaxation;

  /** The relations, and then each lemma after those that it cites. */
  final List<Statement> rules = new ArrayList<>();

  private final IdentityHashMap<Object, Statement> statements = new IdentityHashMap<>();
  private final Budget budget;

  public Outline(Proof proof, Budget budget) {
    this.proof = proof;
    this.budget = budget;
    this.relaxation =
        proof instanceof Proof.OfCircuits circuits ? circuits.relaxation() : Relaxation.NONE;
    Iterator<String> variables = VARIABLES.iterator();
    for (Relation relation : Relation.values()) {
      add(relation, relation(relation, variables.hasNext() ? variables.next() : "1 2 3 4"));
    }
    LemmaOrder order = LemmaOrder.of(proof);
    order.wordLemmas().forEach(lemma -> add(lemma, words(lemma.label(), lemma)));
    order.circuitLemmas().forEach(lemma -> add(lemma, circuitLemma(lemma)));
    if (proof instanceof Proof.OfCircuits whole) {
      List<Gate> gates = Circuit.concat(whole.left().gates(), relaxation.suffix());
      Circuit start = new Circuit(whole.left().wires(), gates);
      claim = circuits("the claim", start, whole.right(), whole.steps(), relaxation);
    } else {
      claim = words("the claim", ((Proof.OfWords) proof).claim());
    }
  }

  /** The statement of a relation or a lemma. */
  Statement statementOf(Object rule) {
    return Objects.requireNonNull(statements.get(rule));
  }

  /** What a reader must know before the claim's steps, a sentence each. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (relaxation.measured().isPresent()) {
      remarks.add(
          "This is no equality of operators: only the outcomes on the measured wires are compared.");
    }
    if (!relaxation.suffix().isEmpty()) {
      String swaps = relaxation.permutation().isEmpty() ? "" : "the permutation's swaps";
      String phase = relaxation.phase().isZero() ? "" : "the global phase";
      remarks.add(
          "The steps start from the left side, followed by "
              + swaps
              + (swaps.isEmpty() || phase.isEmpty() ? "" : " and ")
              + phase
              + ".");
    }
    return remarks;
  }

  private void add(Object rule, Statement statement) {
    rules.add(statement);
    statements.put(rule, statement);
  }

  private static Statement relation(Relation relation, String variables) {
    if (relation == Relation.R7D) {
      return new Statement(
          "7d",
          Statement.Kind.RELATION,
          0,
          List.of("IH X[a,a+1] IH"),
          List.of("(-1)[a+1] for odd a, and X[a,a+1] K[a-1,a,a+1,a+2] for even a"));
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
        Statement.Kind.RELATION,
        0,
        spelled.apply(relation.left(with)),
        spelled.apply(relation.right(with)));
  }

  private Statement words(String name, Lemma lemma) {
    Statement statement =
        new Statement(
            name,
            Statement.Kind.WORDS,
            lemma.n(),
            strings(lemma.left().letters()),
            strings(lemma.right().letters()));
    statement.about = lemma.about();
    statement.steps = lemma.steps().size();
    statement.edits = () -> lemma.steps().stream().map(this::wordEdit).iterator();
    return statement;
  }

  private Edit wordEdit(Step any) {
    if (any instanceof Step.Move move) {
      return new Edit.Move(move.from(), move.to());
    }
    Step.Rewrite step = (Step.Rewrite) any;
    return new Edit.Replace(
        step.at(),
        Edit.Change.citing(
            statementOf(step.rule()),
            step.with().length == 0 ? "" : "with " + Arrays.toString(step.with()),
            strings(step.rule().left(step.with()).letters()),
            strings(step.rule().right(step.with()).letters()),
            step.reverse()));
  }

  private Statement circuitLemma(CircuitLemma lemma) {
    Statement statement =
        circuits(lemma.label(), lemma.left(), lemma.right(), lemma.steps(), Relaxation.NONE);
    statement.lowered = lemma.word().map(this::statementOf).orElse(null);
    statement.halved = lemma.halved().map(this::statementOf).orElse(null);
    statement.halving = statement.halved == null ? Map.of() : halving(lemma);
    return statement;
  }

  private static Map<String, List<String>> halving(CircuitLemma lemma) {
    int level = Math.max(lemma.left().level(), lemma.right().level());
    Map<String, List<String>> changed = new LinkedHashMap<>();
    for (Gate gate : Circuit.concat(lemma.left().gates(), lemma.right().gates())) {
      List<Gate> image = Halving.of(new Circuit(lemma.wires(), List.of(gate)), level).gates();
      if (image.size() > 1) {
        changed.put(GateNames.of(gate), GateNames.of(image));
      }
    }
    return changed;
  }

  private Statement circuits(
      String name, Circuit left, Circuit right, List<CircuitStep> steps, Relaxation relaxed) {
    Statement statement =
        new Statement(
            name,
            Statement.Kind.CIRCUITS,
            left.wires(),
            GateNames.of(left.gates()),
            GateNames.of(right.gates()));
    statement.steps = steps.size();
    statement.scratch = CircuitStep.scratch(steps, left.wires());
    statement.edits = () -> new CircuitEdits(left, steps, relaxed, this::statementOf, budget);
    return statement;
  }

  private static List<String> strings(List<?> items) {
    return items.stream().map(Object::toString).toList();
  }
}
