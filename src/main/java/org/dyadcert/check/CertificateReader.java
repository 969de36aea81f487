package org.dyadcert.check;

import static com.fasterxml.jackson.core.JsonToken.START_OBJECT;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.BAD_LEMMA_NAME;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_FORMAT;
import static org.dyadcert.check.Rejection.Reason.WRONG_RELATIONS_USED;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads a certificate and replays it in one pass. Key order is free, so steps that come before
 * their statement wait in a list. In the usual order no step is kept.
 */
final class CertificateReader {
  static final String WORDS = "dyadcert/1", CIRCUITS = "dyadcert-circuit/1";
  private static final String VERSION_2 = "dyadcert-circuit/2";

  final Map<String, Replay> lemmas = new HashMap<>();
  final List<String> relationsUsed = new ArrayList<>();
  long stepCount;

  private final Json json;
  private final Fields top = new Fields(), claim = new Fields();
  private String format = "";

  /** Those that can hold what has been read. The file may name its format last. */
  private final List<String> formats = new ArrayList<>(List.of(WORDS, CIRCUITS, VERSION_2));

  // Millions of steps share their keys and rules. Keys are listed with the forms that they fit.
  private final Map<List<Object>, List<String>> fitted = new HashMap<>();
  private final Map<String, String> rules = new HashMap<>();

  CertificateReader(Json json) {
    this.json = json;
  }

  /** Returns the claim, if the certificate proves it. */
  Claim readAndReplay() throws IOException, RejectedException {
    json.parser().nextToken();
    read(top, Fields.CERTIFICATE);
    json.require(json.parser().nextToken() == null, "the end of the file");
    int bits = claim.catchUp(lemmas).finish().relationsUsed;
    Stream<Axiom> reached = Stream.of(Axiom.values()).filter(row -> (row.bit & bits) != 0);
    List<String> used = reached.map(row -> row.label).toList();
    formats.removeAll(claim.has("n") ? List.of(CIRCUITS, VERSION_2) : List.of());
    need(formats.contains(format), UNKNOWN_FORMAT, "one that holds all this: %s", formats, format);
    need(used.equals(relationsUsed), WRONG_RELATIONS_USED, "%s", used, relationsUsed);
    return claim.asClaim(format);
  }

  /** A key that does not belong in this object is rejected at the object's end. */
  private <T extends Step> T read(T object, String forms) throws IOException, RejectedException {
    JsonParser parser = json.require(json.parser().hasToken(START_OBJECT), "an object");
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      json.require(!object.has(key), "no duplicate key").nextToken();
      object.keys.add(key);
      readStepValue(key, object);
    }
    List<String> seen = fitted.putIfAbsent(List.of(forms, object.keys), object.keys);
    if (seen == null && Stream.of(forms.split("; ", -1)).noneMatch(object::fits)) {
      throw json.malformed("the keys " + forms, object.keys);
    }
    object.keys = seen == null ? object.keys : seen;
    return object;
  }

  /** Nearly all of a certificate is steps, so their keys have a short path of their own. */
  private void readStepValue(String key, Step object) throws IOException, RejectedException {
    switch (key) {
      case "by" -> object.by = json.string();
      case "at", "move" -> object.at = json.integer();
      case "to" -> object.to = json.integer();
      case "with" -> object.with = json.integers();
      case "on" -> object.on = json.sets();
      case "reverse" -> object.reverse = json.bool();
      case "drop", "insert" -> object.gate = terms();
      default -> readOtherValue(key, object instanceof Fields fields ? fields : new Fields());
    }
  }

  private void readOtherValue(String key, Fields object) throws IOException, RejectedException {
    switch (key) {
      case "name" -> object.name = json.string();
      case "n" -> object.size = json.integer();
      case "wires" -> object.size = onlyIn(CIRCUITS, VERSION_2).integer();
      case "left" -> object.left = terms();
      case "right" -> object.right = terms();
      case "word" -> object.by = json.string();
      case "halved" -> object.by = onlyIn(VERSION_2).string();
      case "ancillas" -> object.ancillas = json.integers();
      case "permutation" -> object.permutation = json.integers();
      case "sign" -> object.sign = onlyIn(CIRCUITS).integer();
      case "phase" -> object.phase = onlyIn(VERSION_2).string();
      case "scratch" -> object.scratch = onlyIn(VERSION_2).integer();
      case "measured" -> object.measured = onlyIn(VERSION_2).integers();
      case "about" -> json.skip(false);
      case "claim" -> read(claim, Fields.CLAIM);
      case "steps" -> readSteps(object == top ? claim : object);
      case "relationsUsed", "lemmas" -> {
        for (long i = 0; json.hasElement(i); i++) {
          if (key.equals("lemmas")) {
            readLemma(new Fields());
          } else {
            relationsUsed.add(json.string());
          }
        }
      }
      case "format" -> {
        format = json.string();
        need(formats.contains(format), UNKNOWN_FORMAT, "one of %s", formats, format);
      }
      default -> throw json.malformed("a key of the format", key);
    }
  }

  /** Notes that only these formats have the value that is about to be read. */
  private Json onlyIn(String... allowed) {
    formats.retainAll(List.of(allowed));
    return json;
  }

  private String terms() throws IOException, RejectedException {
    return (json.string().contains("p(") ? onlyIn(VERSION_2) : json).string();
  }

  private void readLemma(Fields lemma) throws IOException, RejectedException {
    try {
      Replay proved = read(lemma, Fields.LEMMA).catchUp(lemmas).finish();
      boolean free = !lemma.name.isEmpty() && !Axiom.BY_LABEL.containsKey(lemma.name);
      free = free && lemmas.putIfAbsent(lemma.name, proved) == null;
      need(free, BAD_LEMMA_NAME, "a new name, not empty and no relation's", '"' + lemma.name + '"');
    } catch (RejectedException e) {
      throw e.at(lemma.name, e.rejection().step(), e.rejection().rule(), e.rejection().position());
    }
  }

  private void readSteps(Fields statement) throws IOException, RejectedException {
    // Duplicate and stray keys are rejected, so only a lemma's "scratch" could still change it.
    boolean stated = statement.has("left") && statement.has("right");
    boolean bounded = statement.has("scratch") || format.equals(CIRCUITS);
    boolean sized = statement.has("n") || (statement.has("wires") && bounded);
    boolean ready = stated && (statement == claim ? top.has("lemmas") : sized);
    Replay replay = ready ? statement.catchUp(lemmas) : null;
    for (long i = 0; json.hasElement(i); i++, stepCount++) {
      Step step = read(new Step(), Fields.STEP);
      if (replay != null) {
        replay.perform(step);
      } else {
        step.by = rules.computeIfAbsent(step.by, name -> name);
        statement.waiting.add(step);
      }
    }
  }
}
