package org.dyadcert.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the certificates that are published in schema/. */
class ConformanceTest {
  private static final Path FOLDER = Path.of("schema");

  static List<Path> accepted() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("accept"))) {
      return files.sorted().toList();
    }
  }

  static Stream<Arguments> rejected() throws IOException {
    return Files.readAllLines(FOLDER.resolve("reasons.tsv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void isAcceptedAndTrue(Path file) throws IOException {
    Claim claim = Replays.check(Files.readAllBytes(file)).claim();
    assertTrue(file.endsWith("largest-n.json") || ExactMatrix.holds(claim));
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void isRejectedForItsReason(String file, Rejection.Reason reason) throws IOException {
    assertEquals(
        reason,
        Replays.rejection(Files.readString(FOLDER.resolve("reject").resolve(file))).reason());
  }

  @Test
  void theExamplesOfTheManualAreAcceptedAndTrue() throws IOException {
    String page = Files.readString(Path.of("docs/certificates.md"));
    String[] examples = StringUtils.substringsBetween(page, "```json", "```");
    assertEquals(3, examples.length);
    for (String example : examples) {
      assertTrue(ExactMatrix.holds(Replays.check(example.getBytes(UTF_8)).claim()), example);
    }
  }

  @Test
  void everyRejectedFileHasAReason() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("reject"))) {
      assertEquals(rejected().count(), files.count());
    }
  }

  @Test
  void aMutatedCertificateIsRejectedOrStillTrue() throws IOException {
    Random random = new Random(1);
    int stillAccepted = 0;
    for (Path file : accepted()) {
      String text = Files.readString(file);
      for (int round = 0; round < 150 && !file.endsWith("largest-n.json"); round++) {
        String mutant =
            round % 2 == 0 ? Samples.mutated(text, random) : withAnotherDigit(text, random);
        try {
          Claim claim = Checker.check(new ByteArrayInputStream(mutant.getBytes(UTF_8))).claim();
          assertTrue(!isSmall(claim) || ExactMatrix.holds(claim), mutant);
          stillAccepted++;
        } catch (RejectedException e) {
          assertFalse(e.getMessage().contains("\n"), e.getMessage());
        }
      }
    }
    assertTrue(stillAccepted > 100, "the mutants must reach the replay");
  }

  private static boolean isSmall(Claim claim) {
    return (claim instanceof Claim.Words words && words.n() <= 1000)
        || (claim instanceof Claim.Circuits circuits && circuits.wires() <= 4)
        || (claim instanceof Claim.GeneralCircuits general && general.wires() <= 4);
  }

  private static String withAnotherDigit(String text, Random random) {
    int[] digits =
        IntStream.range(0, text.length())
            .filter(at -> Character.isDigit(text.charAt(at)))
            .toArray();
    int at = digits[random.nextInt(digits.length)];
    return text.substring(0, at) + random.nextInt(6) + text.substring(at + 1);
  }
}
