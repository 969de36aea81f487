package org.dyadcert.check;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The values of any other JSON object: the certificate, its claim or a lemma. */
final class Fields extends Step {
  // The forms that each sort of object may have. The keys in brackets are optional.
  static final String CERTIFICATE = "format claim relationsUsed lemmas steps [ about ]";
  static final String CLAIM =
      "n left right; wires left right [ ancillas permutation sign phase scratch measured ]";
  static final String LEMMA =
      "name n left right steps [ about ]; name wires left right steps [ scratch about ];"
          + " name wires left right word [ about ]; name wires left right halved [ about ]";
  static final String STEP =
      "by at [ with reverse ]; by at on [ reverse ]; move to; drop at; insert at";

  String name = "", left = "", right = "", phase = "0";
  int size, sign = 1, scratch;
  int[] ancillas = NONE, permutation = NONE, measured = NONE;

  /** A statement's steps that have been read, but not yet performed. */
  final Queue<Step> waiting = new ArrayDeque<>(0);

  private @Nullable Replay replay;

  /** Performs the waiting steps of this statement. */
  Replay catchUp(Map<String, Replay> lemmas) throws IOException, RejectedException {
    if (replay == null) {
      replay = has("n") ? new WordReplay(this, lemmas) : new CircuitReplay(this, lemmas);
    }
    while (!waiting.isEmpty()) {
      replay.perform(waiting.remove());
    }
    return replay;
  }

  Claim asClaim(String format) {
    List<Integer> zeros = boxed(ancillas), order = boxed(permutation);
    Optional<List<Integer>> seen = Optional.ofNullable(has("measured") ? boxed(measured) : null);
    return switch (format) {
      case CertificateReader.WORDS -> new Claim.Words(size, left, right);
      case CertificateReader.CIRCUITS -> new Claim.Circuits(size, left, right, zeros, order, sign);
      default -> new Claim.GeneralCircuits(size, left, right, zeros, order, phase, scratch, seen);
    };
  }

  private static List<Integer> boxed(int[] numbers) {
    return Arrays.stream(numbers).boxed().toList();
  }
}
