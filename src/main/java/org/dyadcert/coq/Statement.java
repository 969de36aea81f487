package org.dyadcert.coq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Claim;

/**
 * What a theorem says. It is spelled from the text of the claim that the checker verified, with no
 * help from the provers' classes, so that no fault of theirs can make it say something else.
 *
 * @param proposition a term of Meaning.v or PhaseMeaning.v
 * @param soundness the theorem that gives it, applied to all but the proof and its check
 */
record Statement(String proposition, String soundness) {
  static Statement of(Claim claim, Definitions definitions) {
    if (claim instanceof Claim.Words words) {
      String arguments =
          words.n()
              + " "
              + definitions.named("left", "letter", letters(words.left()))
              + " "
              + definitions.named("right", "letter", letters(words.right()));
      return new Statement("words_equal " + arguments, "check_words_sound " + arguments);
    } else if (claim instanceof Claim.Circuits circuits) {
      String arguments =
          line("ancillas", definitions.wires(circuits.ancillas()))
              + line("permutation", definitions.wires(circuits.permutation()))
              + line("negated", String.valueOf(circuits.sign() < 0))
              + sides(claim, false, definitions);
      return new Statement(
          "circuits_equal" + arguments, "check_circuits_sound " + circuits.wires() + arguments);
    }
    return ofVersion2((Claim.GeneralCircuits) claim, definitions);
  }

  private static Statement ofVersion2(Claim.GeneralCircuits claim, Definitions definitions) {
    String relaxed =
        line("ancillas", definitions.wires(claim.ancillas()))
            + line("permutation", definitions.wires(claim.permutation()));
    String phase = line("phase: k and n, for pi k / 2^n", angle(claim.phase()));
    String sides = sides(claim, true, definitions);
    if (claim.measured().isEmpty()) {
      return new Statement(
          "operators_equal" + relaxed + phase + sides,
          "check_operators_sound " + claim.wires() + relaxed + phase + sides);
    }
    String wires = line("wires", String.valueOf(claim.wires()));
    String measured = line("measured", definitions.wires(claim.measured().get()));
    return new Statement(
        "measure_alike" + wires + relaxed + measured + sides,
        "check_measured_sound" + wires + relaxed + phase + measured + sides);
  }

  private static String line(String role, String term) {
    return "\n  (* " + role + " *) " + term;
  }

  private static String sides(Claim claim, boolean version2, Definitions definitions) {
    String type = version2 ? "phase_gate" : "gate";
    return "\n  "
        + definitions.named("left", type, gates(claim.left(), version2, definitions))
        + " "
        + definitions.named("right", type, gates(claim.right(), version2, definitions));
  }

  private static List<String> letters(String word) {
    return Arrays.stream(StringUtils.split(word))
        .map(letter -> String.join(" ", StringUtils.split(letter.replace("(-1)", "Neg"), "[,]")))
        .toList();
  }

  private static List<String> gates(String circuit, boolean version2, Definitions definitions) {
    List<String> terms = new ArrayList<>();
    for (String gate : StringUtils.split(circuit)) {
      List<String> wires =
          List.of(StringUtils.split(StringUtils.substringBetween(gate, "[", "]"), ','));
      int last = wires.size() - 1;
      terms.add(
          switch (gate.charAt(0)) {
            case 'h' -> (version2 ? "Hadamard " : "Had ") + wires.get(0);
            case 'x' ->
                (version2 ? "Not " : "CX ")
                    + definitions.wires(wires.subList(0, last))
                    + " "
                    + wires.get(last);
            case 'z' -> (version2 ? "Phase 1 0 " : "CZ ") + definitions.wires(wires);
            case 'p' ->
                "Phase "
                    + angle(StringUtils.substringBetween(gate, "(", ")"))
                    + " "
                    + definitions.wires(wires);
            default -> throw new IllegalArgumentException("a gate of an unknown kind: " + gate);
          });
    }
    return terms;
  }

  /** Turns "k/d", or "k", into k and the logarithm of d. */
  private static String angle(String fraction) {
    String[] parts = StringUtils.split(fraction, '/');
    long denominator = parts.length == 1 ? 1 : Long.parseLong(parts[1]);
    return parts[0] + " " + Long.numberOfTrailingZeros(denominator);
  }
}
