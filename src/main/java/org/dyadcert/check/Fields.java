package org.dyadcert.check;

import static com.fasterxml.jackson.core.JsonToken.START_OBJECT;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.UNKNOWN_FORMAT;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The values of one JSON object: the certificate, its claim, a lemma or a step. */
final class Fields {
  static final String WORDS = "dyadcert/1";
  static final String CIRCUITS = "dyadcert-circuit/1";
  static final String GENERAL_CIRCUITS = "dyadcert-circuit/2";
  static final List<String> FORMATS = List.of(WORDS, CIRCUITS, GENERAL_CIRCUITS);
  private static final int[] NONE = {};

  String format = "", name = "", left = "", right = "", phase = "0", by = "", gate = "";
  int size, sign = 1, scratch, at, to;
  int[] ancillas = NONE, permutation = NONE, measured = NONE, with = NONE;
  List<int[]> on = List.of();
  List<String> relationsUsed = List.of();
  boolean reverse;

  private final Shape shape;
  private int keys;

  Fields(Shape shape) {
    this.shape = shape;
  }

  boolean has(String key) {
    return (keys & shape.bit(key)) != 0;
  }

  /**
   * Reads on, up to the value of "claim", "lemmas" or "steps", and returns that key for the caller
   * to read. At the end of the object it returns "".
   */
  String read(Json json) throws IOException, RejectedException {
    json.require(keys != 0 || json.isAt(START_OBJECT), "an object");
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      int bit = shape.bit(key);
      if (bit == 0 || (keys & bit) != 0) {
        String known = "one of the keys " + shape.bits.keySet();
        throw json.malformed(bit == 0 ? known : "no duplicate key", "the key \"" + key + '"');
      }
      keys |= bit;
      switch (key) {
        case "by", "word", "halved" -> by = json.string();
        case "at", "move" -> at = json.integer();
        case "to" -> to = json.integer();
        case "with" -> with = json.integers();
        case "on" -> on = json.sets();
        case "reverse" -> reverse = json.bool();
        case "drop", "insert" -> gate = json.string();
        case "name" -> name = json.string();
        case "n", "wires" -> size = json.integer();
        case "left" -> left = json.string();
        case "right" -> right = json.string();
        case "ancillas" -> ancillas = json.integers();
        case "permutation" -> permutation = json.integers();
        case "measured" -> measured = json.integers();
        case "sign" -> sign = json.integer();
        case "phase" -> phase = json.string();
        case "scratch" -> scratch = json.integer();
        case "relationsUsed" -> relationsUsed = json.strings();
        case "about" -> json.skipObject();
        case "format" -> {
          format = json.string();
          need(FORMATS.contains(format), UNKNOWN_FORMAT, "one of %s", FORMATS, format);
        }
        default -> {
          return key;
        }
      }
    }
    if (!shape.allows(keys)) {
      throw json.malformed(shape.forms, shape.bits.keySet().stream().filter(this::has).toList());
    }
    return "";
  }

  /** Returns this claim as its format presents it to callers. */
  Claim asClaim(String format) {
    List<Integer> zeros = boxed(ancillas), order = boxed(permutation);
    Optional<List<Integer>> seen = Optional.ofNullable(has("measured") ? boxed(measured) : null);
    return switch (format) {
      case WORDS -> new Claim.Words(size, left, right);
      case CIRCUITS -> new Claim.Circuits(size, left, right, zeros, order, sign);
      default -> new Claim.GeneralCircuits(size, left, right, zeros, order, phase, scratch, seen);
    };
  }

  private static List<Integer> boxed(int[] numbers) {
    return numbers.length == 0 ? List.of() : Arrays.stream(numbers).boxed().toList();
  }
}
