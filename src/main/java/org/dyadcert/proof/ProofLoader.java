package org.dyadcert.proof;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;

/**
 * Loads a certificate that the checker has accepted, step for step, for reports and exports. It
 * validates nothing. A lemma's label is its name in the file.
 */
public final class ProofLoader {
  private static final int[] NO_INDICES = {};

  /** The values of any one JSON object of a certificate. */
  private static final class Fields {
    String name = "";
    String left = "";
    String right = "";
    String word = "";
    String halved = "";
    int size;
    boolean onCircuits;
    Angle phase = Angle.ZERO;
    Optional<List<Integer>> measured = Optional.empty();
    List<Integer> ancillas = List.of();
    List<Integer> permutation = List.of();
    Map<String, String> about = Map.of();
    List<WrittenStep> steps = List.of();
    Fields statement = this;
  }

  /** A step whose lemma may not have been read yet. */
  private static final class WrittenStep {
    String key = "";
    String text = "";
    int at;
    int to;
    int[] with = NO_INDICES;
    int[][] on = {};
    boolean reverse;
  }

  private final JsonFactory factory;
  private final JsonParser parser;
  private final Budget budget;
  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, CircuitLemma> circuitLemmas = new HashMap<>();

  private ProofLoader(JsonFactory factory, JsonParser parser, Budget budget) {
    this.factory = factory;
    this.parser = parser;
    this.budget = budget;
    for (Relation relation : Relation.values()) {
      rules.put(relation.label(), relation);
    }
  }

  /** Reads plain JSON, not gzip. */
  public static Proof read(InputStream json, Budget budget) throws IOException {
    StreamReadConstraints asChecked =
        StreamReadConstraints.builder()
            .maxStringLength(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(asChecked).build();
    try (JsonParser parser = factory.createParser(json)) {
      parser.nextToken();
      return new ProofLoader(factory, parser, budget).proof();
    }
  }

  private Proof proof() throws IOException {
    Fields top = fields();
    Fields claim = top.statement;
    if (!claim.onCircuits) {
      return new Proof.OfWords(wordLemma("claim", top));
    }
    return new Proof.OfCircuits(
        Circuit.parse(claim.size, claim.left),
        Circuit.parse(claim.size, claim.right),
        new Relaxation(
            claim.ancillas,
            claim.measured,
            claim.permutation,
            false,
            claim.phase,
            Relaxation.Phases.FIXED),
        circuitSteps(top.steps));
  }

  private Fields fields() throws IOException {
    Fields fields = new Fields();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      fields.onCircuits |= key.equals("wires");
      switch (key) {
        case "name" -> fields.name = parser.getText();
        case "left" -> fields.left = parser.getText();
        case "right" -> fields.right = parser.getText();
        case "word" -> fields.word = parser.getText();
        case "n", "wires" -> fields.size = parser.getIntValue();
        case "halved" -> fields.halved = parser.getText();
        case "sign" -> fields.phase = parser.getIntValue() < 0 ? Angle.PI : Angle.ZERO;
        case "phase" -> fields.phase = Angle.parse(parser.getText());
        case "measured" -> fields.measured = Optional.of(integers());
        case "ancillas" -> fields.ancillas = integers();
        case "permutation" -> fields.permutation = integers();
        case "about" -> fields.about = about();
        case "claim" -> fields.statement = fields();
        case "steps" -> fields.steps = steps();
        case "lemmas" -> {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            addLemma(fields());
          }
        }
        default -> parser.skipChildren();
      }
    }
    return fields;
  }

  private List<WrittenStep> steps() throws IOException {
    List<WrittenStep> steps = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      WrittenStep step = new WrittenStep();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        switch (key) {
          case "at", "move" -> step.at = parser.getIntValue();
          case "to" -> step.to = parser.getIntValue();
          case "with" -> step.with = indices();
          case "on" -> step.on = sets();
          case "reverse" -> step.reverse = parser.getBooleanValue();
          default -> {
            step.key = key;
            step.text = parser.getText();
          }
        }
      }
      steps.add(step);
    }
    return steps;
  }

  private List<Integer> integers() throws IOException {
    List<Integer> numbers = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      numbers.add(parser.getIntValue());
    }
    return numbers;
  }

  private int[] indices() throws IOException {
    return integers().stream().mapToInt(Integer::intValue).toArray();
  }

  private int[][] sets() throws IOException {
    List<int[]> sets = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      sets.add(indices());
    }
    return sets.toArray(new int[0][]);
  }

  /** A note that is not a string is kept as its JSON text. */
  private Map<String, String> about() throws IOException {
    Map<String, String> notes = new TreeMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (parser.nextToken().isScalarValue()) {
        notes.put(key, parser.getText());
      } else {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = factory.createGenerator(text)) {
          copy.copyCurrentStructure(parser);
        }
        notes.put(key, text.toString());
      }
    }
    return notes;
  }

  private void addLemma(Fields lemma) {
    if (!lemma.onCircuits) {
      rules.put(lemma.name, wordLemma(lemma.name, lemma));
      return;
    }
    Circuit left = Circuit.parse(lemma.size, lemma.left);
    Circuit right = Circuit.parse(lemma.size, lemma.right);
    CircuitLemma halved = circuitLemmas.get(lemma.halved);
    circuitLemmas.put(
        lemma.name,
        halved != null
            ? CircuitLemma.byHalving(lemma.name, left, right, halved)
            : rules.get(lemma.word) instanceof Lemma word
                ? CircuitLemma.byWords(lemma.name, left, right, word)
                : CircuitLemma.bySteps(lemma.name, left, right, circuitSteps(lemma.steps)));
  }

  private Lemma wordLemma(String name, Fields fields) {
    Derivation derivation =
        Derivation.verbatim(fields.statement.size, Word.parse(fields.statement.left), budget);
    for (WrittenStep step : fields.steps) {
      derivation.perform(
          step.key.isEmpty()
              ? new Step.Move(step.at, step.to)
              : new Step.Rewrite(
                  Objects.requireNonNull(rules.get(step.text)), step.at, step.with, step.reverse));
    }
    return derivation.toLemma(name).withAbout(fields.about);
  }

  private List<CircuitStep> circuitSteps(List<WrittenStep> written) {
    List<CircuitStep> steps = new ArrayList<>(written.size());
    for (WrittenStep step : written) {
      budget.spendStep();
      steps.add(
          switch (step.key) {
            case "" -> new CircuitStep.Move(step.at, step.to);
            case "by" ->
                new CircuitStep.Rewrite(
                    Objects.requireNonNull(circuitLemmas.get(step.text)),
                    step.at,
                    step.on,
                    step.reverse);
            default ->
                new CircuitStep.Idle(Gate.parse(step.text), step.at, step.key.equals("insert"));
          });
    }
    return steps;
  }
}
