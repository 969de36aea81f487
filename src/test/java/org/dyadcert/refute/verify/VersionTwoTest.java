package org.dyadcert.refute.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.io.BadInputException;
import org.dyadcert.limits.Budget;
import org.dyadcert.refute.Cuts;
import org.dyadcert.refute.Evidence;
import org.dyadcert.refute.InputSearch;
import org.dyadcert.refute.ObservableSearch;
import org.dyadcert.refute.RefutationWriter;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Refutations;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of evidence, with a near miss for each condition. */
class VersionTwoTest {
  /** On two wires. Apostrophes stand for quotes. */
  private static String refutation(String left, String right, String flags, String evidence) {
    return """
        {'format': 'dyadcert-refutation/2',
         'claim': {'wires': 2, 'left': '%s', 'right': '%s', 'ancillas': [%s],
                   'upToSign': %s, 'upToPhase': %s, 'upToPermutation': %s%s%s},
         %s}"""
        .formatted(
            left,
            right,
            flags.contains("ancilla") ? "0" : "",
            flags.contains("sign"),
            flags.contains("phase"),
            flags.contains("order"),
            flags.contains("swapped") ? ", 'permutation': [1, 0]" : "",
            flags.contains("measured") ? ", 'measured': [0]" : "",
            evidence)
        .replace('\'', '"');
  }

  /** Objects from rows of values, which semicolons part. A question mark leaves a key out. */
  private static String objects(String keys, String rows) {
    StringJoiner objects = new StringJoiner(", ");
    for (String row : StringUtils.split(rows, ';')) {
      StringJoiner members = new StringJoiner(", ", "{", "}");
      String[] values = StringUtils.split(row);
      for (int i = 0; i < values.length; i++) {
        String key = StringUtils.split(keys)[i];
        if (!values[i].equals("?")) {
          members.add("'" + key + "': " + (key.equals("cut") ? values[i] : "'" + values[i] + "'"));
        }
      }
      objects.add(members.toString());
    }
    return objects.toString();
  }

