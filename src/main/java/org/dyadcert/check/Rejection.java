package org.dyadcert.check;

import java.io.Serializable;
import java.util.Locale;

/**
 * Where and why a certificate fails.
 *
 * @param reason the condition that does not hold
 * @param lemma the name of the lemma at fault, or "" outside the lemmas
 * @param step the number of the step, counted from 1, or 0 if no one step is at fault
 * @param rule the rule that the step cites, or ""
 * @param position the step's 0-based offset in the word or circuit
 * @param expected what had to be there
 * @param found what is there
 */
public record Rejection(
    Reason reason, String lemma, int step, String rule, int position, String expected, String found)
    implements Serializable {

  /** The conditions that a certificate can fail. Later releases may add more. */
  public enum Reason {
    // spotless:off
    MALFORMED_JSON, UNKNOWN_FORMAT, MALFORMED_LETTER, MALFORMED_GATE, BAD_LEMMA_NAME,
    UNKNOWN_RULE, WRONG_KIND_OF_STEP, WRONG_NUMBER_OF_INDICES, INDICES_NOT_DISTINCT,
    INDICES_NOT_INCREASING, OUT_OF_RANGE, LEMMA_NEEDS_ITS_OWN_N, MISMATCH, MOVE_BLOCKED, WRONG_END,
    WRONG_RELATIONS_USED, NOT_THE_LOWERING, TARGET_STANDS_FOR_A_SET,
    NO_CLEAN_ANCILLA, NOT_A_PERMUTATION,
    // spotless:on
    /** Not from the replay: the certificate proves another claim than the caller's. */
    OTHER_CLAIM,
    /** Not from the replay: the claim is relaxed in a way that the caller does not allow. */
    RELAXATION_NOT_ALLOWED,
    /** Not from the replay: a refutation is malformed, or shows no difference. */
    BAD_EVIDENCE,
    MALFORMED_PHASE,
    NOT_THE_HALVING
  }

  /** Returns one line for a person. */
  public String message() {
    String place = lemma.isEmpty() ? "" : "lemma " + shown(lemma) + (step == 0 ? ": " : ", ");
    if (step > 0) {
      place += "step " + step + ", rule " + shown(rule) + ", position " + position + ": ";
    }
    String cause = reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return place + cause + ": expected " + shown(expected) + ", found " + shown(found);
  }

  /** A certificate's own text must not flood the terminal, or forge a line of output. */
  private static String shown(String text) {
    String brief = text.length() <= 400 ? text : text.substring(0, 400) + "...";
    return brief.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }
}
