package org.dyadcert.check;

import static org.dyadcert.check.Fields.CIRCUITS;
import static org.dyadcert.check.Fields.FORMATS;
import static org.dyadcert.check.Fields.WORDS;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.BAD_LEMMA_NAME;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_FORMAT;
import static org.dyadcert.check.Rejection.Reason.WRONG_RELATIONS_USED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a certificate and replays it in one pass. Key order is free, so steps that come before
 * their statement wait in a list. In the usual order no step is kept.
 */
final class CertificateReader {
  final Fields top = new Fields(Shape.CERTIFICATE);
  final Map<String, Replay<?>> lemmas = new HashMap<>();
  long stepCount;

  private final Fields claim = new Fields(Shape.CLAIM);

  /** Those that can hold what has been read. The file may name its format last. */
  private final List<String> formats = new ArrayList<>(FORMATS);

  /** Returns the claim, if the certificate proves it. */
  Claim readAndReplay(Json json) throws IOException, RejectedException {
    List<String> used = Relations.names(readProof(json, top, claim).relationsUsed);
    formats.retainAll(
        claim.has("n") ? List.of(WORDS) : claim.has("sign") ? List.of(CIRCUITS) : FORMATS);
    String expected = "a format with all the keys and gates that the file uses, one of %s";
    need(formats.contains(top.format), UNKNOWN_FORMAT, expected, formats, top.format);
    need(used.equals(top.relationsUsed), WRONG_RELATIONS_USED, "%s", used, top.relationsUsed);
    return claim.asClaim(top.format);
  }

  private void readLemma(Json json) throws IOException, RejectedException {
    Fields lemma = new Fields(Shape.LEMMA);
    try {
      Replay<?> proved = readProof(json, lemma, lemma);
      boolean free = !lemma.name.isEmpty() && !Relations.BY_NAME.containsKey(lemma.name);
      free = free && lemmas.putIfAbsent(lemma.name, proved) == null;
      need(free, BAD_LEMMA_NAME, "a new name, not empty and no relation's", '"' + lemma.name + '"');
    } catch (RejectedException e) {
      throw e.at(lemma.name, e.rejection().step(), e.rejection().rule(), e.rejection().position());
    }
  }

  /** Reads the whole certificate or one lemma, and returns only once its statement is proved. */
  private Replay<?> readProof(Json json, Fields fields, Fields statement)
      throws IOException, RejectedException {
    Replay<?> replay = null;
    List<Fields> waiting = new ArrayList<>();
    for (String key = fields.read(json); !key.isEmpty(); key = fields.read(json)) {
      if (key.equals("claim")) {
        claim.read(json);
      } else if (key.equals("lemmas")) {
        for (long i = 0; json.hasElement(i, Long.MAX_VALUE); i++) {
          readLemma(json);
        }
      } else {
        // Duplicate and stray keys are rejected, so nothing that follows can change the statement.
        boolean stated = statement.has("left") && statement.has("right");
        stated &= statement.has("n") != statement.has("wires");
        replay = stated && (fields != top || top.has("lemmas")) ? start(statement) : null;
        readSteps(json, replay, waiting);
      }
    }
    replay = replay == null ? start(statement) : replay;
    for (Fields step : waiting) {
      replay.perform(step);
    }
    replay.finish();
    stepCount += replay.stepCount;
    if (replay instanceof CircuitReplay circuits) {
      formats.removeAll(circuits.needsVersionTwo() ? List.of(WORDS, CIRCUITS) : List.of(WORDS));
    }
    return replay;
  }

  private static void readSteps(Json json, @Nullable Replay<?> replay, List<Fields> waiting)
      throws IOException, RejectedException {
    for (long i = 0; json.hasElement(i, Long.MAX_VALUE); i++) {
      Fields step = new Fields(Shape.STEP);
      step.read(json);
      if (replay == null) {
        waiting.add(step);
      } else {
        replay.perform(step);
      }
    }
  }

  private Replay<?> start(Fields statement) throws RejectedException {
    boolean scratchMayFollow = statement != claim && !top.format.equals(CIRCUITS);
    return statement.has("n")
        ? new WordReplay(statement, lemmas)
        : new CircuitReplay(statement, lemmas, scratchMayFollow && !statement.has("scratch"));
  }
}
