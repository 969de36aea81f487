package org.dyadcert.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyadcert.Certificate;
import org.dyadcert.Dyadcert;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.Review;
import org.dyadcert.UndecidedException;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
  @TempDir Path folder;

  @Test
  void expansionHasTheAnnouncedSizeAndOnlyRelations() throws Exception {
    Random random = new Random(23);
    for (int n : new int[] {4, 6, 9}) {
      Operator word = Samples.operator(n, Samples.word(random, n, 3, n == 4 ? 2 : 0));
      Certificate proof =
          Dyadcert.prove(word, Dyadcert.normalize(word, Options.defaults()), Options.defaults())
              .certificate()
              .orElseThrow();
      List<BigInteger> announced = new ArrayList<>();
      Certificate flat = Review.expand(proof, Long.MAX_VALUE, announced::add, Options.defaults());
      assertEquals(List.of(BigInteger.valueOf(flat.verified().steps())), announced);
      assertEquals(
          List.of(proof.verified().claim(), proof.verified().relationsUsed(), 0),
          List.of(
              flat.verified().claim(), flat.verified().relationsUsed(), flat.verified().lemmas()));
      assertFalse(new String(flat.open().readAllBytes(), UTF_8).contains("move"));
      assertThrows(
          UndecidedException.class,
          () ->
              Review.expand(
                  proof, flat.verified().steps() - 1, announced::add, Options.defaults()));
    }
  }

  @Test
  void theTextCountsRelationsAndMarksTheRewrittenPart() throws Exception {
    String text =
        Review.explain(Exhibits.hostile(folder, 3), 100, Options.defaults())
            .text()
            .replaceAll(" +", " ");
    assertTrue(text.contains("\n 1a 1 3 X[a,b] X[a,b] = (empty)\n 2b 2 6 "), text);
    assertTrue(text.contains(" (-1)[3] <<X[1,2] X[1,2]>>\n -> (-1)[3] <<>>\n"), text);
    assertFalse(text.contains("\u001b"));
  }

  @Test
  void namesAndNotesNeverReachTheCoqFile() throws Exception {
    String coq = Review.coq(List.of(Exhibits.hostile(folder, 1)), Options.defaults()).text();
    assertTrue(coq.contains("Theorem claim : words_equal 4 claim_left claim_right."));
    assertFalse(Pattern.compile("Admitted|admit|Axiom|Parameter|script").matcher(coq).find());
  }

  @Test
  void theTextNamesPhaseGatesAndEachReasonForADrop() throws Exception {
    String text = Review.explain(Exhibits.threeReasons(folder), 100, Options.defaults()).text();
    for (String part :
        List.of(
            "left: x[2,0] x[0,1] P(-pi/8)[0,1] Tdg[1] S[0] P(3pi/4)[]\n",
            "no equality of operators",
            "scratch: 1 wire from wire 3 on",
            "1. drop under a clean wire at 0: no earlier gate writes ancilla 2",
            "2. insert on a dead scratch wire at 0: no later gate touches scratch wire 3",
            "3. drop on a dead scratch wire",
            "4. insert under a clean wire at 1: no earlier gate writes scratch wire 3",
            "6. drop before the measurement at 4")) {
      assertTrue(text.contains(part), part + " in " + text);
    }
    assertFalse(text.contains("left = right"), text);
  }

  @Test
  void theTextShowsAHalvingAndCountsTheRelationsBelowIt() throws Exception {
    Certificate certificate = Exhibits.twoTs();
    String text = Review.explain(certificate, 100_000, Options.defaults()).text();
    assertTrue(
        text.contains(
            "which is its halving, with wire 1 as the counter\n    T[0] becomes S[0,1] x[0,1]\n"),
        text);
    Matcher row = Pattern.compile("(?m)^  (\\d[a-g]) +\\d+ +[1-9]\\d* ").matcher(text);
    assertEquals(
        certificate.verified().relationsUsed(),
        row.results().map(found -> found.group(1)).toList());
  }

  @Test
  void aCertificateWithPhasesIsNotExpanded() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Review.expand(Exhibits.twoTs(), 100, size -> {}, Options.defaults()));
    assertTrue(refusal.getMessage().contains("explain --html"), refusal.getMessage());
  }
}
