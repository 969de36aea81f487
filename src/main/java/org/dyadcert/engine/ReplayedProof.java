package org.dyadcert.engine;

import java.io.IOException;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.Bytes;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Proof;

/** The JSON of a certificate, and what the checker found in it. */
public record ReplayedProof(Bytes json, Checker.Verified verified) {
  /** Writes one of our own proofs, and replays what was written. */
  public static ReplayedProof of(Proof proof, Budget budget) {
    Bytes json = new Bytes(budget);
    try {
      CertificateWriter.write(proof, json);
      return new ReplayedProof(json, Checker.check(json.open(budget)));
    } catch (IOException e) {
      throw new OverBudgetException("the proof is " + e.getMessage());
    } catch (RejectedException e) {
      throw new IllegalStateException("the checker rejects our own proof: " + e.getMessage(), e);
    }
  }
}
