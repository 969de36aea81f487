package org.dyadcert.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Proof;

/** Writes a proof and has the checker replay it. A rejection fails the test. */
public final class Replay {
  private Replay() {}

  public static Checker.Verified check(Lemma lemma) {
    return check(new Proof.OfWords(lemma));
  }

  public static Checker.Verified check(Proof proof) {
    return check(CertificateWriter.toBytes(proof));
  }

  public static Checker.Verified check(byte[] certificate) {
    try {
      return Checker.check(new ByteArrayInputStream(certificate));
    } catch (IOException | RejectedException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }
}
