package org.dyadcert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.equivalence.Question;
import org.dyadcert.format.BadInputException;
import org.dyadcert.format.CircuitFile;
import org.dyadcert.format.OperatorFile;
import org.dyadcert.format.WireMap;
import org.dyadcert.format.WordFile;
import org.dyadcert.refutation.RefutationVerifier;

/** The two sides of a claim, as they stand in its certificate: mapped, padded or lowered. */
final class Sides {
  final OperatorFile left;
  final OperatorFile right;
  final Options options;
  final List<String> notes = new ArrayList<>();

  /** The number of wires, or n. */
  final int size;

  Sides(Operator one, Operator other, Options options) {
    this.options = options;
    notes.addAll(one.notes());
    notes.addAll(one.file.name().equals(other.file.name()) ? List.of() : other.notes());
    if (one.file instanceof CircuitFile first && other.file instanceof CircuitFile second) {
      CircuitFile mapped =
          options.wireMap.isEmpty() ? second : WireMap.apply(options.wireMap, first, second);
      left = first;
      right = mapped;
      size = Math.max(first.circuit().wires(), mapped.circuit().wires());
      notes.addAll(WireMap.remarks(first, mapped));
      requireWires(options.ancillas, size);
    } else if (options.isRelaxed() || !options.wireMap.isEmpty()) {
      throw new BadInputException(
          (one.isCircuit() ? other : one).file.name()
              + " is a word, but relaxations and --map are for circuits");
    } else {
      left = Operator.asWord(one.file);
      right = Operator.asWord(other.file);
      size = ((WordFile) left).nWith((WordFile) right);
    }
  }

  static void requireWires(List<Integer> ancillas, int wires) {
    for (int wire : ancillas) {
      if (wire < 0 || wire >= wires) {
        throw new BadInputException(
            "--ancillas: " + wire + " is out of range: the wires are 0 to " + (wires - 1));
      }
    }
  }

  Question question() {
    return new Question(
        circuit(left), circuit(right), options.ancillas, options.upToSign, options.upToPermutation);
  }

  private Circuit circuit(OperatorFile side) {
    return ((CircuitFile) side).circuit().paddedTo(size);
  }

  /** Rejects a proved claim that is about other sides, or more relaxed than the options allow. */
  void requireProvedBy(Claim claim) throws RejectedException {
    requireSame(claim);
    if (claim instanceof Claim.Circuits circuits) {
      List<String> flags = new ArrayList<>();
      if (!new HashSet<>(options.ancillas).containsAll(circuits.ancillas())) {
        flags.add("--ancillas " + StringUtils.join(circuits.ancillas(), ','));
      }
      if (!options.upToPermutation
          && !new Relaxation(List.of(), circuits.permutation(), false).permutation().isEmpty()) {
        flags.add("--up-to-permutation");
      }
      if (!options.upToSign && circuits.sign() != 1) {
        flags.add("--up-to-sign");
      }
      if (!flags.isEmpty()) {
        throw rejected(
            Rejection.Reason.RELAXATION_NOT_ALLOWED,
            "only the relaxations that were asked for",
            "a claim that needs " + String.join(" ", flags));
      }
    }
  }

  /**
   * Rejects a refutation that is about other sides, or of a stricter claim than the options make.
   */
  void requireRefutedBy(RefutationVerifier.Refuted refuted) throws RejectedException {
    requireSame(refuted.claim());
    if (refuted.claim() instanceof Claim.Circuits circuits
        && (!new HashSet<>(circuits.ancillas()).containsAll(options.ancillas)
            || (options.upToSign && !refuted.upToSign())
            || (options.upToPermutation && !refuted.upToPermutation()))) {
      throw rejected(
          Rejection.Reason.OTHER_CLAIM,
          "evidence against the claim as the flags relax it",
          "evidence against a stricter claim");
    }
  }

  private void requireSame(Claim claim) throws RejectedException {
    String expected =
        left instanceof WordFile ? "words on n = " + size : "circuits on " + size + " wires";
    String found =
        claim instanceof Claim.Circuits circuits
            ? "circuits on " + circuits.wires() + " wires"
            : "words on n = " + ((Claim.Words) claim).n();
    if (!expected.equals(found)) {
      throw rejected(Rejection.Reason.OTHER_CLAIM, expected, found);
    }
    requireSame("left", left, claim.left());
    requireSame("right", right, claim.right());
  }

  private static void requireSame(String side, OperatorFile file, String claimed)
      throws RejectedException {
    String read =
        file instanceof WordFile word
            ? word.word().toString()
            : ((CircuitFile) file).circuit().toString();
    if (!read.equals(claimed)) {
      String[] expected = StringUtils.split(read, ' ');
      String[] found = StringUtils.split(claimed, ' ');
      int at = Arrays.mismatch(expected, found);
      String place =
          file instanceof CircuitFile circuit && at < expected.length
              ? circuit.placeOf(at)
              : file.name();
      throw rejected(
          Rejection.Reason.OTHER_CLAIM,
          (at < expected.length ? expected[at] : "the end")
              + " at offset "
              + at
              + " of the "
              + side
              + " side, as in "
              + place,
          at < found.length ? found[at] : "the end");
    }
  }

  static RejectedException rejected(Rejection.Reason reason, String expected, String found) {
    return new RejectedException(new Rejection(reason, "", 0, "", 0, expected, found));
  }
}
