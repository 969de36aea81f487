package org.dyadcert.proof;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/**
 * The white space of a certificate: a line for each key of the top level, for each lemma and for
 * each step.
 */
@SuppressWarnings("serial") // It is never serialized.
final class CertificateLayout extends MinimalPrettyPrinter {
  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    json.writeRaw(isTop(json) ? "\n" : "");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(isTop(json) ? ",\n" : ", ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    json.writeRaw(isTop(json) ? "\n}\n" : "}");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    json.writeRaw(hasLines(json) ? "\n" : "");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(hasLines(json) ? '\n' : ' ');
  }

  private static boolean isTop(JsonGenerator json) {
    return json.getOutputContext().getParent().inRoot();
  }

  private static boolean hasLines(JsonGenerator json) {
    String key = json.getOutputContext().getParent().getCurrentName();
    return "steps".equals(key) || "lemmas".equals(key);
  }
}
