package org.dyadcert.proof;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;

/**
 * Writes a proof as a certificate: statements before their steps so that the checker can stream,
 * and only ASCII, so that saving it in another code page does no harm.
 */
public final class CertificateWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  // Nearly all of a certificate is steps, so their keys are encoded once.
  private static final SerializedString BY = new SerializedString("by");
  private static final SerializedString AT = new SerializedString("at");
  private static final SerializedString WITH = new SerializedString("with");
  private static final SerializedString ON = new SerializedString("on");
  private static final SerializedString REVERSE = new SerializedString("reverse");
  private static final SerializedString MOVE = new SerializedString("move");
  private static final SerializedString TO = new SerializedString("to");
  private static final SerializedString DROP = new SerializedString("drop");
  private static final SerializedString INSERT = new SerializedString("insert");

  private final JsonGenerator json;
  private final LemmaOrder order;
  private boolean general;
  private final CertificateLayout layout = new CertificateLayout();

  private CertificateWriter(JsonGenerator json, LemmaOrder order) {
    this.json = json.setPrettyPrinter(layout);
    this.order = order;
  }

  /** Leaves the stream open. */
  public static void write(Proof proof, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new CertificateWriter(json, LemmaOrder.of(proof)).certificate(proof);
    }
  }

  public static byte[] toBytes(Proof proof) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(proof, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void certificate(Proof proof) throws IOException {
    json.writeStartObject();
    if (proof instanceof Proof.OfWords words) {
      json.writeStringField("format", "dyadcert/1");
      json.writeObjectFieldStart("claim");
      statement(words.claim());
      json.writeEndObject();
      about(words.claim().about());
      relationsAndLemmas(proof);
      wordSteps(words.claim().steps());
    } else if (proof instanceof Proof.OfCircuits circuits) {
      general = needsVersion2(circuits);
      json.writeStringField("format", general ? "dyadcert-circuit/2" : "dyadcert-circuit/1");
      json.writeObjectFieldStart("claim");
      statement(circuits.left(), circuits.right());
      relaxation(circuits.relaxation());
      if (circuits.scratch() > 0) {
        json.writeNumberField("scratch", circuits.scratch());
      }
      json.writeEndObject();
      relationsAndLemmas(proof);
      circuitSteps(circuits.steps());
    }
    json.writeEndObject();
  }

  private void statement(Lemma lemma) throws IOException {
    json.writeNumberField("n", lemma.n());
    json.writeStringField("left", lemma.left().toString());
    json.writeStringField("right", lemma.right().toString());
  }

  private void statement(Circuit left, Circuit right) throws IOException {
    json.writeNumberField("wires", left.wires());
    json.writeStringField("left", left.toString());
    json.writeStringField("right", right.toString());
  }

  /** Whatever version 1 can hold is written as version 1, for reviewers' own checkers. */
  private boolean needsVersion2(Proof.OfCircuits proof) {
    // A phase gate that comes by one step can only go by another, so it may stand in no statement.
    boolean needs =
        proof.scratch() > 0
            || proof.relaxation().phase().level() > 0
            || proof.relaxation().measured().isPresent()
            || proof.left().level() + proof.right().level() > 0
            || CircuitSteps.copyOf(proof.steps()).hasIdlePhaseGate();
    for (CircuitLemma lemma : order.circuitLemmas()) {
      needs =
          needs
              || lemma.left().level() + lemma.right().level() > 0
              || lemma.halved().isPresent()
              || lemma.scratch() > 0;
    }
    return needs;
  }

  private void relaxation(Relaxation relaxation) throws IOException {
    if (!relaxation.ancillas().isEmpty()) {
      wires("ancillas", relaxation.ancillas());
    }
    if (!relaxation.permutation().isEmpty()) {
      wires("permutation", relaxation.permutation());
    }
    if (general && !relaxation.phase().isZero()) {
      json.writeStringField("phase", relaxation.phase().toString());
    } else if (!relaxation.phase().isZero()) {
      json.writeNumberField("sign", -1);
    }
    if (relaxation.measured().isPresent()) {
      wires("measured", relaxation.measured().get());
    }
  }

  private void wires(String key, List<Integer> wires) throws IOException {
    json.writeArrayFieldStart(key);
    for (int wire : wires) {
      json.writeNumber(wire);
    }
    json.writeEndArray();
  }

  private void about(Map<String, String> notes) throws IOException {
    if (!notes.isEmpty()) {
      json.writeObjectFieldStart("about");
      for (Map.Entry<String, String> note : notes.entrySet()) {
        json.writeStringField(note.getKey(), note.getValue());
      }
      json.writeEndObject();
    }
  }

  private void relationsAndLemmas(Proof proof) throws IOException {
    json.writeArrayFieldStart("relationsUsed");
    for (Relation relation : proof.relations()) {
      json.writeString(relation.label());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("lemmas");
    for (Lemma lemma : order.wordLemmas()) {
      json.writeStartObject();
      json.writeStringField("name", order.nameOf(lemma));
      statement(lemma);
      about(lemma.about());
      wordSteps(lemma.steps());
      json.writeEndObject();
    }
    for (CircuitLemma lemma : order.circuitLemmas()) {
      json.writeStartObject();
      json.writeStringField("name", order.nameOf(lemma));
      statement(lemma.left(), lemma.right());
      if (lemma.word().isPresent()) {
        json.writeStringField("word", order.nameOf(lemma.word().get()));
      } else if (lemma.halved().isPresent()) {
        json.writeStringField("halved", order.nameOf(lemma.halved().get()));
      } else {
        if (general) { // Even a 0 tells the checker that it can replay the steps as they come.
          json.writeNumberField("scratch", lemma.scratch());
        }
        circuitSteps(lemma.steps());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void wordSteps(List<Step> steps) throws IOException {
    json.writeArrayFieldStart("steps");
    for (int i = 0; i < steps.size(); i++) {
      wordStep(steps.get(i));
    }
    json.writeEndArray();
  }

  private void wordStep(Step step) throws IOException {
    startStep();
    if (step instanceof Step.Rewrite rewrite) {
      text(BY, order.nameOf(rewrite.rule()));
      number(AT, rewrite.at());
      int[] with = rewrite.with();
      if (with.length > 0 && !(rewrite.rule() instanceof Lemma && isIdentity(with))) {
        json.writeFieldName(WITH);
        json.writeArray(with, 0, with.length);
      }
      direction(rewrite.reverse());
    } else if (step instanceof Step.Move move) {
      number(MOVE, move.from());
      number(TO, move.to());
    }
    endStep();
  }

  /** A lemma's indices increase from 1 or more, so the last one tells. */
  private static boolean isIdentity(int[] with) {
    return with[with.length - 1] == with.length;
  }

  private void circuitSteps(List<CircuitStep> steps) throws IOException {
    json.writeArrayFieldStart("steps");
    for (int i = 0; i < steps.size(); i++) {
      circuitStep(steps.get(i));
    }
    json.writeEndArray();
  }

  private void circuitStep(CircuitStep step) throws IOException {
    startStep();
    if (step instanceof CircuitStep.Rewrite rewrite) {
      text(BY, order.nameOf(rewrite.lemma()));
      number(AT, rewrite.at());
      json.writeFieldName(ON);
      json.writeStartArray();
      for (int[] set : rewrite.wires()) {
        json.writeArray(set, 0, set.length);
      }
      json.writeEndArray();
      direction(rewrite.reverse());
    } else if (step instanceof CircuitStep.Move move) {
      number(MOVE, move.from());
      number(TO, move.to());
    } else if (step instanceof CircuitStep.Idle idle) {
      text(idle.insert() ? INSERT : DROP, idle.gate().toString());
      number(AT, idle.at());
    }
    endStep();
  }

  /** There is no white space within a step. */
  private void startStep() throws IOException {
    json.writeStartObject();
    json.setPrettyPrinter(null);
  }

  private void endStep() throws IOException {
    json.writeEndObject();
    json.setPrettyPrinter(layout);
  }

  private void direction(boolean reverse) throws IOException {
    if (reverse) {
      json.writeFieldName(REVERSE);
      json.writeBoolean(true);
    }
  }

  private void text(SerializedString key, String value) throws IOException {
    json.writeFieldName(key);
    json.writeString(value);
  }

  private void number(SerializedString key, int value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(value);
  }
}
