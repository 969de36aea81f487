package org.dyadcert.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnobservedGatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h[0] p(1/4)[0] x[0,1] h[1] z[0,2] | h[0]
          z[0] h[0]                         | z[0] h[0]
          x[1,2] p(1/4)[1] x[1,0]           | x[1,0]
          h[1] x[2,1] x[1,0] h[2]           | h[1] x[2,1] x[1,0]
          x[0,1] x[2,0]                     | x[0,1] x[2,0]
          """)
  void whatCannotReachWireZeroIsDropped(String gates, String kept) {
    Circuit circuit = Circuit.parse(3, gates);
    Relaxation claim = Relaxation.NONE.withMeasured(List.of(0));
    CircuitDerivation proof = new CircuitDerivation(circuit, Budget.untimed());
    assertEquals(!gates.equals(kept), UnobservedGates.drop(proof, claim.measuredSet()));
    assertEquals(kept, proof.circuit().toString());
    Replays.check(new Proof.OfCircuits(circuit, proof.circuit(), claim, proof.steps()));
  }
}
