package org.dyadcert.clifford;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.proof.Proof;
import org.dyadcert.testing.Replays;
import org.junit.jupiter.api.Test;

class CliffordTest {
  static List<Gate> clifford(Random random, int wires, int size) {
    List<Gate> gates = new ArrayList<>();
    while (gates.size() < size) {
      int a = random.nextInt(wires);
      int b = random.nextInt(wires);
      gates.add(
          switch (random.nextInt(4)) {
            case 0 -> Gate.h(a);
            case 1 -> Gate.phase(Angle.HALF_PI.times(1 + random.nextInt(3)), a);
            case 2 -> a == b ? Gate.x(a) : Gate.x(a, b);
            default -> a == b ? Gate.h(a) : Gate.z(a, b);
          });
    }
    return gates;
  }

  private static long replay(Circuit start, CircuitDerivation proof) {
    return Replays.check(
            new Proof.OfCircuits(start, proof.circuit(), Relaxation.NONE, proof.steps()))
        .steps();
  }

  @Test
  void aPauliBlockComesBackAsItWas() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<Gate> gates = clifford(random, 5, 40);
      Circuit start = new Circuit(6, Circuit.concat(List.of(Gate.x(5, 2)), gates));
      CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
      PauliBlock block = PauliBlock.ofX(proof, 5, 2);
      block.carryOn(0, 40);
      assertEquals(gates, proof.gates().subList(0, 40));
      replay(start, proof);
      block.carryBack(40, 40);
      assertEquals(start.gates(), proof.gates());
      replay(start, proof);
    }
  }

  @Test
  void aCircuitAndItsSynthesisMakeALoopWhosePhaseIsFound() {
    Random random = new Random(2);
    for (int round = 0; round < 150; round++) {
      int wires = 1 + round % 7;
      List<Gate> gates = clifford(random, wires, random.nextInt(60));
      Circuit loop =
          new Circuit(
              wires, Circuit.concat(gates, Circuit.inverse(CliffordSynthesis.of(wires, gates))));
      CircuitDerivation proof = new CircuitDerivation(loop, Budget.untimed());
      CliffordLoop.erase(proof, loop.size());
      assertTrue(
          proof.size() == 0 || (proof.size() == 1 && proof.gate(0).width() == 0),
          proof.gates().toString());
      if (round % 5 == 0) {
        replay(loop, proof);
      }
    }
  }

  @Test
  void gatesThatAreNoLoopAreNotErased() {
    for (String text : List.of("h[0]", "p(1/2)[0]", "x[0,1]", "z[0,1]", "x[0]")) {
      CircuitDerivation proof = new CircuitDerivation(Circuit.parse(2, text), Budget.untimed());
      assertThrows(IllegalStateException.class, () -> CliffordLoop.erase(proof, 1));
    }
  }

  @Test
  void aLadderOfCnotsIsSynthesisedNoLonger() {
    List<Gate> ladder = IntStream.range(0, 30).mapToObj(wire -> Gate.x(wire, wire + 1)).toList();
    assertEquals(30, CliffordSynthesis.of(31, ladder).size());
  }

  @Test
  void aLongRunOnFewWiresIsShortened() {
    Circuit start = new Circuit(4, clifford(new Random(3), 4, 400));
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    assertTrue(new CliffordShortener(Budget.untimed()).shorten(proof, 0, 400, 0.5) < 60);
    replay(start, proof);
  }

  @Test
  void twinsMergeThroughGatesThatCommute() {
    Circuit start = Circuit.parse(3, "p(1/2)[0] x[0,1] z[0,2] x[2,1] p(1/2)[0] x[0,1] h[2] z[0,2]");
    CircuitDerivation proof = new CircuitDerivation(start, Budget.untimed());
    TwinCancellation.pass(proof, 0, start.size());
    assertEquals("z[0] z[0,2] x[2,1] h[2] z[0,2]", proof.circuit().toString());
    assertEquals(proof.gates(), TwinCancellation.of(start.gates()));
    replay(start, proof);
  }
}
