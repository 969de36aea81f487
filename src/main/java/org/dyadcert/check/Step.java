package org.dyadcert.check;

import java.util.ArrayList;
import java.util.List;

/** The keys of one JSON object, and the values that a step may have. Millions may be in memory. */
class Step {
  static final int[] NONE = {};
  private static final int[][] NO_SETS = {};

  List<String> keys = new ArrayList<>(4);
  String by = "", gate = "";
  int at, to;
  int[] with = NONE;
  int[][] on = NO_SETS;
  boolean reverse;

  final boolean has(String key) {
    return keys.contains(key);
  }

  final boolean fits(String form) {
    List<String> required = List.of(Term.split(form.split(" \\[", -1)[0]));
    return keys.containsAll(required) && List.of(Term.split(form)).containsAll(keys);
  }
}
