package org.dyadcert.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.check.Rejection;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Proof;

/**
 * Has the checker replay certificates, and keeps them so that the standalone jar can be compared.
 */
public final class Replays {
  private static final String KEPT = System.getProperty("kept.certificates");

  private Replays() {}

  public static Checker.Verified check(Lemma lemma) {
    return check(new Proof.OfWords(lemma));
  }

  public static Checker.Verified check(Proof proof) {
    return check(CertificateWriter.toBytes(proof));
  }

  /** A rejection fails the test. */
  public static Checker.Verified check(byte[] certificate) {
    try {
      return attempt(certificate);
    } catch (RejectedException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  /** An acceptance fails the test. */
  public static Rejection rejection(String certificate) {
    return assertThrows(RejectedException.class, () -> attempt(certificate.getBytes(UTF_8)))
        .rejection();
  }

  public static Checker.Verified attempt(byte[] certificate) throws RejectedException {
    try {
      if (KEPT != null) {
        Files.write(
            Files.createDirectories(Path.of(KEPT))
                .resolve(Integer.toHexString(Arrays.hashCode(certificate)) + ".json"),
            certificate);
      }
      return Checker.check(new ByteArrayInputStream(certificate));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
