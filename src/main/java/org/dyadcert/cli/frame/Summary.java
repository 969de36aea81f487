package org.dyadcert.cli.frame;

import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.Certificate;
import org.dyadcert.InputException;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.check.RejectedException;

/** The lines that several commands print about a certificate. */
public final class Summary {
  private static final int SIDE_CHARACTERS = 1000;

  private Summary() {}

  public static void sides(Claim claim, Console console) {
    console.result("  left: " + side(claim.left()));
    console.result("  right: " + side(claim.right()));
  }

  private static String side(String text) {
    if (text.length() <= SIDE_CHARACTERS) {
      return text.isEmpty() ? "(empty)" : text;
    }
    int cut = Math.max(0, text.lastIndexOf(' ', SIDE_CHARACTERS));
    return text.substring(0, cut)
        + " ... ("
        + (StringUtils.countMatches(text, ' ') + 1)
        + " in all; check --json prints them)";
  }

  public static void proof(Checker.Verified verified, Console console) {
    console.result(
        "  relations used: "
            + (verified.relationsUsed().isEmpty()
                ? "none"
                : String.join(" ", verified.relationsUsed())));
    console.result("  replayed: " + verified.steps() + " steps, " + verified.lemmas() + " lemmas");
  }

  /** Reads a certificate, and names the file if it is rejected. */
  public static Certificate read(Path file) throws InputException {
    try {
      return Certificate.read(file);
    } catch (RejectedException e) {
      throw new RejectedFileException(file, e);
    }
  }

  /** Writes a certificate, and says what it proves. */
  public static void write(Certificate certificate, Path file, Console console)
      throws InputException {
    certificate.writeTo(file);
    Console results = console.beside(file.toString());
    results.result("wrote " + file + ": " + certificate.verified().claim().statement());
    proof(certificate.verified(), results);
  }
}
