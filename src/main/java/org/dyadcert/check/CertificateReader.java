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
import java.util.Optional;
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
  private static final String GENERAL_FORMAT = "dyadcert-circuit/2";
  private static final int MAX_SCRATCH = 16_000_000;

  /** The values of one JSON object: the top level, the claim or a lemma. */
  private static final class Fields {
    final Set<String> keys = new TreeSet<>();
    String name = "", format = "", left = "", right = "", word = "", phase = "0";
    int size, scratch, sign = 1;
    Optional<List<Integer>> measured = Optional.empty();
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

    Claim.GeneralCircuits general(int spare) {
      String factor = sign == -1 ? "1" : phase;
      return new Claim.GeneralCircuits(
          size, left, right, ancillas, permutation, factor, spare, measured);
    }
  }

  /** The keys that an object of each sort may have. */
  private static final List<String> TOP =
      List.of("format", "claim", "relationsUsed", "lemmas", "steps", "about");

  private static final List<String> CLAIM =
      List.of(
          "n",
          "wires",
          "left",
          "right",
          "ancillas",
          "permutation",
          "sign",
          "phase",
          "scratch",
          "measured");
  private static final List<String> LEMMA =
      List.of("name", "n", "wires", "left", "right", "steps", "word", "halved", "scratch", "about");

  private final Json json;
  private final Map<String, Replay<?>> lemmas = new HashMap<>();
  private final Fields top = new Fields();
  private boolean hasCircuitLemma;
  private String ofVersionTwo = "";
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
    if (top.format.equals(GENERAL_FORMAT)) {
      claim = top.statement.general(top.statement.scratch);
      RejectedException.need(
          !top.statement.keys.contains("sign"),
          UNKNOWN_FORMAT,
          "\"phase\" in %s",
          top.format,
          "\"sign\"");
    } else {
      RejectedException.need(
          ofVersionTwo.isEmpty(),
          UNKNOWN_FORMAT,
          "nothing of version 2 in %s",
          top.format,
          ofVersionTwo);
    }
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
      if (List.of("phase", "scratch", "measured", "halved").contains(key)) {
        ofVersionTwo = '"' + key + '"';
      }
      switch (key) {
        case "phase" -> fields.phase = json.string();
        case "scratch" -> fields.scratch = json.integer();
        case "measured" -> fields.measured = Optional.of(boxed(json.integers()));
        case "format" -> fields.format = readFormat();
        case "name" -> fields.name = json.string();
        case "left" -> fields.left = json.string();
        case "right" -> fields.right = json.string();
        case "word", "halved" -> fields.word = json.string();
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
    if (!format.equals(WORD_FORMAT)
        && !format.equals(CIRCUIT_FORMAT)
        && !format.equals(GENERAL_FORMAT)) {
      throw new RejectedException(
          UNKNOWN_FORMAT, WORD_FORMAT + ", " + CIRCUIT_FORMAT + " or " + GENERAL_FORMAT, format);
    }
    return format;
  }

  private Fields readClaim() throws IOException, RejectedException {
    Fields claim = new Fields();
    read(claim, CLAIM);
    if (claim.keys.contains("wires")) {
      requireKeys(
          claim,
          List.of("wires", "left", "right"),
          "ancillas",
          "permutation",
          "sign",
          "phase",
          "scratch",
          "measured");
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
      String by = lemma.keys.contains("word") ? "word" : "halved";
      boolean lowered = onCircuits && lemma.keys.contains(by);
      requireKeys(
          lemma,
          List.of("name", onCircuits ? "wires" : "n", "left", "right", lowered ? by : "steps"),
          "about",
          onCircuits && !lowered ? "scratch" : "about");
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
    if (lemma.keys.contains("halved")) {
      if (!(lemmas.get(lemma.word) instanceof CircuitReplay halves)) {
        throw new RejectedException(UNKNOWN_RULE, "an earlier circuit lemma", lemma.word);
      }
      CircuitReplay whole = (CircuitReplay) start(lemma, 0);
      Halving.require(whole, halves);
      whole.relationsUsed = halves.relationsUsed;
      return whole;
    }
    if (!(lemmas.get(lemma.word) instanceof WordReplay words)) {
      throw new RejectedException(UNKNOWN_RULE, "an earlier word lemma", lemma.word);
    }
    CircuitReplay circuits = (CircuitReplay) start(lemma, 0);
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
      // A lemma's "scratch" may still follow. The wires that were used are compared with it then.
      boolean open =
          fields != top && !keys.contains("scratch") && !top.format.equals(CIRCUIT_FORMAT);
      fields.replay = start(fields.statement, open ? MAX_SCRATCH : fields.statement.scratch);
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

  private Replay<?> start(Fields statement, int scratch) throws RejectedException {
    RejectedException.need(
        Math.abs(statement.sign) == 1,
        Rejection.Reason.OUT_OF_RANGE,
        "the sign 1 or -1",
        statement.sign);
    return statement.claim() instanceof Claim.Circuits
        ? new CircuitReplay(statement.general(scratch), lemmas)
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
    int scratch = fields.statement.scratch;
    if (scratch > MAX_SCRATCH) {
      throw new TooLargeException("more than " + MAX_SCRATCH + " scratch wires");
    }
    Replay<?> replay = fields.replay == null ? start(fields.statement, scratch) : fields.replay;
    for (Step step : fields.waiting) {
      perform(replay, step);
    }
    if (replay instanceof CircuitReplay circuits) {
      RejectedException.need(
          circuits.scratchUsed <= scratch,
          Rejection.Reason.OUT_OF_RANGE,
          "a \"scratch\" of %s or more",
          circuits.scratchUsed,
          scratch);
      ofVersionTwo = circuits.sawPhaseGate ? "a phase gate" : ofVersionTwo;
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
