package org.dyadcert.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.limits.Limits;

/** A JSON document as maps and lists, for the small formats. Each value knows where it stands. */
public record JsonTree(
    Source source,
    int from,
    int to,
    JsonToken type,
    Map<String, JsonTree> members,
    List<JsonTree> elements,
    String text) {
  /** The value of the key {@code opaque} is not looked into; only its {@link #raw} text is kept. */
  public static JsonTree parse(Source source, String opaque) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(source.text())) {
      if (parser.nextToken() == null) {
        throw source.error(0, 0, "the file is empty");
      }
      JsonTree tree = value(source, parser, opaque, false);
      if (parser.nextToken() != null) {
        throw source.error(tree.to, tree.to, "text after the JSON value");
      }
      return tree;
    } catch (JsonProcessingException e) {
      int at = e.getLocation() == null ? 0 : (int) Math.max(0, e.getLocation().getCharOffset());
      String cause =
          e.getOriginalMessage()
              .replaceAll("(?s) \\((start marker|for \\w+ starting) at .*|, from `.*`", "");
      throw source.error(at, at, "malformed JSON: " + Source.printable(cause));
    } catch (IOException e) {
      throw BadInputException.of(source.name(), "read", e);
    }
  }

  private static JsonTree value(Source source, JsonParser parser, String opaque, boolean skipped)
      throws IOException {
    int from = (int) parser.currentTokenLocation().getCharOffset();
    JsonToken type = parser.currentToken();
    String text = parser.getText();
    Map<String, JsonTree> members =
        type == JsonToken.START_OBJECT ? new LinkedHashMap<>() : Map.of();
    List<JsonTree> elements = type == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
    if (skipped) {
      parser.skipChildren();
    } else if (type == JsonToken.START_OBJECT) {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        members.put(key, value(source, parser, opaque, key.equals(opaque)));
      }
    } else if (type == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(source, parser, opaque, false));
      }
    }
    return new JsonTree(
        source,
        from,
        (int) parser.currentLocation().getCharOffset(),
        type,
        members,
        elements,
        text);
  }

  public BadInputException error(String cause) {
    return source.error(from, to, cause);
  }

  public String raw() {
    return source.text().substring(from, to);
  }

  /** Returns this, if it is an object with no other keys than these. */
  public JsonTree withKeys(String... allowed) {
    if (type != JsonToken.START_OBJECT || !List.of(allowed).containsAll(members.keySet())) {
      throw error("expected an object with the keys " + String.join(", ", allowed));
    }
    return this;
  }

  public boolean has(String key) {
    return members.containsKey(key);
  }

  public JsonTree get(String key) {
    JsonTree member = members.get(key);
    if (member == null) {
      throw error("expected an object with the key " + key);
    }
    return member;
  }

  public List<JsonTree> array() {
    if (type != JsonToken.START_ARRAY) {
      throw error("expected an array");
    }
    return elements;
  }

  public String string() {
    if (type != JsonToken.VALUE_STRING) {
      throw error("expected a string");
    }
    return text;
  }

  public boolean bool() {
    if (!type.isBoolean()) {
      throw error("expected true or false");
    }
    return type == JsonToken.VALUE_TRUE;
  }

  public int integer(int least, int most) {
    long value =
        type == JsonToken.VALUE_NUMBER_INT && text.length() < 12
            ? Long.parseLong(text)
            : Long.MAX_VALUE;
    if (value < least || value > most) {
      throw error("expected a whole number from " + least + " to " + most);
    }
    return (int) value;
  }
}
