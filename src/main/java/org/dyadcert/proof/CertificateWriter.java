package org.dyadcert.proof;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;

/**
 * Writes a proof as a certificate: one step a line, statements before their steps so that the
 * checker can stream, and only ASCII, so that saving it in another code page does no harm.
 */
public final class CertificateWriter {
  private final OutputStream out;
  private final LemmaOrder order;
  private final byte[] buffer = new byte[1 << 14];
  private int buffered;

  private CertificateWriter(OutputStream out, LemmaOrder order) {
    this.out = out;
    this.order = order;
  }

  public static void write(Proof proof, OutputStream out) throws IOException {
    new CertificateWriter(out, LemmaOrder.of(proof)).certificate(proof);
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
    if (proof instanceof Proof.OfWords words) {
      text("{\n\"format\": \"dyadcert/1\",\n\"claim\": {");
      statement(words.claim().n(), words.claim().left(), words.claim().right());
      text("}");
      about(",\n", words.claim().about());
      relationsAndLemmas(proof);
      wordSteps(words.claim().steps());
    } else if (proof instanceof Proof.OfCircuits circuits) {
      int scratch = circuits.scratch();
      boolean general = scratch > 0 || needsVersion2(circuits);
      text("{\n\"format\": \"dyadcert-circuit/").number(general ? 2 : 1).text("\",\n\"claim\": {");
      statement(circuits.left(), circuits.right());
      relaxation(circuits.relaxation(), general);
      scratch(scratch);
      text("}");
      relationsAndLemmas(proof);
      circuitSteps(circuits.steps());
    }
    text("\n}\n");
    out.write(buffer, 0, buffered);
    out.flush();
  }

  private void statement(int n, Word left, Word right) throws IOException {
    text("\"n\": ").number(n);
    text(", \"left\": \"").text(left.toString());
    text("\", \"right\": \"").text(right.toString()).text("\"");
  }

  private void statement(Circuit left, Circuit right) throws IOException {
    text("\"wires\": ").number(left.wires());
    text(", \"left\": \"").text(left.toString());
    text("\", \"right\": \"").text(right.toString()).text("\"");
  }

  /** Whatever version 1 can hold is written as version 1, for reviewers' own checkers. */
  private boolean needsVersion2(Proof.OfCircuits proof) {
    boolean needs =
        proof.left().level() + proof.right().level() > 0
            || proof.relaxation().phase().level() > 0
            || proof.relaxation().measured().isPresent();
    for (CircuitLemma lemma : order.circuitLemmas()) {
      needs =
          needs
              || lemma.left().level() + lemma.right().level() > 0
              || lemma.halved().isPresent()
              || lemma.scratch() > 0;
    }
    // A phase gate that comes by one step can only go by another, so it may stand in no statement.
    for (int i = 0;
        !needs && !proof.relaxation().ancillas().isEmpty() && i < proof.steps().size();
        i++) {
      needs =
          proof.steps().get(i) instanceof CircuitStep.Idle idle
              && idle.gate().kind() == Gate.Kind.P;
    }
    return needs;
  }

  private void scratch(int count) throws IOException {
    if (count > 0) {
      text(", \"scratch\": ").number(count);
    }
  }

  private void relaxation(Relaxation relaxation, boolean general) throws IOException {
    if (!relaxation.ancillas().isEmpty()) {
      text(", \"ancillas\": ").text(relaxation.ancillas().toString());
    }
    if (!relaxation.permutation().isEmpty()) {
      text(", \"permutation\": ").text(relaxation.permutation().toString());
    }
    if (!relaxation.phase().isZero()) {
      text(general ? ", \"phase\": \"" + relaxation.phase() + '"' : ", \"sign\": -1");
    }
    if (relaxation.measured().isPresent()) {
      text(", \"measured\": ").text(relaxation.measured().get().toString());
    }
  }

  private void about(String separator, Map<String, String> notes) throws IOException {
    String before = separator + "\"about\": {";
    for (Map.Entry<String, String> note : notes.entrySet()) {
      text(before).string(note.getKey()).text(": ").string(note.getValue());
      before = ", ";
    }
    text(notes.isEmpty() ? "" : "}");
  }

