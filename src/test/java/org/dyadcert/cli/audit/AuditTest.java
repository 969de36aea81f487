package org.dyadcert.cli.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dyadcert.cli.CommandLineFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest extends CommandLineFixture {
  private void writeGates() throws IOException {
    write("x.qc", ".v a~BEGIN~X a~END");
    write("z.qc", ".v a~BEGIN~Z a~END");
  }

  @Test
  void anAuditGoesOnPastABadFile() throws Exception {
    write("a.qc", ".v a~BEGIN~X a~END");
    write("b<&.qc", ".v a~BEGIN~END");
    write(
        "claims.csv",
        "left;right;expect~a.qc;a.qc~missing.qc;a.qc;equal~a.qc;b<&.qc;equal~a.qc;b<&.qc;Different");
    JsonNode report =
        new ObjectMapper()
            .readTree(
                expect(2, "", "audit T/claims.csv --json --junit T/report.xml --out T/kept").out());
    assertEquals(
        List.of("equal", "error", "different", "different"), report.findValuesAsText("verdict"));
    expect(0, "valid", "check " + report.at("/claims/0/certificate").asText());
    org.w3c.dom.Element suite =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("report.xml").toFile())
            .getDocumentElement();
    assertEquals(
        List.of("4", "1", "1"),
        Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList());
    expect(0, "2 of 2 claims", "audit T/claims.csv --shard 1/3");
    expect(1, "FAILED", "audit T/claims.csv --shard 3/3");
    expect(0, "4 of 4 claims", "audit E/claims.tsv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", ",", ";"})
  void aDittoMarkHidesNoClaim(String delimiter) throws IOException {
    writeGates();
    String table =
        "left|right|expect|note~x.qc|x.qc|equal|mine~z.qc|z.qc|equal|\"~x.qc|z.qc|equal|\"~";
    write("claims", table.replace("|", delimiter));
    expect(1, "2 of 3 claims", "audit T/claims");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      left;right;verdict~x.qc;x.qc;different          | 2 | :2:11: "different": an expectation must stand
      left;right;flags~x.qc;z.qc;--ancillas 0         | 2 | flags must stand under the heading options
      left;right;options~x.qc;z.qc;;--ancillas 0      | 2 | flags must stand under the heading options
      left;right;Expected;Option~x.qc;z.qc;different;--up-to-sign | 0 | 1 of 1
      left;right;options;note~x.qc;x.qc;;--map is not needed      | 0 | 1 of 1
      """)
  void nothingIsLostUnderAnotherHeading(String table, int status, String said) throws IOException {
    writeGates();
    write("claims.csv", table);
    expect(status, said, "audit T/claims.csv");
  }

  @Test
  void nothingKeptOutlivesItsClaim() throws IOException {
    writeGates();
    write("b.qc", ".v a~BEGIN~X a~END");
    write("claims.csv", "left,right,options~x.qc,b.qc,-o named.json");
    expect(0, "1 of 1", "audit T/claims.csv --out T/kept");
    assertEquals(List.of("001-x.qc--b.qc.json", "named.json"), files("kept"));

    write("b.qc", ".v a~BEGIN~Z a~END");
    write("claims.csv", "left,right,options~z.qc,z.qc,~x.qc,b.qc,-o named.json");
    expect(1, "1 of 2", "audit T/claims.csv --out T/kept");
    assertEquals(List.of("001-z.qc--z.qc.json", "002-x.qc--b.qc.refutation"), files("kept"));

    write("b.qc", "broken");
    expect(2, "1 of 2", "audit T/claims.csv --out T/kept");
    assertEquals(List.of("001-z.qc--z.qc.json"), files("kept"));
  }

  @Test
  void aRowWritesOnlyInsideTheKeptFolder() throws IOException {
    writeGates();
    write("claims.csv", "left,right,options~x.qc,x.qc,-o ../c.json");
    expect(2, "needs --out", "audit T/claims.csv");
    expect(2, "a place inside --out", "audit T/claims.csv --out T/kept");
    assertFalse(files().contains("c.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x q[0]; z q[0];                | z q[0]; x q[0];     | --up-to-sign
      x q[0]; t q[0]; x q[0];        | tdg q[0];           | --up-to-phase
      swap q[0],q[1];                | id q[0];            | --up-to-permutation
      cx q[1],q[0];                  | id q[0];            | --ancillas 1
      cx q[0],q[1]; t q[0];          | id q[0];            | --measured 0
      p(0.785398) q[0];              | t q[0];             | --round-angles
      reset q[1]; cx q[1],q[0];      | reset q[1];         | --as-marked
      x q[0];                        | x q[1];             | --map 1, 0
      """)
  void theOptionsColumnTakesTheFlagsOfProve(String left, String right, String flag)
      throws IOException {
    write("a.qasm", "qreg q[2]; " + left);
    write("b.qasm", "qreg q[2]; " + right);
    write("claims.tsv", "left\tright\toptions~a.qasm\tb.qasm\t" + flag + "~a.qasm\tb.qasm");
    expect(0, "1 of 1", "audit T/claims.tsv --shard 1/2");
    assertNotEquals(0, run("audit T/claims.tsv --shard 2/2").status());
  }

  @Test
  void aFlagForAllClaimsShowsInEach() throws IOException {
    write("a.qasm", "qreg q[1]; x q[0]; t q[0]; x q[0];");
    write("b.qasm", "qreg q[1]; tdg q[0];");
    write("claims.csv", "left,right,options~a.qasm,b.qasm,~b.qasm,a.qasm,--up-to-phase");
    String out = expect(0, "2 of 2", "audit T/claims.csv --up-to-phase").out();
    assertEquals(2, out.lines().filter(line -> line.endsWith(".qasm --up-to-phase")).count(), out);
  }
}
