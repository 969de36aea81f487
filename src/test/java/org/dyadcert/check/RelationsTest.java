package org.dyadcert.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Word;
import org.dyadcert.proof.Relation;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RelationsTest {
  static List<String> names() {
    return Axiom.BY_LABEL.keySet().stream().sorted().toList();
  }

  private static Word word(List<Term> letters) {
    return Word.parse(letters.stream().map(Term::toString).collect(Collectors.joining(" ")));
  }

  private static String certificate(
      int n, Object left, Object right, String rule, int[] with, boolean reverse) {
    return """
        {"format": "dyadcert/1", "claim": {"n": %d, "left": "%s", "right": "%s"}, "relationsUsed": ["%s"],
         "lemmas": [], "steps": [{"by": "%s", "at": 0, "with": %s, "reverse": %s}]}"""
        .formatted(n, left, right, rule, rule, Arrays.toString(with), reverse);
  }

  /** Valid indices, in any order that keeps each letter's increasing. */
  private static int[] indices(Relation relation, Random random, int n) {
    while (true) {
      int[] with = random.ints(1, n + 1).distinct().limit(relation.arity()).toArray();
      try {
        if (Word.concat(relation.left(with), relation.right(with)).extent() <= n) {
          return with;
        }
      } catch (IllegalArgumentException e) {
        Arrays.sort(with);
        if (random.nextInt(20) == 0) {
          return with;
        }
      }
    }
  }

  @Test
  void thereAre25() {
    assertEquals(25, Axiom.BY_LABEL.size());
    assertEquals(names(), Arrays.stream(Relation.values()).map(row -> row.label()).toList());
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachInstanceThatTheCheckerTakesIsTrue(String name) {
    Random random = new Random(name.hashCode());
    Relation relation = Relation.labelled(name);
    for (int round = 0; round < 8; round++) {
      int[] with = indices(relation, random, 10);
      Word left = relation.left(with);
      Word right = relation.right(with);
      assertTrue(
          Dense.holds(
              Replays.check(certificate(10, left, right, name, with, false).getBytes(UTF_8))
                  .claim()));
      assertEquals(
          List.of(name),
          Replays.check(certificate(10, right, left, name, with, true).getBytes(UTF_8))
              .relationsUsed());
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void nearMissesAreRejected(String name) {
    Relation relation = Relation.labelled(name);
    int[] with = IntStream.rangeClosed(1, relation.arity()).toArray();
    Word left = relation.left(with);
    Word right = relation.right(with);
    for (int at = 0; at < left.length(); at++) {
      List<Generator> letters = new ArrayList<>(left.letters());
      Generator old = letters.get(at);
      letters.set(
          at,
          old.arity() == 0
              ? Generator.minusOne(9)
              : old.renamed(index -> index == old.extent() ? 9 : index));
      assertEquals(
          Rejection.Reason.MISMATCH,
          Replays.rejection(certificate(10, Word.of(letters), right, name, with, false)).reason());
    }
    assertEquals(
        Rejection.Reason.WRONG_END,
        Replays.rejection(
                certificate(10, left, Word.concat(right, Word.parse("(-1)[1]")), name, with, false))
            .reason());
    assertEquals(
        Rejection.Reason.WRONG_NUMBER_OF_INDICES,
        Replays.rejection(certificate(10, left, right, name, ArrayUtils.add(with, 10), false))
            .reason());
    for (int i = 0; i < with.length; i++) {
      for (int bad : new int[] {0, -1, 11, Integer.MAX_VALUE}) {
        int[] outside = with.clone();
        outside[i] = bad;
        assertEquals(
            Rejection.Reason.MALFORMED_LETTER,
            Replays.rejection(certificate(10, left, right, name, outside, false)).reason());
      }
      for (int j = 0; j < i; j++) {
        int[] repeated = with.clone();
        repeated[i] = repeated[j];
        assertEquals(
            Rejection.Reason.INDICES_NOT_DISTINCT,
            Replays.rejection(certificate(10, left, right, name, repeated, false)).reason());
      }
    }
  }

  @Test
  void theSideThatIsPutInMustBeWellFormedToo() {
    // On the right, this would make K[3,2,4,5].
    String certificate =
        certificate(5, "X[1,3] K[1,2,4,5]", "", "3d", new int[] {1, 3, 2, 4, 5}, false);
    assertEquals(Rejection.Reason.MALFORMED_LETTER, Replays.rejection(certificate).reason());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"IH X[3,4] IH | X[3,4] K[2,3,4,5]", "IH X[2,3] IH | (-1)[3]"})
  void relation7dAsPrintedIsFalse(String left, String printed) {
    assertFalse(Dense.holds(new Claim.Words(6, left, printed)));
  }

  @Test
  void coqHasTheSameRelations() throws IOException {
    String coq = Files.readString(Path.of("src/main/coq/Relations.v")).replaceAll("\\s+", " ");
    Matcher row =
        Pattern.compile(
                "\\| R(\\d\\w), \\[([^]]*)] => (?:if negb \\(even a\\) then )?Some \\(\\[([^]]*)], \\[([^]]*)]\\)(?: else Some \\(\\[([^]]*)], \\[([^]]*)]\\))?")
            .matcher(coq);
    List<String> found = new ArrayList<>();
    while (row.find()) {
      String name = row.group(1);
      found.add(name);
      List<String> variables =
          List.of(
              (name.equals("7d")
                      ? "(a-1); a; (a+1); (a+2)"
                      : name.startsWith("7") ? "1; 2; 3; 4" : row.group(2))
                  .split("; ", -1));
      boolean fixed = name.matches("7[abc]");
      assertEquals(Axiom.BY_LABEL.get(name).variables.size(), fixed ? 0 : variables.size(), name);
      assertSameRow(Axiom.BY_LABEL.get(name), row.group(3), row.group(4), variables);
      if (name.equals("7d")) {
        assertSameRow(Axiom.R7dEven, row.group(5), row.group(6), variables);
      }
    }
    assertEquals(names(), found);
  }

  private static void assertSameRow(Axiom java, String left, String right, List<String> variables) {
    assertEquals(word(java.left), coqWord(left, variables));
    assertEquals(word(java.right), coqWord(right, variables));
  }

  private static Word coqWord(String text, List<String> variables) {
    List<Generator> letters = new ArrayList<>();
    for (String letter : StringUtils.split(text, ';')) {
      String[] parts = StringUtils.split(letter);
      Generator.Kind kind =
          parts[0].equals("Neg") ? Generator.Kind.MINUS_ONE : Generator.Kind.valueOf(parts[0]);
      letters.add(
          Generator.of(
              kind,
              Arrays.stream(parts)
                  .skip(1)
                  .mapToInt(name -> variables.indexOf(name) + 1)
                  .toArray()));
    }
    return Word.of(letters);
  }
}
