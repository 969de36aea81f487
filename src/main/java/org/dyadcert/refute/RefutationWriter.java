package org.dyadcert.refute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.StringJoiner;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Question;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.simulate.State;

/** Writes evidence as {@code dyadcert-refutation/1}. No text in it needs escaping. */
public final class RefutationWriter {
  static final String FORMAT = "dyadcert-refutation/1";
  static final String MITER = "left right^-1";
  static final String INVERSE_FIRST_MITER = "left^-1 right";

  private RefutationWriter() {}

  public static String ofWords(int n, Word left, Word right, Matrix.Difference entry) {
    return start("\"n\": " + n, left, right)
        + "},\n\"witnesses\": [\n{\"row\": "
        + entry.row()
        + ", \"column\": "
        + entry.column()
        + amplitudes(entry.left(), entry.right())
        + "]\n}\n";
  }

  public static String ofCircuits(Evidence evidence) {
    Question question = evidence.question();
    StringBuilder text =
        new StringBuilder(
            start("\"wires\": " + question.wires(), question.left(), question.right()));
    text.append(", \"ancillas\": ").append(question.ancillas());
    text.append(", \"upToSign\": ").append(question.allowed().allowsPhase(Angle.PI));
    text.append(", \"upToPermutation\": ").append(question.allowed().anyPermutation());
    StringJoiner witnesses = new StringJoiner(",", "},\n\"witnesses\": [", "]");
    for (Evidence.Witness witness : evidence.witnesses()) {
      witnesses.add(
          "\n{\"input\": \""
              + State.spell(witness.input(), question.wires())
              + "\", \"output\": \""
              + State.spell(witness.output(), question.wires())
              + '"'
              + amplitudes(witness.left(), witness.right()));
    }
    text.append(witnesses);
    Evidence.Reduction reduction = evidence.reduction();
    if (reduction != null) {
      text.append(",\n\"reduction\": {\"miter\": \"")
          .append(reduction.inverseFirst() ? INVERSE_FIRST_MITER : MITER);
      text.append("\", \"conjugator\": ")
          .append(reduction.conjugator())
          .append(", \"certificate\": ");
      text.append(new String(CertificateWriter.toBytes(reduction.proof()), UTF_8)).append('}');
    }
    return text.append("\n}\n").toString();
  }

  private static String start(String size, Object left, Object right) {
    return "{\n\"format\": \""
        + FORMAT
        + "\",\n\"claim\": {"
        + size
        + ", \"left\": \""
        + left
        + "\", \"right\": \""
        + right
        + '"';
  }

  private static String amplitudes(Object left, Object right) {
    return ", \"left\": \"" + left + "\", \"right\": \"" + right + "\"}";
  }
}
