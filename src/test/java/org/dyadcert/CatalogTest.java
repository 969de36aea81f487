package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.proof.Relation;
import org.dyadcert.testing.Replays;
import org.dyadcert.word.lemmas.Mirror;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void theCommittedCertificatesAreCurrent(@TempDir Path folder) throws Exception {
    Paper.writeCatalog(folder, false, Options.defaults());
    Map<Path, String> committed = contents(Path.of("certificates"));
    assertTrue(contents(folder).equals(committed), "stale: run ./dyadcert catalog certificates");
    assertEquals(
        56, committed.keySet().stream().filter(file -> file.startsWith("main-lemma")).count());
    assertTrue(committed.values().stream().mapToInt(String::length).sum() < 5_000_000);
  }

  @Test
  void relation6aFollowsFromTheOthers() throws IOException {
    Checker.Verified verified =
        Replays.check(Files.readAllBytes(Path.of("certificates/derived/6a.json")));
    int[] indices = Mirror.identity(8);
    assertEquals(
        new Claim.Words(
            8, Relation.R6A.left(indices).toString(), Relation.R6A.right(indices).toString()),
        verified.claim());
    assertFalse(verified.relationsUsed().contains("6a"));
  }
}
