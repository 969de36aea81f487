package org.dyadcert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  private static Schema schema;

  @BeforeAll
  static void load() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                Files.readString(Path.of("schema/certificate.schema.json")), InputFormat.JSON);
  }

  @ParameterizedTest
  @ValueSource(strings = {"schema/accept", "certificates/derived", "certificates/main-lemma"})
  void committedCertificatesFit(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.toList()) {
        assertEquals(
            List.of(), schema.validate(Files.readString(file), InputFormat.JSON), file.toString());
      }
    }
  }

  @Test
  void aRelaxedCircuitProofFits() throws Exception {
    Operator left = new CircuitBuilder(3).h(0).x(2, 1).z().build();
    Operator right = new CircuitBuilder(3).h(0).swap(0, 1).build();
    Options options =
        Options.defaults().withAncillas(List.of(2)).withUpToSign(true).withUpToPermutation(true);
    String json =
        new String(
            Dyadcert.prove(left, right, options).certificate().orElseThrow().open().readAllBytes(),
            UTF_8);
    assertTrue(
        json.contains("\"drop\"")
            && json.contains("\"sign\": -1")
            && json.contains("\"permutation\": [1, 0, 2]"),
        json);
    assertEquals(List.of(), schema.validate(json, InputFormat.JSON));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unknown-key",
        "missing-lemmas",
        "number-as-string",
        "lemma-name-of-a-relation",
        "ancilla-declared-by-a-lemma",
        "letter-z-spelling",
        "phase-as-number",
        "phase-not-lowest",
        "phase-of-a-lemma",
        "halving-with-steps",
        "halving-with-scratch",
        "scratch-negative",
        "scratch-of-a-lowered-lemma",
        "measured-twice",
        "measured-declared-by-a-lemma",
        "version-2-with-sign",
        "version-1-with-phase",
        "version-1-with-scratch",
        "version-1-with-measured",
        "version-1-with-halving",
        "version-1-with-a-phase-gate",
        "version-1-with-a-passing-phase-gate"
      })
  void misshapenCertificatesDoNot(String name) throws IOException {
    assertFalse(
        schema
            .validate(Files.readString(Path.of("schema/reject", name + ".json")), InputFormat.JSON)
            .isEmpty());
  }
}
