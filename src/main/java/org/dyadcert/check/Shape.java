package org.dyadcert.check;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** The keys that each sort of object may have, as one or more forms. "?" marks an optional key. */
@SuppressWarnings("ImmutableEnumChecker") // Only the constructor changes the fields.
enum Shape {
  CERTIFICATE("format claim relationsUsed lemmas steps about?"),
  CLAIM("n left right", "wires left right ancillas? permutation? sign? phase? scratch? measured?"),
  LEMMA(
      "name n left right steps about?",
      "name wires left right steps scratch? about?",
      "name wires left right word about?",
      "name wires left right halved about?"),
  STEP("by at with? reverse?", "by at on reverse?", "move to", "drop at", "insert at");

  /** A set of keys is the OR of their bits, because nearly all of a certificate is steps. */
  final Map<String, Integer> bits = new LinkedHashMap<>();

  final String forms;
  private final BitSet validSets = new BitSet();

  Shape(String... forms) {
    this.forms = "the keys {" + String.join("} or {", forms) + "} in the object that ends";
    for (String form : forms) {
      int required = 0, optional = 0;
      for (String key : Spelling.split(form, " ")) {
        String name = key.replace("?", "").intern();
        bits.putIfAbsent(name, 1 << bits.size());
        required |= key.equals(name) ? bit(name) : 0;
        optional |= key.equals(name) ? 0 : bit(name);
      }
      for (int chosen = 0; chosen <= optional; chosen++) {
        validSets.set(required | (chosen & optional));
      }
    }
  }

  /** Returns 0 for an unknown key. */
  int bit(String key) {
    return bits.getOrDefault(key, 0);
  }

  boolean allows(int keys) {
    return validSets.get(keys);
  }
}