  private static void assertVerdict(String said, String text) {
    if (said.isEmpty()) {
      assertFalse(ExactMatrix.holds(Refutations.verify(text)));
      assertTrue(Refutations.fitsSchema(text));
    } else {
      String message =
          assertThrows(BadInputException.class, () -> Refutations.verify(text)).getMessage();
      assertTrue(message.contains(said), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p(1/4)[0]            | '' | -        | 10 10 exp(i*pi/4) 1            | ''
      p(1/4)[0]            | '' | -        | 10 10 exp(i*pi/8) 1            | the true values
      p(1/4)[0]            | '' | ancilla  | 10 10 exp(i*pi/4) 1            | an ancilla is not 0
      p(1/4)[0]            | '' | phase    | 10 10 exp(i*pi/4) 1            | do not rule out
      p(1/4)[0]            | '' | phase    | 10 10 exp(i*pi/4) 1; 00 00 1 1 | ''
      p(1/4)[0]            | '' | measured | 10 10 exp(i*pi/4) 1            | expected one of the keys
      p(1/2)[]             | '' | sign     | 00 00 i 1                      | ''
      p(1/2)[]             | '' | phase    | 00 00 i 1; 11 11 i 1           | do not rule out
      p(1/2)[] x[1,0] x[0,1] x[1,0] | '' | order sign    | 10 01 i 0        | ''
      p(1/2)[] x[1,0] x[0,1] x[1,0] | '' | order phase   | 10 01 i 0        | do not rule out
      p(1/2)[] x[1,0] x[0,1] x[1,0] | '' | swapped phase | 10 10 i 1        | do not rule out
      p(1/2)[]             | '' | swapped phase | 10 01 i 0                 | ''
      p(1/2)[]             | '' | swapped order | 10 01 i 0                 | upToPermutation false
      h[0]                 | '' | phase    | ''                             | ''
      h[0] p(1/2)[0] h[0] p(1/2)[0] h[0] p(1/2)[0] | p(1/4)[] | - | ''      | do not rule out
      """)
  void amplitudes(String left, String right, String flags, String rows, String said) {
    assertVerdict(
        said,
        refutation(
            left, right, flags, "'witnesses': [" + objects("input output left right", rows) + "]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p(1/2)[0] | -       | 10 10 0+1*i 1+0*i                     | ''
      p(1/2)[0] | -       | 10 10 0+2*i 1+0*i                     | the true values
      p(1/2)[0] | -       | 11 11 0+1*i 1+0*i                     | no gate touches
      p(1/2)[0] | -       | ''                                    | do not rule out
      p(1/2)[0] | ancilla | 10 10 0+1*i 1+0*i                     | an ancilla is not 0
      p(1/2)[0] | sign    | 10 10 0+1*i 1+0*i                     | ''
      p(1/2)[0] | phase   | 10 10 0+1*i 1+0*i                     | do not rule out
      p(1/2)[0] | phase   | 10 10 0+1*i 1+0*i; 00 00 1+0*i 1+0*i  | ''
      p(1/2)[0] | order   | 10 10 0+1*i 1+0*i                     | do not rule out
      x[0]      | order   | 00 00 0+0*i 1+0*i                     | ''
      x[0] x[1] | order   | 10 00 0+0*i 0+0*i                     | do not rule out
      x[0]      | measured | 00 00 0+0*i 1+0*i                    | ''
      x[1]      | measured | 00 00 0+0*i 1+0*i                    | do not rule out
      x[0]      | measured order | 00 00 0+0*i 1+0*i              | do not rule out
      x[0] x[1] | measured order | 00 00 0+0*i 1+0*i              | ''
      z[]       | sign    | 00 00 2305843009213693950+0*i 1+0*i   | do not rule out
      x[0]      | phase   | 00 10 1+0*i 0+0*i                     | ''
      """)
  void residues(String left, String flags, String rows, String said) {
    assertVerdict(
        said,
        refutation(
            left, "", flags, "'residues': [" + objects("input output left right", rows) + "]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h[0]                 | ''   | measured         | 00 ? ? 1- 1/2 0     | ''
      h[0]                 | ''   | -                | 00 ? ? 1- 1/2 0     | expected one of the keys
      h[0]                 | ''   | measured         | 00 ? ? 1- 1/4 0     | the true values
      h[1]                 | ''   | measured         | 00 ? ? -1 1/2 0     | not measured
      h[1]                 | ''   | measured swapped | 00 ? ? 1- 1/2 0     | ''
      z[0] h[0]            | h[0] | measured         | 00 ? ? 1- 1/2 1/2   | do not rule out
      z[0] h[0]            | h[0] | measured         | 00 10 1 1- 1 0      | ''
      z[0] h[0]            | h[0] | measured         | 00 10 i 1- 1/2 1/2  | do not rule out
      z[0] h[0]            | h[0] | measured         | 00 00 1 1- 1 0      | two different basis states
      z[0] h[0]            | h[0] | measured         | 00 10 2 1- 1 0      | two different basis states
      z[0] h[0]            | h[0] | measured ancilla | 00 10 1 1- 1 0      | an ancilla is not 0
      x[1,0] x[0,1] x[1,0] | ''   | measured order   | 10 ? ? 1- 0 1       | do not rule out
      x[0] x[1]            | ''   | measured order   | 00 ? ? 1- 1 0       | ''
      """)
  void outcomes(String left, String right, String flags, String rows, String said) {
    assertVerdict(
        said,
        refutation(
            left,
            right,
            flags,
            "'outcomes': [" + objects("input plus factor outcome left right", rows) + "]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p(1/4)[0]            | phase            | 0 ? XI 1/sqrt(2) | ''
      p(1/4)[0]            | phase            | 0 ? XI 0         | the true value
      p(1/4)[0]            | phase            | 0 ? ZI 1         | do not rule out
      p(1/4)[0]            | phase            | 2 ? XI 1/sqrt(2) | from 0 to 1
      p(1/4)[0]            | ancilla          | 0 ? XI 0         | says nothing
      p(1/4)[0]            | measured         | 1 ? XI 1/sqrt(2) | says nothing
      x[0] z[0,1] x[0]     | ancilla          | 0 ? IX -1        | ''
      x[0] x[0] z[0,1]     | ancilla          | 0 ? IX 1         | do not rule out
      x[0] z[0,1] x[0] z[1] | ancilla         | 1 ? IX -1        | says nothing
      x[0,1]               | -                | 0 10 IZ -1       | ''
      x[0,1]               | -                | 0 00 IZ 1        | do not rule out
      x[0,1]               | -                | 0 00 XI 0        | says nothing
      x[0,1]               | ancilla          | 0 10 IZ -1       | an ancilla is not 0
      x[0,1]               | measured         | 1 10 IZ -1       | says nothing
      x[0,1]               | measured         | 1 ? IZ 0         | says nothing
      x[1,0]               | measured         | 1 ? ZI 0         | ''
      x[1,0]               | measured         | 0 ? ZI 0         | says nothing
      x[1,0]               | measured ancilla | 1 ? ZI 0         | says nothing
      x[1,0]               | measured order   | 1 ? ZI 0         | says nothing
      x[1,0]               | order            | 1 ? ZI 0         | ''
      x[1,0] x[0,1] x[1,0] | order            | 3 ? ZI 1         | do not rule out
      x[1,0] x[0,1] x[1,0] | order            | 3 ? ZZ 0         | says nothing
      """)
  void expectations(String left, String flags, String row, String said) {
    assertVerdict(
        said,
        refutation(
            left, "", flags, "'expectation': " + objects("cut input observable value", row)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''   | p(1/4)[] | sign          | ''                | ''
      ''   | p(1/4)[] | order         | ''                | ''
      ''   | p(1/4)[] | phase         | ''                | do not rule out
      ''   | p(1/4)[] | order ancilla | ''                | do not rule out
      ''   | p(1/4)[] | swapped       | ''                | do not rule out
      ''   | p(1/4)[] | measured      | ''                | expected one of the keys
      ''   | ''       | -             | ''                | do not rule out
      x[0] | p(1/4)[] | -             | ''                | do not rule out
      ''   | p(1/4)[] | -             | "ancillas": [0],  | do not rule out
      ''   | p(1/4)[] | ancilla       | "ancillas": [0],  | ''
      ''   | p(1/4)[] | -             | "measured": [0],  | do not rule out
      ''   | p(1/4)[] | -             | "permutation": [1, 0], | is rejected
      """)
  void anotherPhase(String left, String right, String flags, String relaxation, String said) {
    String certificate =
        """
        'certificate': {'format': 'dyadcert-circuit/2',
          'claim': {'wires': 2, 'left': '', 'right': 'p(1/4)[]', %s 'phase': '1/4'},
          'relationsUsed': [], 'lemmas': [], 'steps': []}"""
            .formatted(relaxation);
    assertVerdict(said, refutation(left, right, flags, certificate));
  }

  @Test
  void theExampleInTheManualHolds() throws IOException {
    assertVerdict(
        "",
        StringUtils.substringBetween(
            Files.readString(Path.of("docs/refutations.md")), "```json", "```"));
  }

  @Test
  void versionOneHasNoneOfThis() {
    String text =
        refutation("p(1/2)[0]", "", "-", "'witnesses': []").replace("refutation/2", "refutation/1");
    assertVerdict("expected an object with the keys", text);
    assertFalse(Refutations.fitsSchema(text));
    assertVerdict("no phase gates", text.replace("\"upToPhase\": false,", ""));
  }

  @Test
  void evidenceThatIsDamagedOrMovedToAnotherClaimIsRefusedOrStillRight() {
    Random random = new Random(8);
    Budget budget = Budget.untimed();
    int accepted = 0;
    for (int round = 0; round < 300; round++) {
      Question question = Refutations.question(random, 2, round % 3 == 0, false);
      Optional<Evidence> found =
          round % 2 == 0
              ? InputSearch.of(question, InputSearch.Effort.QUICK, budget).run(List.of())
              : ObservableSearch.run(question, new Cuts(question, budget), 100_000, budget);
      for (int i = 0; i < 20 && found.isPresent(); i++) {
        Relaxation other = Refutations.question(random, 2, i % 3 == 0, i % 4 == 0).allowed();
        String mutant =
            i < 12
                ? RefutationWriter.ofCircuits(
                    new Evidence(question.allowing(other), found.get().grounds()))
                : Samples.mutated(RefutationWriter.ofCircuits(found.get()), random);
        try {
          assertFalse(ExactMatrix.holds(Refutations.verify(mutant)), mutant);
          accepted++;
        } catch (BadInputException e) {
          assertTrue(e.getMessage().startsWith("r.json:"), e.getMessage());
        }
      }
    }
    assertTrue(accepted > 100, "too few mutants still verify: " + accepted);
  }
}
