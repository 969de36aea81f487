package org.dyadcert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do with rounded angles, and with a disputed global phase. */
class AnglesCommandTest extends CommandLineFixture {
  @BeforeEach
  void writeCircuits() throws IOException {
    write("short.qasm", "qreg q[1]; u1(3.14159) q[0];");
    write("z.qasm", "qreg q[1]; z q[0];");
    write("t.qasm", "qreg q[1]; t q[0];");
    write("rz.qasm", "qreg q[1]; rz(pi/4) q[0];");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prove T/short.qasm T/z.qasm",
        "check T/proof.json --left T/short.qasm --right T/z.qasm",
        "convert T/short.qasm -o T/out.qasm",
        "optimize T/short.qasm -o T/out.qasm",
        "eval T/short.qasm"
      })
  void aShortDecimalNeedsTheFlag(String line) {
    expect(0, "equal", "prove T/z.qasm T/z.qasm -o T/proof.json");
    expect(2, "--round-angles would read it as pi", line);
    expect(0, "rounded decimal angles", line + " --round-angles");
  }

  @Test
  void anAuditTakesTheFlagForOneClaimOrForAll() throws IOException {
    write("one.tsv", "left\tright\toptions~short.qasm\tz.qasm\t--round-angles");
    write("all.tsv", "left\tright~short.qasm\tz.qasm");
    expect(0, "rounded decimal angles", "audit T/one.tsv");
    expect(0, "rounded decimal angles", "audit T/all.tsv --round-angles");
    assertNotEquals(0, run("audit T/all.tsv").status());
  }

  @Test
  void aDisputedPhaseIsMentionedOnlyWhereItMatters() {
    expect(0, "disagree on the global phase", "prove T/rz.qasm T/t.qasm");
    for (String flag : List.of("--up-to-phase", "--measured 0")) {
      assertEquals("", expect(0, "equal", "prove T/rz.qasm T/t.qasm " + flag).err());
    }
  }
}