  private void relationsAndLemmas(Proof proof) throws IOException {
    text(",\n\"relationsUsed\": [");
    String separator = "";
    for (Relation relation : proof.relations()) {
      text(separator).string(relation.label());
      separator = ", ";
    }
    text("],\n\"lemmas\": [");
    separator = "\n";
    for (Lemma lemma : order.wordLemmas()) {
      text(separator).text("{\"name\": ").string(order.nameOf(lemma)).text(", ");
      statement(lemma.n(), lemma.left(), lemma.right());
      about(", ", lemma.about());
      text(", ").wordSteps(lemma.steps());
      text("}");
      separator = ",\n";
    }
    for (CircuitLemma lemma : order.circuitLemmas()) {
      text(separator).text("{\"name\": ").string(order.nameOf(lemma)).text(", ");
      statement(lemma.left(), lemma.right());
      if (lemma.word().isPresent()) {
        text(", \"word\": ").string(order.nameOf(lemma.word().get()));
      } else if (lemma.halved().isPresent()) {
        text(", \"halved\": ").string(order.nameOf(lemma.halved().get()));
      } else {
        scratch(lemma.scratch());
        text(", ").circuitSteps(lemma.steps());
      }
      text("}");
      separator = ",\n";
    }
    text("],\n");
  }

  private void wordSteps(List<Step> steps) throws IOException {
    text("\"steps\": [");
    for (int i = 0; i < steps.size(); i++) {
      text(i == 0 ? "\n" : ",\n");
      if (steps.get(i) instanceof Step.Rewrite step) {
        text("{\"by\":").string(order.nameOf(step.rule())).text(",\"at\":").number(step.at());
        if (step.with().length > 0 && !(step.rule() instanceof Lemma && isIdentity(step.with()))) {
          text(",\"with\":").numbers(step.with());
        }
        text(step.reverse() ? ",\"reverse\":true}" : "}");
      } else if (steps.get(i) instanceof Step.Move move) {
        move(move.from(), move.to());
      }
    }
    text("]");
  }

  /** A lemma's indices increase from 1 or more, so the last one tells. */
  private static boolean isIdentity(int[] with) {
    return with[with.length - 1] == with.length;
  }

  private void circuitSteps(List<CircuitStep> steps) throws IOException {
    text("\"steps\": [");
    for (int i = 0; i < steps.size(); i++) {
      text(i == 0 ? "\n" : ",\n");
      if (steps.get(i) instanceof CircuitStep.Rewrite step) {
        text("{\"by\":").string(order.nameOf(step.lemma())).text(",\"at\":").number(step.at());
        text(",\"on\":[");
        for (int wire = 0; wire < step.wires().length; wire++) {
          text(wire == 0 ? "" : ",").numbers(step.wires()[wire]);
        }
        text(step.reverse() ? "],\"reverse\":true}" : "]}");
      } else if (steps.get(i) instanceof CircuitStep.Move move) {
        move(move.from(), move.to());
      } else if (steps.get(i) instanceof CircuitStep.Idle idle) {
        text(idle.insert() ? "{\"insert\":\"" : "{\"drop\":\"").text(idle.gate().toString());
        text("\",\"at\":").number(idle.at()).text("}");
      }
    }
    text("]");
  }

  private void move(int from, int to) throws IOException {
    text("{\"move\":").number(from).text(",\"to\":").number(to).text("}");
  }

  private void numbers(int[] numbers) throws IOException {
    put('[');
    for (int i = 0; i < numbers.length; i++) {
      if (i > 0) {
        put(',');
      }
      number(numbers[i]);
    }
    put(']');
  }

  private CertificateWriter number(int natural) throws IOException {
    if (natural >= 10) {
      number(natural / 10);
    }
    put((char) ('0' + natural % 10));
    return this;
  }

  private CertificateWriter string(String value) throws IOException {
    put('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        text("\\u").text(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        put(c);
      }
    }
    put('"');
    return this;
  }

  private CertificateWriter text(String ascii) throws IOException {
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
    return this;
  }

  private void put(char ascii) throws IOException {
    if (buffered == buffer.length) {
      out.write(buffer);
      buffered = 0;
    }
    buffer[buffered++] = (byte) ascii;
  }
}
