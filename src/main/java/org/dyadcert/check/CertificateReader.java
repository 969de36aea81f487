package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.BAD_LEMMA_NAME;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_FORMAT;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_RULE;
import static org.dyadcert.check.Rejection.Reason.WRONG_RELATIONS_USED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate and replays it in one pass. Key order is free, so steps that come before
 * their statement wait in a list. In the usual order no step is kept.
 */
final class CertificateReader {
  static final int MAX_LENGTH = 16_000_000;

  private static final String WORD_FORMAT = "dyadcert/1";
  private static final String CIRCUIT_FORMAT = "dyadcert-circuit/1";

  /** The values of one JSON object: the top level, the claim or a lemma. */
  private static final class Fields {
    final Set<String> keys = new TreeSet<>();
    String name = "", format = "", left = "", right = "", word = "";
    int size, sign = 1;
    List<Integer> ancillas = List.of(), permutation = List.of();
    List<String> relationsUsed = new ArrayList<>();
    List<Step> waiting = new ArrayList<>();

    /** For the top level its claim, and otherwise this object. */
    Fields statement = this;

    @Nullable Replay<?> replay;

    Claim claim() {
      return keys.contains("n")
          ? new Claim.Words(size, left, right)
          : new Claim.Circuits(size, left, right, ancillas, permutation, sign);
    }
  }

  /** The keys that an object of each sort may have. */
  private static final List<String> TOP =
      List.of("format", "claim", "relationsUsed", "lemmas", "steps", "about");

  private static final List<String> CLAIM =
      List.of("n", "wires", "left", "right", "ancillas", "permutation", "sign");
  private static final List<String> LEMMA =
      List.of("name", "n", "wires", "left", "right", "steps", "word", "about");

  private final Json json;
  private final Map<String, Replay<?>> lemmas = new HashMap<>();
  private boolean hasCircuitLemma;
  long stepCount;
  List<String> relationsUsed = List.of();

  CertificateReader(Json json) {
    this.json = json;
  }

  int lemmaCount() {
    return lemmas.size();
  }

  /** Returns the claim, if the certificate proves it. */
  Claim readAndReplay() throws IOException, RejectedException {
    Fields top = new Fields();
    read(top, TOP);
    requireKeys(top, List.of("format", "claim", "relationsUsed", "lemmas", "steps"), "about");
    Claim claim = top.statement.claim();
    boolean onWords = claim instanceof Claim.Words;
    if (onWords != top.format.equals(WORD_FORMAT) || (onWords && hasCircuitLemma)) {
      String expected =
          "only words in " + WORD_FORMAT + ", and circuits claimed in " + CIRCUIT_FORMAT;
      throw new RejectedException(UNKNOWN_FORMAT, expected, "the other kind in " + top.format);
    }
    relationsUsed = Relations.names(finish(top).relationsUsed);
    if (!relationsUsed.equals(top.relationsUsed)) {
      throw new RejectedException(WRONG_RELATIONS_USED, relationsUsed, top.relationsUsed);
    }
    return claim;
  }

  private void read(Fields fields, List<String> known) throws IOException, RejectedException {
    json.object();
    for (String key = json.nextKey(); !key.isEmpty(); key = json.nextKey()) {
      if (!known.contains(key)) {
        throw json.malformed("one of the keys " + known, "the unknown key \"" + key + '"');
      }
      if (!fields.keys.add(key)) {
        throw json.malformed("no duplicate key", key);
      }
      switch (key) {
        case "format" -> fields.format = readFormat();
        case "name" -> fields.name = json.string();
        case "left" -> fields.left = json.string();
        case "right" -> fields.right = json.string();
        case "word" -> fields.word = json.string();
        case "n", "wires" -> fields.size = json.integer();
        case "sign" -> fields.sign = json.integer();
        case "ancillas" -> fields.ancillas = boxed(json.integers());
        case "permutation" -> fields.permutation = boxed(json.integers());
        case "claim" -> fields.statement = readClaim();
        case "steps" -> readSteps(fields);
        case "relationsUsed" -> {
          json.array();
          while (json.nextElement()) {
            fields.relationsUsed.add(json.string());
            json.require(fields.relationsUsed.size() < Json.MAX_LIST, "at most 25 relations");
          }
        }
        case "lemmas" -> {
          json.array();
          while (json.nextElement()) {
            readLemma();
          }
        }
        default -> {
          json.object(); // "about", which is never trusted
          json.skip();
        }
      }
    }
  }

