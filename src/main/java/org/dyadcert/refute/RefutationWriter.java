package org.dyadcert.refute;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Proof;
import org.dyadcert.refute.verify.Certificates;
import org.dyadcert.refute.verify.Observables;
import org.dyadcert.refute.verify.RefutationVerifier;
import org.dyadcert.simulate.State;

/** Writes evidence as {@code dyadcert-refutation/1} where that can hold it, and otherwise as 2. */
public final class RefutationWriter {
  /** Writes the members of the outermost object. */
  private interface Members {
    void write(RefutationWriter writer) throws IOException;
  }

  private final JsonGenerator json;

  private RefutationWriter(JsonGenerator json) {
    this.json = json;
  }

  public static String ofWords(int n, Word left, Word right, Matrix.Difference entry) {
    return text(writer -> writer.words(n, left, right, entry));
  }

  public static String ofCircuits(Evidence evidence) {
    return text(writer -> writer.circuits(evidence));
  }

  private static String text(Members members) {
    StringWriter text = new StringWriter();
    Separators spacing =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(spacing)
              .withObjectIndenter(new DefaultIndenter("  ", "\n"))
              .withArrayIndenter(null));
      json.writeStartObject();
      members.write(new RefutationWriter(json));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void words(int n, Word left, Word right, Matrix.Difference entry) throws IOException {
    json.writeStringField("format", RefutationVerifier.VERSION_1);
    json.writeObjectFieldStart("claim");
    json.writeNumberField("n", n);
    sides(left, right);
    json.writeEndObject();
    json.writeArrayFieldStart("witnesses");
    json.writeStartObject();
    json.writeNumberField("row", entry.row());
    json.writeNumberField("column", entry.column());
    sides(entry.left(), entry.right());
    json.writeEndObject();
    json.writeEndArray();
  }

  private void circuits(Evidence evidence) throws IOException {
    Question question = evidence.question();
    boolean first =
        RefutationVerifier.fitsVersion1(question)
            && evidence.grounds() instanceof Evidence.Amplitudes;
    json.writeStringField(
        "format", first ? RefutationVerifier.VERSION_1 : RefutationVerifier.VERSION_2);
    claim(question, first);
    grounds(evidence.grounds(), question.wires());
    Evidence.Reduction reduction = evidence.reduction();
    if (reduction != null) {
      json.writeObjectFieldStart("reduction");
      json.writeStringField(
          "miter",
          reduction.inverseFirst() ? Certificates.INVERSE_FIRST_MITER : Certificates.MITER);
      json.writeNumberField("conjugator", reduction.conjugator());
      certificate(reduction.proof());
      json.writeEndObject();
    }
  }

  private void claim(Question question, boolean first) throws IOException {
    Relaxation allowed = question.allowed();
    json.writeObjectFieldStart("claim");
    json.writeNumberField("wires", question.wires());
    sides(question.left(), question.right());
    wires("ancillas", allowed.ancillas());
    json.writeBooleanField("upToSign", allowed.allowsPhase(Angle.PI));
    if (!first) {
      json.writeBooleanField("upToPhase", allowed.ignoresPhases());
    }
    json.writeBooleanField("upToPermutation", allowed.anyPermutation());
    if (!allowed.permutation().isEmpty()) {
      wires("permutation", allowed.permutation());
    }
    if (allowed.measured().isPresent()) {
      wires("measured", allowed.measured().get());
    }
    json.writeEndObject();
  }

  private void grounds(Evidence.Grounds grounds, int wires) throws IOException {
    if (grounds instanceof Evidence.Amplitudes amplitudes) {
      witnesses("witnesses", amplitudes.witnesses(), wires);
    } else if (grounds instanceof Evidence.Remainders remainders) {
      witnesses("residues", remainders.witnesses(), wires);
    } else if (grounds instanceof Evidence.Probabilities probabilities) {
      outcomes(probabilities.outcomes(), wires);
    } else if (grounds instanceof Evidence.Expectation expectation) {
      json.writeObjectFieldStart("expectation");
      json.writeNumberField("cut", expectation.cut());
      if (expectation.input() != null) {
        json.writeStringField("input", State.spell(expectation.input(), wires));
      }
      json.writeStringField("observable", Observables.spell(expectation.observable(), wires));
      json.writeStringField("value", expectation.value().toString());
      json.writeEndObject();
    } else {
      certificate(((Evidence.OtherPhase) grounds).proof());
    }
  }

  private <N> void witnesses(String key, List<Evidence.Witness<N>> witnesses, int wires)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Evidence.Witness<N> witness : witnesses) {
      json.writeStartObject();
      json.writeStringField("input", State.spell(witness.input(), wires));
      json.writeStringField("output", State.spell(witness.output(), wires));
      sides(witness.left(), witness.right());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void outcomes(List<Evidence.Outcome> outcomes, int wires) throws IOException {
    json.writeArrayFieldStart("outcomes");
    for (Evidence.Outcome outcome : outcomes) {
      json.writeStartObject();
      json.writeStringField("input", State.spell(outcome.input().first(), wires));
      if (!outcome.input().isBasis()) {
        json.writeStringField("plus", State.spell(outcome.input().second(), wires));
        json.writeStringField("factor", outcome.input().imaginary() ? "i" : "1");
      }
      char[] shown = State.spell(outcome.ones(), wires).toCharArray();
      for (int wire = 0; wire < wires; wire++) {
        shown[wire] = outcome.wires().get(wire) ? shown[wire] : '-';
      }
      json.writeStringField("outcome", new String(shown));
      sides(outcome.left(), outcome.right());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void certificate(Proof proof) throws IOException {
    json.writeFieldName("certificate");
    json.writeRawValue(new String(CertificateWriter.toBytes(proof), UTF_8).strip());
  }

  private void wires(String key, List<Integer> wires) throws IOException {
    json.writeArrayFieldStart(key);
    for (int wire : wires) {
      json.writeNumber(wire);
    }
    json.writeEndArray();
  }

  private void sides(Object left, Object right) throws IOException {
    json.writeStringField("left", left.toString());
    json.writeStringField("right", right.toString());
  }
}
