package org.dyadcert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksOnTheCommandLineTest extends CommandLineFixture {
  private static final String FILES = " --left T/a.tfc --right T/b.qasm";

  @BeforeEach
  void writeFiles() throws IOException {
    write("a.tfc", ".v a,b,one~.i a,b~.o b~.c 1~BEGIN~t3 a,one,b~END");
    write("b.qasm", "// i 1 0~// o 0~qreg q[2]; cx q[1],q[0]; x q[1];");
    write("plain.qasm", "qreg q[2]; cx q[0],q[1];");
    write("crossed.qasm", "// i 0 1~// o 1 0~qreg q[2]; cx q[0],q[1];");
  }

  @Test
  void proveAndCheckPrintTheMatching() {
    expect(0, "inputs: a = q[1], b = q[0]", "prove T/a.tfc T/b.qasm --as-marked -o T/c.json");
    expect(0, "outputs: b = q[0]", "check T/c.json --as-marked" + FILES);
    expect(0, "\"startIn1\" : [ \"one\" ]", "check T/c.json --json --as-marked" + FILES);
    expect(0, "\"by\" : \"marks\"", "prove T/a.tfc T/b.qasm --as-marked --json");
    expect(1, "--as-marked", "check T/c.json" + FILES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// i 0 1~// o 0", "// i 1 0~// o 1"})
  void checkMakesTheMatchingAgainFromTheFiles(String otherMarks) throws IOException {
    expect(0, "equal", "prove T/a.tfc T/b.qasm --as-marked -o T/c.json");
    write("b.qasm", otherMarks + "~qreg q[2]; cx q[1],q[0]; x q[1];");
    expect(1, "the files' marks make", "check T/c.json --as-marked" + FILES);
  }

  @Test
  void aClaimByPositionIsNoClaimAsMarkedNorTheOtherWayRound() {
    String files = " --left T/plain.qasm --right T/crossed.qasm";
    expect(0, "equal", "prove T/plain.qasm T/crossed.qasm -o T/c.json");
    expect(1, "different", "prove T/plain.qasm T/crossed.qasm --as-marked --refutation T/r.json");
    expect(1, "rejected", "check T/c.json --as-marked" + files);
    expect(0, "outputs: q[0] = q[1]", "check --refutation T/r.json --as-marked" + files);
    expect(1, "rejected", "check --refutation T/r.json" + files);
  }

  @Test
  void everyVerdictNamesTheFlagForMarksThatItLeftOut() throws IOException {
    write("claims.tsv", "left\tright~plain.qasm\tcrossed.qasm");
    write("measured.qasm", "qreg q[2]; creg c[1]; cx q[0],q[1]; measure q[1] -> c[0];");
    for (String command :
        List.of(
            "prove T/plain.qasm T/crossed.qasm -o T/c.json",
            "check T/c.json --left T/plain.qasm --right T/crossed.qasm",
            "prove T/a.tfc T/b.qasm",
            "prove T/plain.qasm T/measured.qasm",
            "audit T/claims.tsv")) {
      assertTrue(run(command).out().contains("--as-marked applies them"), command);
      assertTrue(run(command + " --json").out().contains("\"notApplied\""), command);
    }
    expect(1, "matched by the files' marks", "audit T/claims.tsv --as-marked");
    assertFalse(run("prove T/plain.qasm T/plain.qasm --json").out().contains("marked"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x q[0]; t q[0]; x q[0]; | tdg q[0];       | --up-to-phase         | --up-to-sign
      x q[0]; z q[0]; x q[0]; | z q[0];         | --up-to-sign          | --up-to-permutation
      x q[1];                 | id q[0];        | --measured 0          | --measured 0,1
      x q[1];                 | id q[0];        | --measured 0          | --as-marked
      cx q[1],q[0];           | id q[0];        | --ancillas 1          | --as-marked
      swap q[0],q[1];         | id q[0];        | --up-to-permutation   | --as-marked
      """)
  void checkRejectsARelaxationThatItsOwnFlagsDoNotAllow(
      String left, String right, String needed, String other) throws IOException {
    write("l.qasm", "qreg q[2]; " + left);
    write("r.qasm", "qreg q[2]; " + right);
    String check = "check T/c.json --left T/l.qasm --right T/r.qasm";
    expect(0, "equal", "prove T/l.qasm T/r.qasm -o T/c.json " + needed);
    expect(0, "valid", check + " " + needed);
    expect(1, "needs " + needed, check);
    expect(1, "needs " + needed, check + " " + other);
  }

  @Test
  void aFlagAgainstAMarkWarnsInProveAndStopsOptimize() throws IOException {
    expect(0, "warning: --ancillas 2 contradicts", "prove T/a.tfc T/a.tfc --ancillas 2");
    expect(2, "a constant 1", "optimize T/a.tfc -o T/small.tfc --ancillas 2");
    assertFalse(files().contains("small.tfc"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.qc", "out.real"})
  void optimizeProvesTheSpellingOfPhasesThatAFormatHasNoNameFor(String name) throws IOException {
    write("in.qasm3", "qubit[2] q; rz(3*pi/8) q[0]; h q[0]; cp(3*pi/8) q[0],q[1];");
    expect(0, "with several gates", "optimize T/in.qasm3 -o T/" + name);
    expect(0, "valid", "check T/" + name + ".cert.json --left T/in.qasm3 --right T/" + name);
  }

  @Test
  void optimizeDropsWhatOnlyGarbageDependsOnAndKeepsTheMarks() throws IOException {
    write(
        "in.tfc",
        ".v a,b,s,t~.i b,a~.o t,a~.ol and,copy~.c 0,1~BEGIN~t3 a,b,s~t2 s,t~t3 a,b,s~END");
    expect(0, "outputs: t = t, a = a", "optimize T/in.tfc -o T/out.tfc --as-marked");
    String text = Files.readString(folder.resolve("out.tfc"));
    assertTrue(text.startsWith(".v a,b,s,t\n.i b,a\n.o t,a\n.ol and,copy\n.c 0,1\n"), text);
    assertEquals(1, StringUtils.countMatches(text, "t3"), text);
    expect(0, "valid", "check T/out.tfc.cert.json --as-marked --left T/in.tfc --right T/out.tfc");
    expect(2, "cannot hold the order of the inputs", "optimize T/in.tfc -o T/out.real --as-marked");
  }
}
