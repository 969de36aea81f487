package org.dyadcert.engine;

import java.io.IOException;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Bytes;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Proof;
import org.jspecify.annotations.Nullable;

/** The JSON of a certificate, and what the checker found in it. */
public record ReplayedProof(Bytes json, Checker.Verified verified) {
  /** Writes on a thread of its own, so that the replay need not wait for the end. */
  private static final class Writing extends Thread {
    private final Proof proof;
    private final Bytes json;
    private volatile @Nullable Throwable failure;

    Writing(Proof proof, Bytes json) {
      super("dyadcert writer");
      this.proof = proof;
      this.json = json;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        CertificateWriter.write(proof, json);
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
      } finally {
        json.close();
      }
    }

    /**
     * A failure here cuts the certificate short, so it is the cause of whatever the replay says.
     */
    void requireNoFailure() {
      Throwable cause = failure;
      if (cause instanceof Error error) {
        throw error;
      } else if (cause != null) {
        throw cause instanceof RuntimeException known ? known : new IllegalStateException(cause);
      }
    }
  }

  /** Writes one of our own proofs, and replays what was written, up to the last byte. */
  public static ReplayedProof of(Proof proof, Budget budget) {
    Bytes json = new Bytes(budget);
    Writing writing = new Writing(proof, json);
    writing.start();
    try {
      Checker.Verified verified = Checker.check(json.follow(budget));
      writing.requireNoFailure();
      return new ReplayedProof(json, verified);
    } catch (IOException e) {
      throw new OverBudgetException("the proof is " + e.getMessage());
    } catch (RejectedException e) {
      writing.requireNoFailure();
      throw new IllegalStateException("the checker rejects our own proof: " + e.getMessage(), e);
    } finally {
      writing.interrupt();
    }
  }
}
