package org.dyadcert.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseOptimizerTest {
  private static final Relaxation ANY_PHASE = Relaxation.NONE.withPhases(Relaxation.Phases.ANY);

  private static PhaseOptimizer optimizer(Circuit input, Relaxation allowed) {
    return new PhaseOptimizer(input, allowed, Budget.untimed(), Budget.untimed());
  }

  private static Circuit checked(Proof.OfCircuits proof, Relaxation allowed) {
    Claim claim = Replays.check(proof).claim();
    assertTrue(allowed.covers(Relaxation.of(claim)));
    assertTrue(proof.left().wires() > 4 || ExactMatrix.holds(claim));
    return proof.right();
  }

  private static Circuit inCliffordT(Circuit input, Relaxation allowed)
      throws NotCliffordTException {
    Circuit output = checked(optimizer(input, allowed).inCliffordT(), allowed);
    for (Gate gate : output.gates()) {
      assertTrue(
          gate.toString().matches("[hxz]\\[\\d+(,\\d+)?]|p\\((1/4|7/4|1/2|3/2)\\)\\[\\d+]"),
          gate::toString);
    }
    return output;
  }

  private static long ts(Circuit circuit) {
    return circuit.gates().stream().filter(gate -> gate.angle().level() == 2).count();
  }

  @Test
  void randomCircuitsComeOutInNamedGatesWithNoMoreTs() throws NotCliffordTException {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      int wires = 1 + round % 4;
      Circuit input =
          round % 2 == 0
              ? Samples.cliffordT(random, wires, 40)
              : Samples.circuit(random, wires, 10);
      Relaxation allowed =
          round % 3 == 0
              ? ANY_PHASE
              : round % 3 == 1 ? Relaxation.NONE : Relaxation.NONE.withAncillas(List.of(0));
      assertTrue(ts(inCliffordT(input, allowed)) <= PhaseMetrics.of(input).ts());
    }
  }

  @Test
  void aToffoliTakesSevenTsAndAChainOfThreeFifteen() throws NotCliffordTException {
    assertEquals(7, ts(inCliffordT(Circuit.parse(3, "x[0,1,2]"), Relaxation.NONE)));
    assertEquals(
        15, ts(inCliffordT(Circuit.parse(5, "x[0,1,4] x[2,4,3] x[0,1,4]"), Relaxation.NONE)));
  }

  @Test
  void theCliffordsBetweenMergedRotationsCancel() throws NotCliffordTException {
    Circuit input = Circuit.parse(2, "h[0] x[0,1] p(1/4)[1] x[0,1] x[1,0] p(7/4)[0] x[1,0] h[0]");
    assertEquals(List.of(), inCliffordT(input, Relaxation.NONE).gates());
  }

  @Test
  void everyEighthTurnIsKeptWithoutAT() throws NotCliffordTException {
    for (int eighths = 1; eighths < 8; eighths++) {
      Circuit input = new Circuit(1, List.of(Gate.phase(Angle.of(eighths, 4))));
      assertEquals(0, ts(inCliffordT(input, Relaxation.NONE)));
      assertEquals(List.of(), inCliffordT(input, ANY_PHASE).gates());
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 5", "5, 6", "5, 7", "7, 8", "7, 12", "28, 29"})
  void aWideGateBorrowsWires(int width, int wires) throws NotCliffordTException {
    int[] on = IntStream.range(1, width + 1).toArray();
    for (Gate gate : List.of(Gate.x(on), Gate.z(on))) {
      assertTrue(ts(inCliffordT(new Circuit(wires, List.of(gate)), ANY_PHASE)) <= 40L * width);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      h[0] x[0,1,2] x[0,1,2,3]     | 2 | one more wire
      h[0] p(1/4)[1] p(1/8)[0]     | 2 | finer than T
      h[0] p(1/4)[0,1]             | 1 | finer than T
      h[0] p(1/8)[]                | 1 | --up-to-phase
      """)
  void whatHasNoCliffordTCircuitIsRefusedByItsGate(String gates, int gate, String cause) {
    NotCliffordTException refusal =
        assertThrows(
            NotCliffordTException.class,
            optimizer(Circuit.parse(4, gates), Relaxation.NONE)::inCliffordT);
    assertEquals(gate, refusal.gate());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  @Test
  void finerAnglesThatAddUpToTsAreTaken() throws NotCliffordTException {
    assertEquals(
        "p(1/4)[0] x[0,1]",
        inCliffordT(Circuit.parse(2, "p(1/8)[0] x[0,1] p(1/8)[0]"), Relaxation.NONE).toString());
  }

  @Test
  void withoutAGateSetWideGatesStayAndRotationsPassThem() {
    Circuit input =
        Circuit.parse(
            4, "x[0,3] p(1/8)[3] x[0,3] x[0,1,2] p(1/4)[0,1] x[3,0] p(15/8)[0] x[3,0] p(1/4)[2]");
    assertEquals(
        "x[0,1,2] p(1/4)[0,1] p(1/4)[2]",
        checked(optimizer(input, Relaxation.NONE).keepingKinds(), Relaxation.NONE).toString());
  }

  @Test
  void withoutAGateSetNothingGetsWiderFinerOrWorse() {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      Circuit input = Samples.withPhases(random, 4, 30, 2 + round % 3, 1 + round % 2);
      Relaxation allowed = round % 4 == 0 ? ANY_PHASE.withAncillas(List.of(1, 3)) : Relaxation.NONE;
      Circuit output = checked(optimizer(input, allowed).keepingKinds(), allowed);
      assertTrue(output.level() <= input.level());
      assertFalse(PhaseMetrics.of(input).isBetterThan(PhaseMetrics.of(output)));
    }
  }

  @Test
  void aSearchWithNoTimeStillSpellsAndProves() throws NotCliffordTException {
    Circuit input = Circuit.parse(5, "x[0,1,4] x[2,4,3] x[0,1,4]");
    PhaseOptimizer optimizer =
        new PhaseOptimizer(input, Relaxation.NONE, Budget.of(Duration.ZERO), Budget.untimed());
    assertTrue(ts(checked(optimizer.inCliffordT(), Relaxation.NONE)) > 15);
    assertTrue(optimizer.stoppedEarly());
  }
}
