package org.dyadcert.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.rotation.RotationProver;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateWriterTest {
  private static String text(Proof proof) {
    return new String(CertificateWriter.toBytes(proof), UTF_8);
  }

  private static Lemma pair(String label, Generator letter) {
    Derivation proof = new Derivation(2, Word.EMPTY, Budget.untimed());
    proof.insertPair(0, letter);
    return proof.toLemma(label);
  }

  @Test
  void writesALineForEachLemmaAndStepInAscii() {
    Derivation proof = new Derivation(3, Word.parse("(-1)[3]"), Budget.untimed());
    proof.apply(pair("π \"pair\"", Generator.x(1, 2)).withAbout("case", "1\n2"), 0, 1, 2);
    proof.move(2, 0);
    assertEquals(
        """
        {
        "format": "dyadcert/1",
        "claim": {"n": 3, "left": "(-1)[3]", "right": "(-1)[3] X[1,2] X[1,2]"},
        "relationsUsed": ["1a", "2b"],
        "lemmas": [
        {"name": "\\u03C0 \\"pair\\"", "n": 2, "left": "", "right": "X[1,2] X[1,2]", \
        "about": {"case": "1\\n2"}, "steps": [
        {"by":"1a","at":0,"with":[1,2],"reverse":true}]}],
        "steps": [
        {"by":"\\u03C0 \\"pair\\"","at":0},
        {"move":2,"to":0}]
        }
        """,
        text(new Proof.OfWords(proof.toLemma(""))));
  }

  @Test
  void lemmasGetNamesThatNoRelationAndNoOtherLemmaHas() {
    Derivation proof = new Derivation(2, Word.EMPTY, Budget.untimed());
    for (String label : List.of("1a", "", "pair", "pair", "pair#2")) {
      proof.apply(pair(label, Generator.minusOne(1)), 0);
    }
    assertEquals(5, Replays.check(proof.toLemma("")).lemmas());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"z[0] | 1", "p(1/4)[0] | 2", "x[1,0] | 2"})
  void versionOneIsWrittenUnlessAStepNeedsMore(String idle, int version) {
    Circuit empty = new Circuit(1, List.of());
    CircuitDerivation steps = new CircuitDerivation(empty, Budget.untimed());
    steps.insertIdle(0, Gate.parse(idle));
    steps.dropIdle(0);
    Proof proof =
        new Proof.OfCircuits(empty, empty, Relaxation.NONE.withAncillas(List.of(0)), steps.steps());
    assertTrue(text(proof).contains("\"dyadcert-circuit/" + version + '"'), text(proof));
    Replays.check(proof);
  }

  @Test
  void whatIsLoadedIsWrittenAgainByteForByte() throws IOException {
    Random random = new Random(0);
    Circuit circuit = Samples.cliffordT(random, 3, 20);
    Relaxation anyPhase = Relaxation.NONE.withPhases(Relaxation.Phases.ANY);
    Question question = new Question(circuit, Respelling.of(circuit, random), anyPhase);
    byte[] written =
        CertificateWriter.toBytes(RotationProver.prove(question, Budget.untimed()).orElseThrow());
    Proof loaded = ProofLoader.read(new ByteArrayInputStream(written), Budget.untimed());
    assertArrayEquals(written, CertificateWriter.toBytes(loaded));
  }
}
