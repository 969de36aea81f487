package org.dyadcert.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  private static final String WITH_LEMMA =
      """
      {"format": "dyadcert/1", "claim": {"n": 3, "left": "X[1,3] X[1,3]", "right": ""},
       "relationsUsed": ["1a"], "about": {"note": "é"},
       "lemmas": [{"name": "two", "n": 2, "left": "X[1,2] X[1,2]", "right": "", "steps": [
         {"by": "1a", "at": 1, "with": [1,2], "reverse": true}, {"by": "1a", "at": 2, "with": [1,2]},
         {"by": "1a", "at": 0, "with": [1,2]}]}],
       "steps": [{"by": "two", "at": 0, "with": [1,3]}]}
      """;

  private static byte[] gzipped(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(out)) {
      zip.write(bytes);
    }
    return out.toByteArray();
  }

  @Test
  void reportsWhatItReplayed() {
    Checker.Verified verified = Replays.check(WITH_LEMMA.getBytes(UTF_8));
    assertEquals(new Claim.Words(3, "X[1,3] X[1,3]", ""), verified.claim());
    assertEquals("left = right, as words on n = 3", verified.claim().statement());
    assertEquals(
        List.of(List.of("1a"), 1, 4L),
        List.of(verified.relationsUsed(), verified.lemmas(), verified.steps()));
  }

  @Test
  void aRejectionSaysWhereAndWhy() {
    Rejection rejection = Replays.rejection(WITH_LEMMA.replace("\"at\": 2", "\"at\": 3"));
    assertEquals(
        new Rejection(
            Rejection.Reason.MISMATCH, "two", 2, "1a", 3, "\"X[1,2] X[1,2]\"", "\"X[1,2]\""),
        rejection);
    assertEquals(
        "lemma two, step 2, rule 1a, position 3: mismatch: expected \"X[1,2] X[1,2]\", found \"X[1,2]\"",
        rejection.message());
    assertTrue(
        Replays.rejection(WITH_LEMMA.replace("\"n\": 3", "\"n\": \"3\""))
            .message()
            .endsWith("at line 1, column 41, found \"3\""));
  }

  /** Without its own test of the type, each of these could swallow the tokens that follow it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "about": {"note": "é"} | "about": 1             | an object
      ["1a"]                 | "1a"                   | an array
      "lemmas": [            | "lemmas": 1, "x": [    | an array
      "lemmas": [            | "lemmas": [1,          | an object
      "steps": [{"by": "two" | "steps": {"by": "two"  | an array
      "steps": [{"by": "two" | "steps": [1, {"by": "" | an object
      "with": [1,3]          | "with": 1              | an array
      "with": [1,3]          | "on": 1                | an array
      "reverse": true        | "reverse": 1           | true or false
      """)
  void aValueOfTheWrongTypeIsNamedAsSuch(String part, String wrong, String expected) {
    Rejection rejection = Replays.rejection(WITH_LEMMA.replace(part, wrong));
    assertTrue(rejection.expected().startsWith(expected + " at line"), rejection.message());
    assertTrue(wrong.contains(rejection.found()), rejection.message());
  }

  @Test
  void aCertificateCannotForgeOrFloodALine() {
    String message =
        Replays.rejection(
                WITH_LEMMA.replace(
                    "\"by\": \"two\"", "\"by\": \"\\nvalid\\u001b" + "x".repeat(9000) + '"'))
            .message();
    assertTrue(message.startsWith("step 1, rule ?valid?xxx") && message.length() < 1000, message);
  }

  @Test
  void theStatementShowsEveryRelaxation() {
    assertEquals(
        "left = right, as circuits on 2 wires",
        new Claim.Circuits(2, "", "", List.of(), List.of(), 1).statement());
    assertEquals(
        "left = right, as circuits on 2 wires, up to sign (a factor of -1), up to the permutation [1, 0] of the outputs, on inputs whose ancillas [1] are 0",
        new Claim.Circuits(2, "", "", List.of(1), List.of(1, 0), -1).statement());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsACertificateHoweverItWasSaved(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      byte[] saved = (mark + WITH_LEMMA.replace("\n", "\r\n\t")).getBytes(Charset.forName(charset));
      assertEquals(4, Replays.check(saved).steps());
      assertEquals(4, Replays.check(gzipped(saved)).steps());
    }
  }

  @Test
  void aDamagedArchiveIsRejected() throws IOException {
    byte[] whole = gzipped(WITH_LEMMA.getBytes(UTF_8));
    byte[] wrongSum = whole.clone();
    wrongSum[whole.length - 6] ^= 1;
    for (byte[] damaged :
        List.of(
            Arrays.copyOf(whole, whole.length - 4), wrongSum, new byte[0], new byte[] {0x1f, 0})) {
      assertEquals(
          Rejection.Reason.MALFORMED_JSON,
          assertThrows(RejectedException.class, () -> Replays.attempt(damaged))
              .rejection()
              .reason());
    }
  }

  @Test
  void anArchiveMayHaveSeveralPartsButNothingAfterThem() throws Exception {
    byte[] text = (WITH_LEMMA + noise(200_000)).getBytes(UTF_8);
    for (int cut : new int[] {0, 100, text.length}) {
      byte[] parts =
          ArrayUtils.addAll(
              gzipped(Arrays.copyOf(text, cut)),
              gzipped(Arrays.copyOfRange(text, cut, text.length)));
      assertEquals(4, Checker.check(new ByteArrayInputStream(parts)).steps());
      for (int length : new int[] {1, 9, 40, 100_000}) {
        InputStream junk = new ByteArrayInputStream(Arrays.copyOf(parts, parts.length + length));
        assertEquals(
            "damage: junk after the end of the gzip data",
            assertThrows(RejectedException.class, () -> Checker.check(junk)).rejection().found());
      }
    }
  }

  /** White space that packs badly, so that an archive is longer than its reader's buffer. */
  private static String noise(int blanks) {
    Random random = new Random(3);
    return random
        .ints(2L * blanks, 0, 4)
        .mapToObj(i -> " \t\r\n".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static String version2(String claim) {
    return """
        {"format": "dyadcert-circuit/2", "claim": {%s}, "relationsUsed": [], "lemmas": [], "steps": []}"""
        .formatted(claim);
  }

  @Test
  void aVersion2ClaimReachesTheCallerWhole() {
    String claim =
        """
        "wires": 2, "left": "", "right": "x[1,0] x[0,1] x[1,0] p(1/4)[]", "ancillas": [1],
        "permutation": [1, 0], "phase": "1/4", "scratch": 3, "measured": [1, 0]""";
    Claim found = Replays.check(version2(claim).getBytes(UTF_8)).claim();
    List<Integer> both = List.of(1, 0);
    assertEquals(
        new Claim.GeneralCircuits(
            2, "", found.right(), List.of(1), both, "1/4", 3, Optional.of(both)),
        found);
    assertEquals(
        "left and right give the same probabilities when only the wires [1, 0] are measured, as circuits on 2 wires, up to a global phase (a factor of e^(i*pi*1/4)), up to the permutation [1, 0] of the outputs, on inputs whose ancillas [1] are 0",
        found.statement());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "right": ""                    | left = right, as circuits on 0 wires
      "right": "z[]", "phase": "1"   | left = right, as circuits on 0 wires, up to a global phase (a factor of -1)
      "right": "", "measured": []    | left and right give the same probabilities when only the wires [] are measured, as circuits on 0 wires
      """)
  void aVersion2ClaimIsNeverTakenForVersion1(String keys, String statement) {
    Claim claim =
        Replays.check(version2("\"wires\": 0, \"left\": \"\", " + keys).getBytes(UTF_8)).claim();
    assertInstanceOf(Claim.GeneralCircuits.class, claim);
    assertEquals(statement, claim.statement());
  }

  @Test
  void hugeNumbersAreRefusedWithoutWorkingThemOut() throws Exception {
    String empty = "\"wires\": 2147483647, \"left\": \"\", \"right\": \"\", ";
    String digits = "1".repeat(1_000_000);
    for (String huge :
        List.of(
            "\"scratch\": " + digits,
            "\"scratch\": 1e999999999",
            "\"phase\": \"1/" + digits + '"')) {
      InputStream in = new ByteArrayInputStream(version2(empty + huge).getBytes(UTF_8));
      assertTrue(
          assertThrows(RejectedException.class, () -> Checker.check(in)).getMessage().length()
              < 1000);
    }
    String scratch = empty + "\"scratch\": ";
    Replays.check(version2(scratch + CircuitTape.MAX_SCRATCH).getBytes(UTF_8));
    byte[] more = version2(scratch + (CircuitTape.MAX_SCRATCH + 1)).getBytes(UTF_8);
    assertThrows(TooLargeException.class, () -> Checker.check(new ByteArrayInputStream(more)));
  }

  @Test
  void pastALimitIsNeitherAcceptedNorRejected() {
    String longList = "[" + "1,".repeat(Json.MAX_LIST) + "1]";
    for (String text :
        List.of(
            WITH_LEMMA.replace("\"é\"", "[".repeat(2000) + "]".repeat(2000)),
            WITH_LEMMA.replace("[1,3]}", longList + "}"))) {
      assertThrows(
          TooLargeException.class,
          () -> Checker.check(new ByteArrayInputStream(text.getBytes(UTF_8))));
    }
  }

  @Test
  void aWordThatGrowsPastTheLimitIsRefused() {
    StringBuilder lemmas = new StringBuilder();
    String grow = "{\"by\": \"1b\", \"at\": 0, \"with\": [1], \"reverse\": true}";
    String side = String.join(" ", Collections.nCopies(1000, "(-1)[1]"));
    lemmas
        .append("{\"name\": \"g\", \"n\": 1, \"left\": \"\", \"right\": \"")
        .append(side)
        .append("\", \"steps\": [")
        .append(String.join(",", Collections.nCopies(500, grow)))
        .append("]}");
    String steps =
        IntStream.range(0, Replay.MAX_LENGTH / 1000)
            .mapToObj(i -> "{\"by\": \"g\", \"at\": " + 1000 * i + "}")
            .collect(Collectors.joining(","));
    String start =
        "{\"format\": \"dyadcert/1\", \"claim\": {\"n\": 1, \"left\": \"\", \"right\": \"\"}, \"relationsUsed\": [], \"lemmas\": ["
            + lemmas
            + "], \"steps\": ["
            + steps;
    byte[] atTheLimit = (start + "]}").getBytes(UTF_8);
    byte[] pastIt = (start + ", {\"by\": \"g\", \"at\": 0}]}").getBytes(UTF_8);
    assertEquals(
        Rejection.Reason.WRONG_END,
        assertThrows(
                RejectedException.class, () -> Checker.check(new ByteArrayInputStream(atTheLimit)))
            .rejection()
            .reason());
    assertThrows(TooLargeException.class, () -> Checker.check(new ByteArrayInputStream(pastIt)));
  }

  @Test
  void longListsOfIndicesAndWiresAreReadWhole() {
    String wires =
        IntStream.range(0, 20).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String text =
        """
        {"format": "dyadcert-circuit/1", "claim": {"wires": 20, "left": "z[%s]", "right": "z[%s]"}, "relationsUsed": [],
         "lemmas": [{"name": "all", "wires": 20, "left": "z[%s]", "right": "z[%s]", "steps": []},
                    {"name": "one", "wires": 1, "left": "z[0]", "right": "z[0]", "steps": []}],
         "steps": [{"by": "all", "at": 0, "on": [[%s]]}, {"by": "one", "at": 0, "on": [[%s]]}]}"""
            .formatted(wires, wires, wires, wires, wires.replace(",", "],["), wires);
    assertEquals(2, Replays.check(text.getBytes(UTF_8)).steps());
  }

  @Test
  void theTapeIsAList() {
    Random random = new Random(2);
    List<Term> model = new ArrayList<>();
    Tape tape = new Tape();
    for (int round = 0; round < 500; round++) {
      int at = random.nextInt(model.size() + 1);
      int count = random.nextInt(Math.min(4, model.size() - at + 1));
      List<Term> added = random.ints(random.nextInt(5)).mapToObj(i -> new Term("x", i)).toList();
      tape.splice(at, count, added);
      model.subList(at, at + count).clear();
      model.addAll(at, added);
      assertEquals(model, tape);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "schema/accept/circuit-sign.json, 0, 'valid: left = right, as circuits on 1 wires, up to sign'",
    "schema/accept/one-relation.json, 0, 'left: X[1,2] X[1,2]  right:   relations used: 1a'",
    "schema/reject/move-ih.json schema/accept/about.json, 1, 'move-ih.json: rejected: step 1'",
    "missing.json schema/reject/move-ih.json, 2, missing.json",
    "--help, 2, usage"
  })
  void theStandaloneCommand(String files, int status, String said) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    assertEquals(status, Main.run(files.split(" ", -1), out, out));
    assertTrue(bytes.toString(UTF_8).replaceAll("\\R", "").contains(said), bytes.toString(UTF_8));
    assertEquals(2, Main.run(new String[0], out, out));
  }

  @Test
  void anInternalErrorIsNoVerdict() {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    PrintStream broken =
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8) {
          @Override
          public void println(String line) {
            throw new IllegalStateException("broken");
          }
        };
    String[] files = {"schema/accept/one-relation.json"};
    assertEquals(4, Main.run(files, broken, new PrintStream(messages, true, UTF_8)));
    assertTrue(messages.toString(UTF_8).contains("internal error, which is no verdict"));
  }
}
