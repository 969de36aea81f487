package org.dyadcert.check;

import static com.fasterxml.jackson.core.JsonToken.END_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.FIELD_NAME;
import static com.fasterxml.jackson.core.JsonToken.START_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.START_OBJECT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_NUMBER_INT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_STRING;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_JSON;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jackson's tokens, with none of its coercions. Each method starts on the value's first token. */
record Json(JsonParser parser) {
  static final int MAX_LIST = 1_000_000;

  boolean isAt(JsonToken token) {
    return parser.hasToken(token);
  }

  /** Advances to the next key's value and returns the key, or null at the end of the object. */
  @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    return key == null || parser.nextToken() == null ? null : key;
  }

  /** Advances to an array's element of this index, if it has one. */
  boolean hasElement(long index, long limit) throws IOException, RejectedException {
    require(index > 0 || isAt(START_ARRAY), "an array");
    TooLargeException.limit(index, limit, "entries in a list");
    return parser.nextToken() != END_ARRAY;
  }

  String string() throws IOException, RejectedException {
    require(isAt(VALUE_STRING), "a string");
    return parser.getText();
  }

  boolean bool() throws IOException, RejectedException {
    require(parser.currentToken().isBoolean(), "true or false");
    return parser.getBooleanValue();
  }

  int integer() throws IOException, RejectedException {
    boolean fits = isAt(VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT;
    require(fits, "a plain integer of at most 32 bits");
    return parser.getIntValue();
  }

  int[] integers() throws IOException, RejectedException {
    int[] numbers = new int[4];
    int count = 0;
    for (; hasElement(count, MAX_LIST); count++) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count] = integer();
    }
    return Arrays.copyOf(numbers, count);
  }

  List<int[]> sets() throws IOException, RejectedException {
    List<int[]> sets = new ArrayList<>();
    while (hasElement(sets.size(), MAX_LIST)) {
      sets.add(integers());
    }
    return sets;
  }

  List<String> strings() throws IOException, RejectedException {
    List<String> strings = new ArrayList<>();
    while (hasElement(strings.size(), MAX_LIST)) {
      strings.add(string());
    }
    return strings;
  }

  void skipObject() throws IOException, RejectedException {
    require(isAt(START_OBJECT), "an object");
    skipContent();
  }

  /** Passes over an object or array, but rejects a duplicate key. The parser bounds the depth. */
  private void skipContent() throws IOException, RejectedException {
    Set<String> keys = new HashSet<>();
    while (!parser.nextToken().isStructEnd()) {
      require(!isAt(FIELD_NAME) || keys.add(parser.currentName()), "no duplicate key");
      if (parser.currentToken().isStructStart()) {
        skipContent();
      }
    }
  }

  void require(boolean holds, String expected) throws IOException, RejectedException {
    if (!holds) {
      String text = parser.hasCurrentToken() ? parser.getText() : "the end of the file";
      throw malformed(expected, isAt(VALUE_STRING) ? '"' + text + '"' : text);
    }
  }

  RejectedException malformed(String expected, Object found) {
    JsonLocation at = parser.currentTokenLocation();
    String place = " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    return new RejectedException(MALFORMED_JSON, expected + place, found);
  }
}
