package org.dyadcert.check;

import java.io.IOException;
import java.util.Arrays;

/** Reads one step. Its keys are kept as bits, because nearly all of a certificate is steps. */
final class StepReader {
  private static final int BY = 1, AT = 2, WITH = 4, ON = 8, REVERSE = 16;
  private static final int MOVE = 32, TO = 64, DROP = 128, INSERT = 256;

  private StepReader() {}

  static Step read(Json json) throws IOException, RejectedException {
    json.object();
    String text = "";
    int at = 0;
    int to = 0;
    int[] with = null;
    int[][] on = {};
    boolean reverse = false;
    int keys = 0;
    for (String key = json.nextKey(); !key.isEmpty(); key = json.nextKey()) {
      int bit =
          switch (key) {
            case "by" -> BY;
            case "at" -> AT;
            case "with" -> WITH;
            case "on" -> ON;
            case "reverse" -> REVERSE;
            case "move" -> MOVE;
            case "to" -> TO;
            case "drop" -> DROP;
            case "insert" -> INSERT;
            default -> throw json.malformed("a key of a step", "the unknown key \"" + key + '"');
          };
      if ((keys & bit) != 0) {
        throw json.malformed("no duplicate key", key);
      }
      keys |= bit;
      switch (bit) {
        case AT, MOVE -> at = json.integer();
        case TO -> to = json.integer();
        case WITH -> with = json.integers();
        case ON -> on = sets(json);
        case REVERSE -> reverse = json.bool();
        default -> text = json.sharedString();
      }
    }
    return switch (keys) {
      case BY | AT, BY | AT | REVERSE, BY | AT | WITH, BY | AT | WITH | REVERSE ->
          new Step.Rewrite(text, at, with, reverse);
      case BY | AT | ON, BY | AT | ON | REVERSE -> new Step.Place(text, at, on, reverse);
      case MOVE | TO -> new Step.Move("move", at, to);
      case DROP | AT -> new Step.Idle("drop", at, text);
      case INSERT | AT -> new Step.Idle("insert", at, text);
      default ->
          throw json.malformed(
              "the keys by and at, or move and to, in the step that ends",
              "a missing or stray key");
    };
  }

  private static int[][] sets(Json json) throws IOException, RejectedException {
    json.array();
    int[][] sets = new int[8][];
    int count = 0;
    for (; json.nextElement(); count++) {
      sets = count < sets.length ? sets : Arrays.copyOf(sets, Json.doubled(count));
      sets[count] = json.integers();
    }
    return Arrays.copyOf(sets, count);
  }
}
