package org.dyadcert.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.dyadcert.Certificate;
import org.dyadcert.Dyadcert;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.Review;
import org.dyadcert.UndecidedException;
import org.dyadcert.algebra.Word;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Derivation;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Proof;
import org.dyadcert.proof.Step;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
  private static final String HOSTILE =
      "</script><img src=x onerror=document.title='run'> *) Admitted. @PART@\u001b";

  @TempDir Path folder;

  private Certificate certificate(Lemma claim) throws Exception {
    return Certificate.read(
        Files.write(folder.resolve("c.json"), CertificateWriter.toBytes(new Proof.OfWords(claim))));
  }

  /** It cites one lemma with a hostile name and note that many times, there and back. */
  private Certificate hostile(int steps) throws Exception {
    Derivation inner = new Derivation(3, Word.parse("X[1,2] X[1,2] (-1)[3]"), Budget.untimed());
    inner.move(2, 0);
    inner.cancelPair(1);
    Lemma lemma = inner.toLemma(HOSTILE).withAbout(HOSTILE, HOSTILE);
    Derivation outer =
        Derivation.verbatim(4, Word.parse("X[1,3] X[1,3] (-1)[4]"), Budget.untimed());
    for (int step = 0; step < steps; step++) {
      outer.perform(new Step.Rewrite(lemma, 0, new int[] {1, 3, 4}, step % 2 == 1));
    }
    return certificate(outer.toLemma("claim"));
  }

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
    String text = Review.explain(hostile(3), 100, Options.defaults()).text().replaceAll(" +", " ");
    assertTrue(text.contains("\n 1a 1 3 X[a,b] X[a,b] = (empty)\n 2b 2 6 "), text);
    assertTrue(text.contains(" (-1)[3] <<X[1,2] X[1,2]>>\n -> (-1)[3] <<>>\n"), text);
    assertFalse(text.contains("\u001b"));
  }

  @Test
  void namesAndNotesNeverReachTheCoqFile() throws Exception {
    String coq = Review.coq(List.of(hostile(1)), Options.defaults()).text();
    assertTrue(coq.contains("Theorem claim : words_equal 4 claim_left claim_right."));
    assertFalse(Pattern.compile("Admitted|admit|Axiom|Parameter|script").matcher(coq).find());
  }

  /** Presses keys on the page in headless Chromium, and returns the title and the visible text. */
  private String browse(Certificate certificate, String... keys) throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not installed");
    String driver =
        "<script>for (const key of ['"
            + String.join("','", keys)
            + "']) document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));"
            + "document.documentElement.textContent = [document.title, 'images ' + document.images.length, 'dots ' + document.querySelectorAll('#left .dot').length,"
            + " 'step ' + document.getElementById('number').value, document.body.innerText].join('|').replace(/\\s+/g, ' ');</script>";
    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            Review.html(certificate, Options.defaults()).text() + driver);
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target"), "chromium"),
                "--dump-dom",
                page.toUri().toString()));
    command.addAll(
        1,
        List.of(
            "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
                .split(" ", -1)));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process browser =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new String(browser.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aPageOf100000StepsOpensDownToTheTableAndKeepsTextAsText() throws Exception {
    Certificate certificate = hostile(100_000);
    String atTheEnd = browse(certificate, "End", "ArrowLeft", "PageUp");
    assertTrue(
        atTheEnd.contains("dyadcert proof|images 0|dots 0|step 99899|")
            && atTheEnd.contains("Before X[1,3] X[1,3] (-1)[4] After (-1)[4]"),
        atTheEnd);
    String opened = browse(certificate, "Enter", "Escape", "Enter", "ArrowRight", "Enter");
    assertTrue(
        opened.contains("dyadcert proof|images 0")
            && opened.contains("&lt;img src=x")
            && opened.contains("Relation (1a) X[a,b] X[a,b] = (empty)"),
        opened);
  }

  @Test
  void aPageDrawsCircuitsAndDiagrams() throws Exception {
    assertTrue(
        browse(Certificate.read(Path.of("schema/accept/circuit-hadamard.json")), "Home")
            .contains("|dots 3|"));
    assertTrue(
        browse(Certificate.read(Path.of("certificates/main-lemma/1.2.3.json")), "Home")
            .contains("Diagram of case 1.2.3"));
  }
}
