package org.dyadcert.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Proof;
import org.junit.jupiter.api.Test;

class ReplayedProofTest {
  private static Proof pairs(int count) {
    Derivation proof = new Derivation(2, Word.EMPTY, Budget.untimed());
    for (int i = 0; i < count; i++) {
      proof.insertPair(0, Generator.x(1, 2));
    }
    return new Proof.OfWords(proof.toLemma(""));
  }

  @Test
  void keepsTheBytesThatItReplayed() throws IOException {
    Proof proof = pairs(20_000);
    ReplayedProof replayed = ReplayedProof.of(proof, Budget.untimed());
    assertEquals(20_000, replayed.verified().steps());
    assertArrayEquals(
        CertificateWriter.toBytes(proof), replayed.json().open(Budget.untimed()).readAllBytes());
  }

  @Test
  void aFalseProofIsAnInternalError() {
    Proof proof =
        new Proof.OfCircuits(
            Circuit.parse(1, "h[0]"), Circuit.parse(1, "x[0]"), Relaxation.NONE, List.of());
    assertThrows(IllegalStateException.class, () -> ReplayedProof.of(proof, Budget.untimed()));
  }

  @Test
  void runningOutOfTimeIsNoRejection() {
    assertThrows(
        OverBudgetException.class, () -> ReplayedProof.of(pairs(9), Budget.of(Duration.ZERO)));
  }
}
