package org.dyadcert.lifting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.clifford.CliffordSynthesis;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.SwapRemoval;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.testing.DeviceCompiler;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Reversible;
import org.dyadcert.testing.Samples;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiftingTest {
  private static final WordBridge BRIDGE = new WordBridge(FastStrategy::new, Budget.untimed());

  /** Whatever comes of it, the checker must accept the steps. */
  private static Circuit lifted(Circuit circuit) {
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    Lifting.run(proof, BRIDGE);
    Replays.check(new Proof.OfCircuits(circuit, proof.circuit(), Relaxation.NONE, proof.steps()));
    return proof.circuit();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h[1] z[0,1] h[1]                                                  | x[0,1]
          h[0] h[1] x[0,1] h[0] h[1]                                        | x[1,0]
          h[0] p(1/2)[0] h[0] p(1/2)[0] h[0] p(1/2)[0]                      | p(1/4)[]
          h[2] p(1/2)[1,2] x[0,1] p(3/2)[1,2] x[0,1] p(1/2)[0,2] h[2]       | x[0,1,2]
          h[0] x[0,1,2] z[2] x[0,1,2] z[2] h[0]                             | x[1,0]
          """)
  void pairsCancel(String gates, String netlist) {
    Circuit circuit = lifted(Circuit.parse(3, gates));
    assertEquals(0, circuit.count(Gate.Kind.H));
    assertTrue(ExactMatrix.equal(3, circuit.gates(), Circuit.parse(3, netlist).gates()));
  }

  @Test
  void anInnerPairOnTheSameWireGoesFirst() {
    // Between the outer H's, two CNOTs spelled with H's take the T's to a phase that can go.
    String twice = "p(1/2)[1] h[1] z[0,1] h[1] p(3/2)[1] h[1] z[0,1] h[1]";
    String withT = twice.replace("1/2", "1/4").replace("3/2", "7/4");
    Circuit circuit = Circuit.parse(2, "h[1] " + withT + " " + withT + " h[1]");
    assertEquals(0, lifted(circuit).count(Gate.Kind.H));
  }

  @Test
  void theRelativePhasesOfAChainCancel() {
    List<Gate> chain = DeviceCompiler.decompose(List.of(Gate.x(0, 1, 2, 3, 4)), 5);
    Circuit circuit = lifted(new Circuit(7, chain));
    assertEquals(0, circuit.count(Gate.Kind.H));
    assertEquals(0, circuit.count(Gate.Kind.P));
  }

  @ParameterizedTest
  @EnumSource(DeviceCompiler.Basis.class)
  void routedCircuitsLoseEveryHadamard(DeviceCompiler.Basis basis) {
    Random random = new Random(basis.name().hashCode());
    for (int round = 0; round < 4; round++) {
      List<Gate> compiled = DeviceCompiler.compile(Reversible.random(random, 5, 8, 4), 7, 5, basis);
      assertEquals(0, lifted(new Circuit(7, compiled)).count(Gate.Kind.H));
    }
  }

  @Test
  void cliffordLoopsLoseEveryHadamard() {
    Random random = new Random(3);
    for (int round = 0; round < 25; round++) {
      List<Gate> gates = Samples.withPhases(random, 4, 30, 1, 1).gates();
      List<Gate> loop = Circuit.concat(gates, Circuit.inverse(CliffordSynthesis.of(4, gates)));
      assertEquals(0, lifted(new Circuit(4, loop)).count(Gate.Kind.H));
    }
  }

  @Test
  void anyCircuitKeepsItsMeaning() {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      Circuit circuit = Samples.withPhases(random, 2 + round % 3, 25, 2, 1 + round % 2);
      assertTrue(ExactMatrix.equal(circuit.wires(), circuit.gates(), lifted(circuit).gates()));
    }
  }

  @Test
  void aLongCircuitThatIsNoNetlistIsGivenUpEarly() {
    Circuit circuit = Samples.cliffordT(new Random(5), 6, 20_000);
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    Lifting.run(proof, BRIDGE);
    assertTrue(proof.circuit().count(Gate.Kind.H) > 0);
    assertTrue(proof.budget().stepsSpent() < 1_000_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x[0,1] x[2] x[1,0]",
        "z[0,1] h[0] h[1] z[0,1] h[0] h[1] z[0,1]",
        "x[0,1] p(1/2)[1] h[0] h[1] x[0,1]"
      })
  void hiddenSwapsAreUncovered(String gates) {
    Circuit circuit = Circuit.parse(3, gates);
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    HiddenSwaps.uncover(proof);
    assertTrue(SwapRemoval.hasSwap(proof.gates()));
    assertTrue(proof.gates().stream().filter(gate -> gate.width() == 2).count() <= 4);
    Replays.check(new Proof.OfCircuits(circuit, proof.circuit(), Relaxation.NONE, proof.steps()));
  }
}
