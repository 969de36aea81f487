package org.dyadcert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest extends CommandLineFixture {
  @Test
  void aProofIsTiedToItsFiles() {
    expect(0, "relations used: 1a", "prove E/toffoli.qasm E/toffoli.qc -o T/c.json.gz");
    expect(
        0, "valid: left = right", "check T/c.json.gz --left E/toffoli.qasm --right E/toffoli.qc");
    expect(1, "other claim", "check T/c.json.gz --left E/toffoli.qc --right E/toffoli.qasm");
    expect(1, "other claim", "check T/c.json.gz --left E/left.word --right E/right.word");
    expect(2, "go together", "check T/c.json.gz --left E/toffoli.qc");
    expect(2, "no such file", "check T/c.json.gz T/missing.json schema/reject/cut-off.json");
    expect(1, "malformed json", "check T/c.json.gz schema/reject/cut-off.json");
    expect(0, "steps of the claim", "explain T/c.json.gz");
    expect(2, "only a word certificate", "expand T/c.json.gz -o T/flat.json");
  }

  @Test
  void aTiedCheckAllowsOnlyItsOwnRelaxations() throws IOException {
    write("a.qasm", "qreg q[3]; h q[0]; cx q[2],q[1];");
    write("b.qasm", "qreg q[3]; h q[0]; swap q[0],q[1]; gphase(pi);");
    String tied = "check T/c.json --left T/a.qasm --right T/b.qasm ";
    expect(
        1, "equal with --up-to-sign --up-to-permutation", "prove T/a.qasm T/b.qasm --ancillas 2");
    expect(
        0,
        "permutation [1, 0, 2]",
        "prove T/a.qasm T/b.qasm --ancillas 2 --up-to-sign --up-to-permutation -o T/c.json");
    expect(0, "ancillas [2] are 0", "check T/c.json");
    expect(0, "up to sign", tied + "--ancillas 1-2 --up-to-sign --up-to-permutation");
    expect(1, "needs --ancillas 2", tied + "--ancillas 1 --up-to-sign --up-to-permutation");
    expect(1, "needs --up-to-sign", tied + "--ancillas 2 --up-to-permutation");
    expect(1, "needs --up-to-permutation", tied + "--ancillas 2 --up-to-sign");
  }

  @Test
  void aDifferenceComesWithEvidenceAndNoCertificate() throws IOException {
    expect(
        1,
        "ladder.qasm:6: ccx q[2],q[4],q[3]",
        "prove E/ladder.qasm E/mcx.qasm -o T/c.json --refutation T/r.json");
    assertEquals(List.of("r.json"), files());
    expect(
        0, "are different", "check --refutation T/r.json --left E/ladder.qasm --right E/mcx.qasm");
    expect(
        1,
        "stricter claim",
        "check --refutation T/r.json --left E/ladder.qasm --right E/mcx.qasm --ancillas 4");
    expect(1, "other claim", "check --refutation T/r.json --left E/mcx.qasm --right E/mcx.qasm");
    expect(1, "rejected", "check T/r.json");
    expect(1, "rejected", "check --refutation schema/accept/about.json");
  }

  @Test
  void aMisplacedHadamardIsNamed() throws IOException {
    write("a.qc", ".v a b c~.i a b~BEGIN~H c~Z a b c~H c~tof c a~tof a b~END");
    write("b.qc", ".v a b c~BEGIN~H c~Z a b c~tof c a~H c~tof a b~END");
    String out = expect(1, "may be misplaced", "prove T/a.qc T/b.qc").out();
    assertTrue(
        out.contains("a.qc:6: h c")
            && out.contains("b.qc:6: h c")
            && out.contains("imply --ancillas 2"),
        out);
  }

  @Test
  void wiresAreMappedAndMismatchesAreWarnedOf() throws IOException {
    write("a.qc", ".v a b c~BEGIN~tof a b~END");
    write("b.tfc", ".v c,a,b~BEGIN~t2 a,b~END");
    write("c.qasm", "qreg q[2]; creg c[2]; cx q[0],q[1]; barrier q; measure q -> c;");
    write(
        "d.qasm",
        "qreg q[2]; creg c[2]; cx q[0],q[1]; measure q[0] -> c[1]; measure q[1] -> c[0];");
    expect(1, "different orders", "prove T/a.qc T/b.tfc");
    expect(0, "equal", "prove T/a.qc T/b.tfc --map names -o T/c.json");
    expect(0, "valid", "check T/c.json --left T/a.qc --right T/b.tfc --map 2,0,1");
    expect(1, "other claim", "check T/c.json --left T/a.qc --right T/b.tfc");
    expect(2, "each entry once", "prove T/a.qc T/b.tfc --map 0,0,1");
    assertTrue(
        expect(0, "padded", "prove T/a.qc T/c.qasm").err().contains("measure different wires"));
    expect(0, "into different bits", "prove T/c.qasm T/d.qasm");
  }

  @Test
  void wordsGoThroughEveryCommand() throws IOException {
    write("sign.word", "n = 6~(-1)[1]");
    write("four.word", "n = 4~K[1,2,3,4] X[2,3]");
    expect(0, "", "normalize E/left.word -o T/normal.word --certificate T/c.json");
    assertEquals(
        Files.readString(Path.of("docs/examples/right.word")),
        Files.readString(folder.resolve("normal.word")));
    expect(0, "valid", "check T/c.json --left E/left.word --right T/normal.word");
    expect(
        0,
        "diagrams to",
        "prove T/normal.word E/left.word --strategy paper --split T/parts -o T/back.json");
    expect(0, "wrote", "compose T/c.json T/back.json -o T/loop.json");
    expect(0, "valid", "check T/loop.json --left E/left.word --right E/left.word");
    expect(2, "do not meet", "compose T/c.json T/c.json -o T/none.json");
    expect(3, "the result will have", "expand T/c.json -o T/none.json --max-steps 1");
    expect(1, "row 1, column 1", "prove E/left.word T/sign.word --refutation T/r.json");
    expect(0, "are different", "check --refutation T/r.json");
    expect(2, "has n = 4", "prove E/left.word T/four.word");
    expect(2, "for circuits", "prove E/left.word E/right.word --up-to-sign");
    expect(0, "case 3.2.5.1", "step T/four.word K[1,2,3,4] -o T/step.json");
    expect(2, "by Lemma A.19", "step T/four.word X[1,3]");
    assertFalse(files().contains("none.json"));
  }

  @Test
  void circuitsGoThroughEveryCommand() {
    expect(0, "Toffolis", "optimize E/toffoli.qasm -o T/small.qc");
    expect(0, "valid", "check T/small.qc.cert.json --left E/toffoli.qasm --right T/small.qc");
    expect(0, "", "eval T/small.qc -o T/m.csv");
    expect(0, "# level (8,", "synth T/m.csv -o T/made.qasm --trace");
    expect(0, "", "convert T/made.qasm -o T/made.word");
    expect(0, "as words on n = 8", "prove T/made.word E/toffoli.qc");
    expect(2, "cannot express", "convert E/toffoli.qasm -o T/a.tfc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frobnicate                                        | unknown command
      prove E/mcx.qasm                                  | Missing required parameter
      prove E/mcx.qasm E/mcx.qasm --fast                | Unknown option
      prove E/mcx.qasm E/mcx.qasm --timeout soon        | a number of seconds
      prove E/mcx.qasm E/mcx.qasm --ancillas 5          | out of range
      prove E/mcx.qasm E/mcx.qasm --ancillas x          | a whole number
      prove E/mcx.qasm E/mcx.qasm -o T/no/c.json        | does not exist
      prove E/mcx.qasm E/mcx.qasm -o E/mcx.qasm         | would replace an input
      prove E/mcx.qasm docs -o T/c.json                 | docs: cannot read
      optimize E/mcx.qasm -o T/out.txt                  | must end in
      audit E/claims.tsv --shard 0/2                    | from 1 to 2
      check                                             | either certificates
      """)
  void badUsageExitsWith2AndLeavesNothing(String line, String said) throws IOException {
    assertEquals("", expect(2, said, line).out());
    assertEquals(List.of(), files());
  }

  @Test
  void aMixedUpFileOrFlagGetsAHint() {
    expect(0, "", "prove E/toffoli.qasm E/toffoli.qc -o T/c.json");
    expect(1, "", "prove E/ladder.qasm E/mcx.qasm --refutation T/r.json");
    expect(
        1,
        "exchange --left and --right",
        "check T/c.json --left E/toffoli.qc --right E/toffoli.qasm");
    expect(1, "this is no certificate", "check T/c.json E/toffoli.qasm E/toffoli.qc");
    expect(1, "this is a refutation", "explain T/r.json");
    expect(2, "--up-to-phase", "prove E/mcx.qasm E/mcx.qasm --up-to-global-phase");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normalize T/t.qasm",
        "step T/t.qasm X[1,2]",
        "convert T/t.qasm -o T/t.word",
        "prove T/t.qasm E/left.word"
      })
  void aCircuitWithAPhaseGateIsNoWord(String line) throws IOException {
    write("t.qasm", "qreg q[1];~h q[0];~t q[0];");
    expect(2, "t.qasm:3: a circuit with a phase gate", line);
  }

  @Test
  void jsonOutputIsOneObject() throws IOException {
    JsonNode result =
        new ObjectMapper()
            .readTree(expect(0, "", "prove E/ladder.qasm E/mcx.qasm --ancillas 4 --json").out());
    assertEquals(
        "equal [4] 1",
        result.get("verdict").asText() + " " + result.get("ancillas") + " " + result.get("sign"));
  }

  @Test
  void everyCommandHasAnExampleAndEveryFlagIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/commands.md"));
    for (String command : Main.COMMANDS) {
      assertTrue(
          StringUtils.substringAfter(expect(0, "Usage:", command + " --help").out(), "Example:")
              .contains("dyadcert " + command));
      assertTrue(manual.contains("`" + command), command);
      Main.all()
          .getSubcommands()
          .get(command)
          .getCommandSpec()
          .options()
          .forEach(
              option -> assertTrue(manual.contains(option.longestName()), option.longestName()));
    }
    expect(0, "--up-to-sign", "completion");
    expect(0, "clifford+t", "completion");
  }
}
