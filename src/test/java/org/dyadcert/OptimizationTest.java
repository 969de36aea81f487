package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dyadcert.algebra.ExactSynthesis;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.CircuitWriter;
import org.dyadcert.limits.Budget;
import org.dyadcert.optimize.Metrics;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"out.qasm", "out.qc", "out.real", "out.tfc"})
  void theResultIsEqualNeverWorseAndFitsItsFormat(String name) throws Exception {
    Random random = new Random(20);
    for (int round = 0; round < 20; round++) {
      int wires = 1 + round % 5;
      List<Gate> gates = Disguise.of(Samples.circuit(random, wires, 25), random, 0.2);
      gates.removeIf(gate -> !CircuitWriter.canExpress(CircuitWriter.formatOf(name), gate, false));
      Circuit input = new Circuit(wires, gates);
      List<Integer> ancillas = round % 3 == 0 ? List.of(0) : List.of();
      Optimization result =
          Dyadcert.optimize(
              Samples.operator(input), name, Options.defaults().withAncillas(ancillas));
      result.writeTo(folder.resolve(name), folder.resolve("cert.json"));
      Circuit output = Samples.circuit(Operator.read(folder.resolve(name)));
      assertTrue(Dense.agree(Dense.of(input), Dense.of(output), ancillas, List.of(), 1));
      assertFalse(Metrics.of(input).isBetterThan(Metrics.of(output)));
      assertEquals(
          output.toString(),
          Replays.check(Files.readAllBytes(folder.resolve("cert.json"))).claim().right());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x[0,1,2] x[3,2] z[0] x[0,1,2]     | -1 | 0 | 2
      x[0,1,2] x[1] x[0,1,2]            | -1 | 0 | 2
      h[2] z[0,1,2] h[2]                | -1 | 1 | 1
      x[0,1] x[1,0] x[0,1] x[1,0]       | -1 | 0 | 2
      x[0,1,2,3] x[0,2] x[1] x[0,1,2,3] | -1 | 2 | 4
      x[0,3] x[1,3,2] x[0,3]            | 3  | 1 | 1
      """)
  void knownSavings(String circuit, int ancilla, long toffolis, long gates) throws Exception {
    Options options = Options.defaults().withAncillas(ancilla < 0 ? List.of() : List.of(ancilla));
    Map<String, Long> after =
        Dyadcert.optimize(Samples.operator(Circuit.parse(4, circuit)), "out.qasm", options).after();
    assertTrue(after.get("toffolis") <= toffolis && after.get("gates") <= gates, after.toString());
  }

  @Test
  void atItsTimeLimitItStillGivesACertifiedCircuit() throws Exception {
    Circuit input = Samples.circuit(new Random(21), 6, 200);
    Optimization result =
        Dyadcert.optimize(
            Samples.operator(input),
            "out.qasm",
            Options.defaults().withTimeout(Duration.ofNanos(1)));
    assertTrue(result.stoppedEarly() && Dense.holds(result.certificate().verified().claim()));
  }

  @Test
  void aWordLosesKs() throws Exception {
    Random random = new Random(22);
    for (int n = 4; n <= 8; n++) {
      Word core = Samples.word(random, n, 2, n % 4 == 0 ? 1 : 0);
      Word detour = Samples.word(random, n, 6);
      Word input =
          Word.concat(
              core, detour, ExactSynthesis.normalForm(n, detour.inverse(), Budget.untimed()));
      Optimization result =
          Dyadcert.optimize(Samples.operator(n, input), "out.word", Options.defaults());
      assertTrue(result.after().get("ks") < result.before().get("ks"));
      assertTrue(Dense.holds(new Claim.Words(n, input.toString(), result.output().toString())));
    }
  }

  @Test
  void passesWithRelaxationsCompose() throws Exception {
    Operator first = new CircuitBuilder(3).h(0).x(0, 1).x(2, 0).build();
    Operator second = new CircuitBuilder(3).h(0).x(0, 1).swap(0, 1).z().build();
    Operator third = new CircuitBuilder(4).h(0).x(0, 1).swap(0, 1).swap(1, 3).x(2).x(2).build();
    Options loose = Options.defaults().withUpToSign(true).withUpToPermutation(true);
    Certificate one =
        Dyadcert.prove(first, second, loose.withAncillas(List.of(2))).certificate().orElseThrow();
    Certificate two = Dyadcert.prove(second, third, loose).certificate().orElseThrow();
    Claim whole = Dyadcert.compose(List.of(one, two), loose).verified().claim();
    assertEquals(
        new Claim.Circuits(
            4, first.toString(), third.toString(), List.of(2), List.of(3, 0, 2, 1), 1),
        whole);
    assertTrue(Dense.holds(whole));
    assertTrue(
        assertThrows(InputException.class, () -> Dyadcert.compose(List.of(two, one), loose))
            .getMessage()
            .contains("do not meet end to end"));
  }

  @Test
  void aRewriterRefusesAnUnequalReplacement() throws Exception {
    Rewriter run =
        new Rewriter(new CircuitBuilder(2).h(1).z(0, 1).h(1).build(), Options.defaults());
    assertEquals(
        Verdict.Outcome.DIFFERENT, run.replace(0, 3, new CircuitBuilder(2).x(1, 0).build()));
    assertEquals("h[1] z[0,1] h[1]", run.certificate().verified().claim().right());
  }
}
