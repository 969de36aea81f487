package org.dyadcert.coq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The files of src/main/coq, as one text. */
final class Development {
  /** In the order of _CoqProject. The two that give the meaning come first, for whoever audits. */
  static final List<String> FILES =
      List.of(
          "Meaning",
          "PhaseMeaning",
          "Basics",
          "Tape",
          "Amplitudes",
          "Renaming",
          "Relations",
          "Words",
          "Gates",
          "Placing",
          "Lowering",
          "Halving",
          "Sums",
          "Swaps",
          "Observing",
          "Circuits",
          "Cyclotomic",
          "Examples",
          "RealClaims",
          "Decoding");

  private Development() {}

  /** It has one namespace, in which Coq lets no later part redefine a name of the meaning. */
  static String text() {
    StringBuilder text = new StringBuilder();
    for (String file : FILES) {
      text.append('\n').append(source(file).replaceAll("(?m)^From Dyadcert .*\\n", ""));
    }
    return text.toString();
  }

  private static String source(String file) {
    try (InputStream in =
        Objects.requireNonNull(Development.class.getResourceAsStream(file + ".v"), file)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
