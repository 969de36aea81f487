package org.dyadcert.cli.frame;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.jspecify.annotations.Nullable;

/** The JSON that commands print. */
public final class JsonOutput {
  private JsonOutput() {}

  /** Maps, lists, numbers, booleans and null; anything else as its text. */
  public static String of(Object tree) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)) {
      write(tree, json.useDefaultPrettyPrinter());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeRawValue(String.valueOf(value));
    } else {
      json.writeString(value.toString());
    }
  }

  /** What a replay established. */
  public static Map<String, Object> fields(Checker.Verified verified) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("statement", verified.claim().statement());
    if (verified.claim() instanceof Claim.Circuits circuits) {
      fields.put("wires", circuits.wires());
      fields.put("ancillas", circuits.ancillas());
      fields.put("permutation", circuits.permutation());
      fields.put("sign", circuits.sign());
    } else if (verified.claim() instanceof Claim.GeneralCircuits general) {
      fields.put("wires", general.wires());
      fields.put("ancillas", general.ancillas());
      fields.put("permutation", general.permutation());
      if (general.phase().equals("0") || general.phase().equals("1")) {
        fields.put("sign", general.phase().equals("0") ? 1 : -1);
      }
      fields.put("phase", general.phase());
      fields.put("scratch", general.scratch());
      general.measured().ifPresent(wires -> fields.put("measured", wires));
    } else {
      fields.put("n", ((Claim.Words) verified.claim()).n());
    }
    fields.put("relationsUsed", verified.relationsUsed());
    fields.put("lemmas", verified.lemmas());
    fields.put("steps", verified.steps());
    return fields;
  }
}
