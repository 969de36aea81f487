package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dyadcert.check.Checker;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circuits that are built and rewritten in code. */
class RewriterTest {
  @Test
  void theBuilderSpellsEachAngleInLowestTerms() {
    Operator built =
        new CircuitBuilder(2)
            .t(0)
            .tdg(1)
            .s(0)
            .sdg(1)
            .p(-2, 16, 1, 0)
            .p(3, 1, 0)
            .p(8, 4, 1)
            .p(1, 1 << 30)
            .build();
    assertEquals(
        "p(1/4)[0] p(7/4)[1] p(1/2)[0] p(3/2)[1] p(15/8)[0,1] z[0] p(1/1073741824)[]",
        built.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 0",
    "1, 0, 0",
    "1, -4, 0",
    "1, 2147483648, 0",
    "1, 4, 2",
    "0, 4, 2",
    "1, 4, -1"
  })
  void theBuilderRefusesOtherAnglesAndWires(long k, long d, int wire) {
    assertThrows(IllegalArgumentException.class, () -> new CircuitBuilder(2).p(k, d, wire));
  }

  @Test
  void aReplacementMustKeepTheGlobalPhase() throws Exception {
    Rewriter run = new Rewriter(new CircuitBuilder(1).x(0).t(0).x(0).build(), Options.defaults());
    assertEquals(
        Verdict.Outcome.DIFFERENT, run.replace(0, 3, new CircuitBuilder(1).tdg(0).build()));
    assertEquals(
        Verdict.Outcome.EQUAL, run.replace(0, 3, new CircuitBuilder(1).tdg(0).p(1, 4).build()));
    assertEquals("p(7/4)[0] p(1/4)[]", run.certificate().verified().claim().right());
  }

  @Test
  void randomReplacementsAreTakenExactlyWhenTheyAreEqual() throws Exception {
    Random random = new Random(53);
    Circuit start = Samples.withPhases(random, 4, 30, 3, 2);
    Rewriter run = new Rewriter(Samples.operator(start), Options.defaults());
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      List<Gate> gates = Samples.circuit(run.circuit()).gates();
      int from = random.nextInt(gates.size() - 3);
      List<Gate> old = gates.subList(from, from + 3);
      Circuit other = Respelling.of(new Circuit(4, old), random);
      boolean equal = ExactMatrix.equal(4, old, other.gates());
      answers.add(equal);
      assertEquals(
          equal ? Verdict.Outcome.EQUAL : Verdict.Outcome.DIFFERENT,
          run.replace(from, from + 3, Samples.operator(other)));
    }
    assertEquals(Set.of(true, false), answers);
    Checker.Verified whole = run.certificate().verified();
    Dyadcert.confirm(whole, Samples.operator(start), run.circuit(), Options.defaults());
    assertTrue(ExactMatrix.holds(whole.claim()));
  }
}
