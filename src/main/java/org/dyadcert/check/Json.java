package org.dyadcert.check;

import static org.dyadcert.check.Rejection.Reason.MALFORMED_JSON;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Jackson's tokens, with none of its coercions. Each method starts on the value's first token. */
final class Json {
  static final int MAX_LIST = 1_000_000;

  private final JsonParser parser;
  private final Map<String, String> shared = new HashMap<>();

  Json(JsonParser parser) {
    this.parser = parser;
  }

  /** Advances to the next key's value and returns the key, or "" at the end of the object. */
  String nextKey() throws IOException, RejectedException {
    String key = parser.nextFieldName();
    if (key == null) {
      return "";
    }
    parser.nextToken();
    if (key.isEmpty()) {
      throw malformed("a known key", "the key \"\"");
    }
    return key;
  }

  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  void object() throws IOException, RejectedException {
    require(parser.hasToken(JsonToken.START_OBJECT), "an object");
  }

  void array() throws IOException, RejectedException {
    require(parser.hasToken(JsonToken.START_ARRAY), "an array");
  }

  String string() throws IOException, RejectedException {
    require(parser.hasToken(JsonToken.VALUE_STRING), "a string");
    return parser.getText();
  }

  /**
   * One copy of each text, so that millions of steps that wait do not each hold their rule's name.
   */
  String sharedString() throws IOException, RejectedException {
    return shared.computeIfAbsent(string(), text -> text);
  }

  boolean bool() throws IOException, RejectedException {
    require(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  int integer() throws IOException, RejectedException {
    require(
        parser.hasToken(JsonToken.VALUE_NUMBER_INT)
            && parser.getNumberType() == JsonParser.NumberType.INT,
        "a plain integer of at most 32 bits");
    return parser.getIntValue();
  }

  int[] integers() throws IOException, RejectedException {
    array();
    int[] numbers = new int[4];
    int count = 0;
    for (; nextElement(); count++) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, doubled(count));
      numbers[count] = integer();
    }
    return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
  }

  /** The next capacity of a full list. */
  static int doubled(int size) throws TooLargeException {
    if (size >= MAX_LIST) {
      throw new TooLargeException("a list of more than " + MAX_LIST + " entries");
    }
    return Math.min(2 * size, MAX_LIST);
  }

  /** Skips any value, but rejects a duplicate key. The parser bounds the depth. */
  void skip() throws IOException, RejectedException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Set<String> keys = new HashSet<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        require(keys.add(parser.currentName()), "no duplicate key");
        parser.nextToken();
        skip();
      }
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (nextElement()) {
        skip();
      }
    }
  }

  void require(boolean holds, String expected) throws IOException, RejectedException {
    if (!holds) {
      String text = parser.hasCurrentToken() ? parser.getText() : "the end of the file";
      throw malformed(expected, parser.hasToken(JsonToken.VALUE_STRING) ? '"' + text + '"' : text);
    }
  }

  RejectedException malformed(String expected, String found) {
    JsonLocation at = parser.currentTokenLocation();
    return new RejectedException(
        MALFORMED_JSON,
        expected + " at line " + at.getLineNr() + ", column " + at.getColumnNr(),
        found);
  }
}
