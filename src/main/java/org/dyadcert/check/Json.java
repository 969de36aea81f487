package org.dyadcert.check;

import static com.fasterxml.jackson.core.JsonToken.END_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.FIELD_NAME;
import static com.fasterxml.jackson.core.JsonToken.START_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.START_OBJECT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_NUMBER_INT;
import static com.fasterxml.jackson.core.JsonToken.VALUE_STRING;
import static org.dyadcert.check.RejectedException.rejected;
import static org.dyadcert.check.Rejection.Reason.MALFORMED_JSON;
import static org.dyadcert.check.TooLargeException.limit;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonParser.NumberType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Jackson's tokens, with none of its coercions. Each method starts on the value's first token. */
record Json(JsonParser parser) {
  static final int MAX_LIST = 1_000_000;

  /** Advances to an array's element of this index, if it has one. */
  boolean hasElement(long index) throws IOException, RejectedException {
    require(index > 0 || parser.hasToken(START_ARRAY), "an array");
    return parser.nextToken() != END_ARRAY;
  }

  String string() throws IOException, RejectedException {
    return require(parser.hasToken(VALUE_STRING), "a string").getText();
  }

  boolean bool() throws IOException, RejectedException {
    return require(parser.currentToken().isBoolean(), "true or false").getBooleanValue();
  }

  int integer() throws IOException, RejectedException {
    boolean fits = parser.hasToken(VALUE_NUMBER_INT) && parser.getNumberType() == NumberType.INT;
    return require(fits, "a plain integer of at most 32 bits").getIntValue();
  }

  int[] integers() throws IOException, RejectedException {
    int[] numbers = new int[4];
    int count = 0;
    for (; hasElement(count); count++) {
      limit(count + 1, MAX_LIST, "numbers in a list");
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count] = integer();
    }
    return Arrays.copyOf(numbers, count);
  }

  int[][] sets() throws IOException, RejectedException {
    List<int[]> sets = new ArrayList<>();
    while (hasElement(sets.size())) {
      sets.add(integers());
    }
    return sets.toArray(new int[0][]);
  }

  /** Passes over an object, but rejects a duplicate key in it. The parser bounds the depth. */
  void skip(boolean mayBeAnArray) throws IOException, RejectedException {
    require(mayBeAnArray || parser.hasToken(START_OBJECT), "an object");
    for (Set<String> keys = new HashSet<>(); !parser.nextToken().isStructEnd(); ) {
      require(!parser.hasToken(FIELD_NAME) || keys.add(parser.currentName()), "no duplicate key");
      if (parser.currentToken().isStructStart()) {
        skip(true);
      }
    }
  }

  /** Returns the parser, if the condition holds of its token. */
  JsonParser require(boolean holds, String expected) throws IOException, RejectedException {
    if (!holds) {
      String text = parser.hasCurrentToken() ? parser.getText() : "the end of the file";
      throw malformed(expected, parser.hasToken(VALUE_STRING) ? '"' + text + '"' : text);
    }
    return parser;
  }

  RejectedException malformed(String expected, Object found) {
    JsonLocation at = parser.currentTokenLocation();
    String place = "line " + at.getLineNr() + ", column " + at.getColumnNr();
    return rejected(MALFORMED_JSON, "%s at %s", expected, place, found);
  }
}
