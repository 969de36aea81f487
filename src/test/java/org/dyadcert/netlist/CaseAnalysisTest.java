package org.dyadcert.netlist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.rewrite.loop.WordBridge;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Reversible;
import org.dyadcert.word.fast.FastStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseAnalysisTest {
  private static final WordBridge BRIDGE = new WordBridge(FastStrategy::new, Budget.untimed());

  private static BitSet bits(long mask) {
    return BitSet.valueOf(new long[] {mask});
  }

  private static void prove(Circuit left, Circuit right, Relaxation claim) {
    BitSet all = bits((1L << left.wires()) - 1);
    BitSet kept = claim.measured().isPresent() ? claim.measuredSet() : all;
    CircuitDerivation proof = new CircuitDerivation(left, Budget.untimed());
    StandIns standIns = new StandIns(Wires.increasing(all), left.wires());
    Wires wires = new Wires(all, claim.ancillaSet(), kept);
    CaseAnalysis.rewrite(proof, left.size(), right.gates(), wires, standIns, BRIDGE);
    Replays.check(new Proof.OfCircuits(left, right, claim, proof.steps()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void aPermutationEqualsItsSynthesisFromTheTable(int wires) {
    List<Gate> gates = Reversible.random(new Random(wires), wires, 15, wires);
    Circuit anew = new Circuit(wires, Reversible.fromTable(gates, wires));
    prove(new Circuit(wires, gates), anew, Relaxation.NONE);
  }

  @Test
  void ancillasAddNoCases() {
    Question adders = Reversible.adders(2);
    prove(adders.left(), adders.right(), adders.allowed());
  }

  @Test
  void garbageMayDiffer() {
    prove(
        Circuit.parse(4, "x[0,1,3] x[2,3] x[3,0]"),
        Circuit.parse(4, "x[1] x[0,1,2] x[0,2] x[2,3]"),
        Relaxation.NONE.withAncillas(List.of(3)).withMeasured(List.of(3)));
  }

  @Test
  void aCubeFollowsItsState() {
    List<Gate> gates = Circuit.parse(3, "x[0,1] x[1,2] x[2] x[1,2,0]").gates();
    Circuit start = new Circuit(4, Circuit.concat(List.of(Gate.x(3)), gates));
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    Cube cube = new Cube(proof, 0);
    Cube zero = cube.split(0).split(1).split(2);
    gates.forEach(gate -> zero.pass());
    List<Gate> last = proof.gates().subList(proof.size() - 5, proof.size());
    assertEquals(Gate.x(0, 1, 2, 3), last.get(2));
    assertEquals(Set.of(Gate.x(0), Gate.x(1)), Set.copyOf(last.subList(3, 5)));
    Replays.check(new Proof.OfCircuits(start, proof.circuit(), Relaxation.NONE, proof.steps()));
  }
}
