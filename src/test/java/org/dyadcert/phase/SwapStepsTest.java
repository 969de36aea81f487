package org.dyadcert.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapStepsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h[1]           | h[3]
          h[3]           | h[1]
          x[1]           | x[3]
          x[1,3]         | x[3,1]
          x[0,2,3,1]     | x[0,1,2,3]
          x[1,3,0]       | x[1,3,0]
          x[0,3,2]       | x[0,1,2]
          z[0,1]         | z[0,3]
          p(1/8)[3]      | p(1/8)[1]
          p(3/4)[1,2,3]  | p(3/4)[1,2,3]
          """)
  void aSwapPassesAGateAndComesBack(String gate, String renamed) {
    List<Gate> swap = Circuit.swap(3, 1);
    Circuit start = new Circuit(4, Circuit.concat(swap, List.of(Gate.parse(gate))));
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    SwapSteps.passGate(proof, 0);
    assertEquals(Circuit.concat(List.of(Gate.parse(renamed)), swap), proof.gates());
    Replays.check(new Proof.OfCircuits(start, proof.circuit(), Relaxation.NONE, proof.steps()));
    SwapSteps.passSwap(proof, 0);
    assertEquals(start, proof.circuit());
  }
}
