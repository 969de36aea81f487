package org.dyadcert.refute.verify;

import java.util.BitSet;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Question;
import org.dyadcert.io.JsonTree;
import org.dyadcert.io.Source;

/** Reads the values that several parts of a refutation share. */
final class Fields {
  private Fields() {}

  /** A text with one of some letters for each wire. */
  static String letters(JsonTree value, int wires, String alphabet) {
    String text = value.string();
    if (text.length() != wires || !StringUtils.containsOnly(text, alphabet)) {
      throw value.error(
          "expected one of the characters " + alphabet + " for each of the " + wires + " wires");
    }
    return text;
  }

  /** The places at which a text has one of some letters. */
  static BitSet places(String text, String letters) {
    BitSet places = new BitSet();
    for (int place = 0; place < text.length(); place++) {
      places.set(place, letters.indexOf(text.charAt(place)) >= 0);
    }
    return places;
  }

  static BitSet bits(JsonTree value, Question question) {
    return places(letters(value, question.wires(), "01"), "1");
  }

  static BitSet input(JsonTree value, Question question) {
    BitSet input = bits(value, question);
    if (input.intersects(question.allowed().ancillaSet())) {
      throw value.error("an ancilla is not 0");
    }
    return input;
  }

  /** Rejects a witness whose "left" and "right" are not spelled as these are. */
  static void requireValues(JsonTree witness, Object left, Object right) {
    if (!witness.get("left").string().equals(left.toString())
        || !witness.get("right").string().equals(right.toString())) {
      throw witness.error(
          "the true values are "
              + Source.quote(left.toString())
              + " and "
              + Source.quote(right.toString()));
    }
  }

  static <T> T spelled(JsonTree value, Function<String, T> parser) {
    T parsed;
    try {
      parsed = parser.apply(value.string());
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      parsed = null;
    }
    if (parsed == null || !parsed.toString().equals(value.string())) {
      throw value.error("not spelled as in a certificate");
    }
    return parsed;
  }
}
