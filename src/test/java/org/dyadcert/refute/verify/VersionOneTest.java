package org.dyadcert.refute.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Scalar;
import org.dyadcert.refute.RefutationWriter;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Refutations;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionOneTest {
  private static final String EMPTY_CERTIFICATE =
      """
      {"format": "dyadcert-circuit/1", "claim": {"wires": 2, "left": "%s", "right": "%s"%s}, "relationsUsed": [], "lemmas": [], "steps": [%s]}""";

  private static String refutation(
      String left, String right, String allowed, String witnesses, String reduction) {
    return """
        {"format": "dyadcert-refutation/1",
         "claim": {"wires": 2, "left": "%s", "right": "%s", "ancillas": [%s], "upToSign": %s, "upToPermutation": %s},
         "witnesses": [%s]%s}"""
        .formatted(
            left,
            right,
            allowed.contains("ancilla") ? "0" : "",
            allowed.contains("sign"),
            allowed.contains("order"),
            witnesses,
            reduction);
  }

  private static String witness(String values) {
    return values.isEmpty()
        ? ""
        : "{\"input\": \"%s\", \"output\": \"%s\", \"left\": \"%s\", \"right\": \"%s\"}"
            .formatted((Object[]) values.split(" ", -1));
  }

  private static String reduction(String miter, int conjugator, String certificate) {
    return ", \"reduction\": {\"miter\": \""
        + miter
        + "\", \"conjugator\": "
        + conjugator
        + ", \"certificate\": "
        + certificate
        + "}";
  }

  private static void assertVerdict(String said, String text) {
    Source source = Source.of("r.json", text);
    if (said.isEmpty()) {
      assertFalse(Dense.holds(RefutationVerifier.verify(source, Budget.untimed()).claim()));
      assertTrue(Refutations.fitsSchema(text));
    } else {
      String message =
          assertThrows(
                  BadInputException.class,
                  () -> RefutationVerifier.verify(source, Budget.untimed()))
              .getMessage();
      assertTrue(message.contains(said), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x[0,1]               | '' | -       | 10 11 1 0  | ''
      h[0]                 | '' | -       | ''         | ''
      x[0,1]               | '' | -       | ''         | do not rule out
      x[0,1]               | '' | -       | 00 00 1 1  | do not rule out
      x[0,1]               | '' | -       | 00 00 1 0  | the true values
      x[0,1]               | '' | ancilla | 10 11 1 0  | an ancilla is not 0
      z[]                  | '' | -       | 00 00 -1 1 | ''
      z[]                  | '' | sign    | 00 00 -1 1 | do not rule out
      x[1,0] x[0,1] x[1,0] | '' | sign    | 10 01 1 0  | ''
      x[1,0] x[0,1] x[1,0] | '' | order   | 10 01 1 0  | do not rule out
      x[0,1]               | '' | order   | 10 11 1 0  | ''
      x[0,2]               | '' | -       | 10 11 1 0  | not spelled
      """)
  void directEvidence(String left, String right, String allowed, String witness, String said) {
    assertVerdict(said, refutation(left, right, allowed, witness(witness), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h[0] z[0] h[0]   | -       | left right^-1 | 1 | 10 10 -1 1 | ''
      h[0] z[0] x[0]   | -       | left right^-1 | 1 | 10 10 -1 1 | the end undoes
      h[0] x[1] h[0]   | ancilla | left right^-1 | 1 | 00 01 1 0  | write no ancilla
      h[0] z[0] h[0]   | order   | left right^-1 | 1 | 10 10 -1 1 | no permutation allowed
      h[0] z[0] h[0]   | order   | left^-1 right | 1 | 10 10 1 -1 | from 0 to 0
      z[1]             | ancilla | left^-1 right | 0 | 01 01 1 -1 | with no ancillas
      z[1]             | order   | left^-1 right | 0 | 01 01 1 -1 | ''
      """)
  void reducedEvidence(
      String left, String allowed, String miter, int conjugator, String witness, String said) {
    assertVerdict(
        said,
        refutation(
            left,
            "",
            allowed,
            witness(witness),
            reduction(miter, conjugator, EMPTY_CERTIFICATE.formatted(left, left, "", ""))));
  }

  @Test
  void theReductionMustBeProvedAboutTheMiterWithNoFurtherRelaxation() {
    Map.of(
            EMPTY_CERTIFICATE.formatted("", "z[]", "", ""), "is rejected",
            EMPTY_CERTIFICATE.formatted("z[]", "z[]", "", ""), "about the miter",
            EMPTY_CERTIFICATE.formatted("", "z[]", ", \"sign\": -1", ""), "about the miter",
            EMPTY_CERTIFICATE.formatted(
                    "", "z[0]", ", \"ancillas\": [0]", "{\"insert\": \"z[0]\", \"at\": 0}"),
                "about the miter")
        .forEach(
            (certificate, said) ->
                assertVerdict(
                    said,
                    refutation(
                        "",
                        "",
                        "-",
                        witness("10 10 -1 1"),
                        reduction("left right^-1", 0, certificate))));
  }

  @Test
  void wordsDifferInAnEntry() {
    Matrix.Difference entry = new Matrix.Difference(1, 1, Scalar.ZERO, Scalar.ONE);
    String text = RefutationWriter.ofWords(2, Word.parse("X[1,2]"), Word.EMPTY, entry);
    assertVerdict("", text);
    assertVerdict("the true values", text.replace("X[1,2]", "(-1)[2]"));
    assertVerdict("no entry shows", text.replace("X[1,2]", "(-1)[2]").replace("\"0\"", "\"1\""));
  }

  @Test
  void aMutatedRefutationIsRefusedOrStillRight() {
    Random random = new Random(16);
    List<String> texts =
        List.of(
            refutation(
                "h[0] z[0] h[0]",
                "",
                "-",
                witness("10 10 -1 1"),
                reduction(
                    "left right^-1",
                    1,
                    EMPTY_CERTIFICATE.formatted("h[0] z[0] h[0]", "h[0] z[0] h[0]", "", ""))),
            RefutationWriter.ofWords(
                2,
                Word.parse("X[1,2]"),
                Word.EMPTY,
                new Matrix.Difference(1, 1, Scalar.ZERO, Scalar.ONE)));
    for (int round = 0; round < 4000; round++) {
      String mutant = Samples.mutated(texts.get(round % 2), random);
      try {
        assertFalse(
            Dense.holds(
                RefutationVerifier.verify(Source.of("r.json", mutant), Budget.untimed()).claim()),
            mutant);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().startsWith("r.json:"), e.getMessage());
      }
    }
  }
}
