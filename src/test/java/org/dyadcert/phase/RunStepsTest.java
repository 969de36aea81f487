package org.dyadcert.phase;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunStepsTest {
  @ParameterizedTest
  @CsvSource({"'x[0,1]', true", "'x[0,1]', false", "'p(1/4)[0,1]', true", "'p(1/4)[0,1]', false"})
  void aGatePassesALongRunInAFewStepsAndComesBack(String mover, boolean runOfNots) {
    int length = 45;
    List<Gate> run =
        IntStream.range(2, 2 + length)
            .mapToObj(wire -> runOfNots ? Gate.x(0, wire) : Gate.phase(Angle.HALF_PI, 0, wire))
            .toList();
    Circuit start = new Circuit(2 + length, Circuit.concat(List.of(Gate.parse(mover)), run));
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    RunSteps.slide(proof, 0, length);
    assertEquals(Circuit.concat(run, List.of(Gate.parse(mover))), proof.gates());
    assertEquals(Integer.bitCount(length), proof.steps().size());
    Replays.check(new Proof.OfCircuits(start, proof.circuit(), Relaxation.NONE, proof.steps()));
    RunSteps.slide(proof, length, 0);
    assertEquals(start.gates(), proof.gates());
    Replays.check(new Proof.OfCircuits(start, start, Relaxation.NONE, proof.steps()));
  }
}
