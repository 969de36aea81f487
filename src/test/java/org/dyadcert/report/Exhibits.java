package org.dyadcert.report;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dyadcert.Certificate;
import org.dyadcert.CircuitBuilder;
import org.dyadcert.Dyadcert;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Step;

/** Certificates that have what a report must show. */
final class Exhibits {
  private static final String HOSTILE =
      "</script><img src=x onerror=document.title='run'> *) Admitted. @PART@\u001b";

  private Exhibits() {}

  private static Certificate certificate(Path folder, Proof proof) throws Exception {
    return Certificate.read(
        Files.write(folder.resolve("c.json"), CertificateWriter.toBytes(proof)));
  }

  /** It cites one lemma with a hostile name and note that many times, there and back. */
  static Certificate hostile(Path folder, int steps) throws Exception {
    Derivation inner = new Derivation(3, Word.parse("X[1,2] X[1,2] (-1)[3]"), Budget.untimed());
    inner.move(2, 0);
    inner.cancelPair(1);
    Lemma lemma = inner.toLemma(HOSTILE).withAbout(HOSTILE, HOSTILE);
    Derivation outer =
        Derivation.verbatim(4, Word.parse("X[1,3] X[1,3] (-1)[4]"), Budget.untimed());
    for (int step = 0; step < steps; step++) {
      outer.perform(new Step.Rewrite(lemma, 0, new int[] {1, 3, 4}, step % 2 == 1));
    }
    return certificate(folder, new Proof.OfWords(outer.toLemma("claim")));
  }

  /** A measured claim with an ancilla and a scratch wire, which drops gates for each reason. */
  static Certificate threeReasons(Path folder) throws Exception {
    String json =
        """
        {"format": "dyadcert-circuit/2", "relationsUsed": [], "lemmas": [],
         "claim": {"wires": 3, "ancillas": [2], "scratch": 1, "measured": [1], "right": "x[0,1]",
           "left": "x[2,0] x[0,1] p(15/8)[0,1] p(7/4)[1] p(1/2)[0] p(3/4)[]"},
         "steps": [{"drop": "x[2,0]", "at": 0},
           {"insert": "x[0,3]", "at": 0}, {"drop": "x[0,3]", "at": 0},
           {"insert": "x[3,1]", "at": 1}, {"drop": "x[3,1]", "at": 1},
           {"drop": "p(3/4)[]", "at": 4}, {"drop": "p(1/2)[0]", "at": 3},
           {"drop": "p(7/4)[1]", "at": 2}, {"drop": "p(15/8)[0,1]", "at": 1}]}
        """;
    return Certificate.read(Files.writeString(folder.resolve("c.json"), json));
  }

  /** T T = S, whose one step cites a halved lemma. */
  static Certificate twoTs() throws Exception {
    return proved(new CircuitBuilder(1).t(0).t(0).build(), new CircuitBuilder(1).s(0).build());
  }

  static Certificate proved(Operator left, Operator right) throws Exception {
    return Dyadcert.prove(left, right, Options.defaults().withUpToPhase(true))
        .certificate()
        .orElseThrow();
  }
}
