package org.dyadcert.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Cyclotomic;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static BitSet bits(int state) {
    return BitSet.valueOf(new long[] {state});
  }

  @Test
  void statesAndResiduesAgreeWithTheGatesMeaning() {
    Random random = new Random(5);
    for (int round = 0; round < 150; round++) {
      int wires = 1 + random.nextInt(3);
      Circuit circuit =
          round % 3 == 0
              ? Samples.circuit(random, wires, 20)
              : Samples.withPhases(random, wires, 20, round % 3 == 1 ? 2 : 30, 2);
      ExactMatrix expected = ExactMatrix.of(circuit);
      int input = random.nextInt(1 << wires);
      State state =
          new Simulator(1 << 12, 1_000_000, Budget.untimed())
              .run(circuit.gates(), bits(input))
              .orElseThrow();
      Residues residues = Residues.basis(wires, input);
      circuit.gates().forEach(residues::apply);
      for (int output = 0; output < 1 << wires; output++) {
        Cyclotomic entry = expected.entry(input, output).toCyclotomic();
        assertEquals(entry, state.amplitude(bits(output)), circuit.toString());
        assertEquals(entry.residue(), residues.get(output), circuit.toString());
      }
      assertEquals(
          expected.probability(input, 1, 0).toCyclotomic(),
          state.probabilities(bits(1)).getOrDefault(new Basis(bits(0)), Cyclotomic.ZERO));
    }
  }

  @Test
  void manyToffolisInTGatesKeepTheStateSmall() {
    Circuit toffoli =
        Circuit.parse(
            3,
            "h[2] x[1,2] p(7/4)[2] x[0,2] p(1/4)[2] x[1,2] p(7/4)[2] x[0,2] p(1/4)[1] p(1/4)[2] h[2]"
                + " x[0,1] p(1/4)[0] p(7/4)[1] x[0,1]");
    List<Gate> gates = new ArrayList<>();
    for (int target = 2; target < 100; target++) {
      int wire = target;
      toffoli.gates().forEach(gate -> gates.add(gate.renamed(old -> old == 2 ? wire : old)));
    }
    State state = new Simulator(2, 100_000, Budget.untimed()).run(gates, bits(3)).orElseThrow();
    BitSet ones = new BitSet();
    ones.set(0, 100);
    assertEquals(Cyclotomic.ONE, state.amplitude(ones));
  }

  @Test
  void aStateThatGrowsTooLargeIsGivenUp() {
    Circuit spread = Circuit.parse(3, "h[0] h[1] h[2]");
    assertTrue(new Simulator(4, 1000, Budget.untimed()).run(spread.gates(), bits(0)).isEmpty());
  }
}