  private String readFormat() throws IOException, RejectedException {
    String format = json.string();
    if (!format.equals(WORD_FORMAT) && !format.equals(CIRCUIT_FORMAT)) {
      throw new RejectedException(UNKNOWN_FORMAT, WORD_FORMAT + " or " + CIRCUIT_FORMAT, format);
    }
    return format;
  }

  private Fields readClaim() throws IOException, RejectedException {
    Fields claim = new Fields();
    read(claim, CLAIM);
    if (claim.keys.contains("wires")) {
      requireKeys(claim, List.of("wires", "left", "right"), "ancillas", "permutation", "sign");
    } else {
      requireKeys(claim, List.of("n", "left", "right"));
    }
    return claim;
  }

  private void readLemma() throws IOException, RejectedException {
    Fields lemma = new Fields();
    try {
      read(lemma, LEMMA);
      boolean onCircuits = lemma.keys.contains("wires");
      boolean lowered = onCircuits && lemma.keys.contains("word");
      requireKeys(
          lemma,
          List.of("name", onCircuits ? "wires" : "n", "left", "right", lowered ? "word" : "steps"),
          "about");
      if (lemma.name.isEmpty()
          || Relations.BY_NAME.containsKey(lemma.name)
          || lemmas.containsKey(lemma.name)) {
        throw new RejectedException(
            BAD_LEMMA_NAME, "a new name, not empty and no relation's", '"' + lemma.name + '"');
      }
      hasCircuitLemma |= onCircuits;
      lemmas.put(lemma.name, lowered ? proveByWord(lemma) : finish(lemma));
    } catch (RejectedException e) {
      throw e.inLemma(lemma.name);
    }
  }

  private CircuitReplay proveByWord(Fields lemma) throws RejectedException {
    if (!(lemmas.get(lemma.word) instanceof WordReplay words)) {
      throw new RejectedException(UNKNOWN_RULE, "an earlier word lemma", lemma.word);
    }
    CircuitReplay circuits = (CircuitReplay) start(lemma);
    Lowering.require(circuits, words);
    circuits.relationsUsed = words.relationsUsed;
    return circuits;
  }

  private void readSteps(Fields fields) throws IOException, RejectedException {
    Set<String> keys = fields.keys;
    // Duplicate and stray keys are rejected, so nothing that follows can change the statement.
    if (keys.containsAll(List.of("claim", "lemmas"))
        || (keys.containsAll(List.of("name", "left", "right"))
            && keys.contains("n") != keys.contains("wires"))) {
      fields.replay = start(fields.statement);
    }
    json.array();
    while (json.nextElement()) {
      Step step = StepReader.read(json);
      if (fields.replay == null) {
        fields.waiting.add(step);
      } else {
        perform(fields.replay, step);
      }
    }
  }

  private Replay<?> start(Fields statement) throws RejectedException {
    return statement.claim() instanceof Claim.Circuits circuits
        ? new CircuitReplay(circuits, lemmas)
        : new WordReplay(statement.size, statement.left, statement.right, lemmas);
  }

  private void perform(Replay<?> replay, Step step) throws TooLargeException, RejectedException {
    stepCount++;
    replay.perform(step);
    if (replay.tape.size() > MAX_LENGTH) {
      throw new TooLargeException("a word or circuit longer than " + MAX_LENGTH);
    }
  }

  private Replay<?> finish(Fields fields) throws TooLargeException, RejectedException {
    Replay<?> replay = fields.replay == null ? start(fields.statement) : fields.replay;
    for (Step step : fields.waiting) {
      perform(replay, step);
    }
    replay.finish();
    return replay;
  }

  private void requireKeys(Fields fields, List<String> required, String... optional)
      throws RejectedException {
    Set<String> keys = new TreeSet<>(fields.keys);
    keys.removeAll(List.of(optional));
    if (keys.size() != required.size() || !keys.containsAll(required)) {
      throw json.malformed(
          "the keys " + required + " in the object that ends", fields.keys.toString());
    }
  }

  private static List<Integer> boxed(int[] numbers) {
    List<Integer> list = new ArrayList<>();
    for (int number : numbers) {
      list.add(number);
    }
    return list;
  }
}
