package org.dyadcert.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.dyadcert.Certificate;
import org.dyadcert.Options;
import org.dyadcert.Review;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the page in headless Chromium. */
class PageTest {
  /** {@code say} adds a line to the result, and {@code all} gives the texts of some elements. */
  private static final String DRIVER =
      """
      const said = [], say = (...parts) => said.push(parts.join(' ').replace(/\\s+/g, ' '));
      const press = (...keys) => keys.forEach(key =>
        document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true})));
      const all = selector => [...document.querySelectorAll(selector)].map(node => node.textContent);
      try { %s } catch (failure) { say(failure); }
      document.documentElement.textContent = '@' + said.map(encodeURIComponent).join('@') + '@';
      """;

  @TempDir Path folder;

  private List<String> browse(Certificate certificate, String script) throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not installed");
    String html = Review.html(certificate, Options.defaults()).text();
    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            html + "<script>" + DRIVER.replace("%s", script) + "</script>");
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
    List<String> parts =
        List.of(new String(browser.getInputStream().readAllBytes(), UTF_8).split("@", -1));
    return parts.subList(1, parts.size() - 1).stream()
        .map(part -> URLDecoder.decode(part, UTF_8))
        .toList();
  }

  @Test
  void aPageOf100000StepsOpensDownToTheTableAndKeepsTextAsText() throws Exception {
    assertEquals(
        List.of(
            "99899 X[1,3] X[1,3] (-1)[4] (-1)[4]",
            "Relation (1a) X[a,b] X[a,b] (empty)",
            "true 0 dyadcert proof"),
        browse(
            Exhibits.hostile(folder, 100_000),
            """
            press('End', 'ArrowLeft', 'PageUp');
            say(byId('number').value, ...all('#before mark, #after mark'));
            press('Enter', 'Escape', 'Enter', 'ArrowRight', 'Enter');
            say(...all('#title, #left .word, #right .word'));
            say(all('#path')[0].includes('<img src=x'), document.images.length, document.title);
            """));
  }

  @Test
  void aPageDrawsTheDiagramOfACase() throws Exception {
    Certificate diagram = Certificate.read(Path.of("certificates/main-lemma/1.2.3.json"));
    assertTrue(
        browse(diagram, "say(...all('#square h3'))").get(0).startsWith("Diagram of case 1.2.3"));
  }

  @Test
  void aMeasuredClaimHasMetersAndNoEqualsSign() throws Exception {
    assertEquals(
        List.of(
            "P(−π/8) T† S exp(3πi/4)",
            "measures like 1 1",
            "0 1 2 |0⟩ scratch 3 1",
            "At offset 0, insert on a dead scratch wire: no later gate touches scratch wire 3, and the circuit has no h."),
        browse(
            Exhibits.threeReasons(folder),
            """
            say(...all('#left g text'));
            say(...all('#sign'), all('#left .meter').length, all('#right .meter').length);
            press('ArrowRight');
            say(...all('#after svg > text'), all('#after .scratch').length);
            say(...all('#rule'));
            """));
  }

  @Test
  void aHalvedLemmaOpensDownToTheTables() throws Exception {
    List<String> said =
        browse(
            Exhibits.twoTs(),
            """
            openStatement(proof.statements.findLastIndex(each => each.halved >= 0 && spell(each.left).join() === 'T[0],T[0]'));
            say(...all('.halving g text'));
            for (let tries = 0; tries < 200; tries++) {
              const depth = path.length;
              press('Enter');
              if (path.length === depth) press('ArrowRight');
            }
            say(...all('#ground'));
            """);
    assertEquals("T S", said.get(0));
    assertTrue(said.get(1).startsWith("This is a relation of the paper's Table"), said.get(1));
  }

  @Test
  void theStepsOfEveryStatementLeadFromOneSideToTheOtherAndBack() throws Exception {
    Random random = new Random(31);
    Circuit circuit = Samples.withPhases(random, 4, 25, 3, 2);
    Certificate certificate =
        Exhibits.proved(
            Samples.operator(circuit), Samples.operator(Respelling.of(circuit, random)));
    assertEquals(
        List.of("0 wrong in " + certificate.verified().steps() + " steps"),
        browse(
            certificate,
            """
            let wrong = 0, steps = 0;
            for (const statement of proof.statements.filter(each => each.steps.length)) {
              const walk = new Walk(statement, proof.changes);
              for (const [count, side] of [[walk.stepCount, statement.right], [0, statement.left]]) {
                walk.seek(count);
                wrong += String(walk.slice(0, walk.length)) !== String(side);
              }
              steps += walk.stepCount;
            }
            say(wrong, 'wrong in', steps, 'steps');
            """));
  }
}
