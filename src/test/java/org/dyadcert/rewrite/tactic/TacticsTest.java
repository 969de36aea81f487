package org.dyadcert.rewrite.tactic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.limits.Budget;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Rewrites;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tactic alone. The checker judges its edits. */
class TacticsTest {
  private static final Budget BUDGET = Budget.untimed();

  private static Circuit miter(int seed, int wires, int gates) {
    Random random = new Random(seed);
    Circuit circuit = Samples.circuit(random, wires, gates);
    return new Circuit(
        wires, Circuit.concat(circuit.gates(), Circuit.inverse(Disguise.of(circuit, random, 0))));
  }

  private static int left(
      int wires, String gates, List<Integer> ancillas, Consumer<ReflectionCircuit> tactic) {
    Circuit circuit = Circuit.parse(wires, gates);
    ReflectionCircuit edited = ReflectionCircuit.of(circuit);
    tactic.accept(edited);
    Rewrites.assertFollows(circuit, edited, ancillas);
    return edited.size();
  }

  @Test
  void cancellationErasesTheMiterOfAShuffledCircuit() {
    for (int seed = 0; seed < 10; seed++) {
      Circuit miter = miter(seed, 6, 60);
      ReflectionCircuit rest = Cancellation.straight(ReflectionCircuit.of(miter), BUDGET);
      assertEquals(0, rest.size());
      Rewrites.assertFollows(miter, rest, List.of());
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "1, 0"})
  void aTwinPassesAConflictOnlyIfItMayLeaveACommutator(int allowance, int left) {
    assertEquals(
        left,
        left(
            3,
            "x[0,1] x[1,2] x[0,1] x[1,2] x[0,2]",
            List.of(),
            circuit -> Cancellation.pass(circuit, allowance, Cost.LENGTH, BUDGET)));
  }

  @Test
  void onlyARotationBringsTheEndsTogetherAndAFixedWireForbidsIt() {
    ReflectionCircuit circuit = ReflectionCircuit.of(Circuit.parse(2, "x[0,1] x[1,0] x[0,1]"));
    BitSet fixed = new BitSet();
    assertEquals(3, Cancellation.straight(circuit, BUDGET).size());
    assertEquals(1, Cancellation.cyclic(circuit, fixed, BUDGET).size());
    fixed.set(1);
    assertEquals(3, Cancellation.cyclic(circuit, fixed, BUDGET).size());
  }

  @Test
  void aCommutatorIsAbsorbed() {
    assertEquals(
        2,
        left(
            3,
            "x[0,1] x[1,2] x[0,2]",
            List.of(),
            circuit -> Cancellation.absorbCommutators(circuit, BUDGET)));
  }

  @Test
  void aSignIsSpelledOutOnAWire() {
    assertEquals(5, left(2, "h[0] z[] x[0,1]", List.of(), Cancellation::spellOutSigns));
  }

  @Test
  void aReaderOfAnAncillaIsDroppedOnlyBeforeItIsWritten() {
    BitSet ancillas = BitSet.valueOf(new long[] {0b100});
    assertEquals(
        2,
        left(
            3,
            "h[0] x[2,0] x[1,2] x[2,0]",
            List.of(2),
            circuit -> AncillaRemoval.dropIdle(circuit, ancillas)));
  }

  @Test
  void writersArePushedUntilTheyCancel() {
    BitSet ancillas = BitSet.valueOf(new long[] {0b10000});
    assertEquals(
        1,
        left(
            5,
            "x[0,1,4] x[2,4,3] x[0,1,4]",
            List.of(4),
            circuit -> AncillaRemoval.pushWriters(circuit, ancillas, BUDGET)));
  }

  @Test
  void placedHadamardsKeepTheOperator() {
    for (int seed = 0; seed < 20; seed++) {
      Circuit circuit = Samples.circuit(new Random(seed), 4, 25);
      ReflectionCircuit pushed = ReflectionCircuit.of(circuit);
      List<Gate> withoutZ = HadamardPlacement.gates(pushed, true);
      assertEquals(0, new Circuit(4, withoutZ).count(Gate.Kind.Z));
      for (List<Gate> gates :
          List.of(
              withoutZ,
              HadamardPlacement.gates(pushed, false),
              HadamardPlacement.conjugated(pushed).gates())) {
        assertTrue(ExactMatrix.equal(4, circuit.gates(), gates));
      }
    }
  }

  @Test
  void hadamardsAroundAZAreNotPlacedAgain() {
    ReflectionCircuit pushed = ReflectionCircuit.of(Circuit.parse(3, "h[2] z[0,1,2] h[2]"));
    assertEquals(List.of(Gate.x(0, 1, 2)), HadamardPlacement.gates(pushed, false));
  }

  @Test
  void theJunctionShrinksWithoutAPassOverTheWhole() {
    Circuit miter = miter(0, 4, 1200);
    ReflectionCircuit circuit = ReflectionCircuit.of(miter);
    // The first cancellations show where the junction is.
    int from = circuit.size() / 2 - 50;
    ReflectionCircuit middle =
        new ReflectionCircuit(4, circuit.items().subList(from, from + 100), new BitSet());
    circuit.repeat(Cancellation.straight(middle, BUDGET), from);
    int before = circuit.size();
    JunctionShrinker.close(
        circuit,
        stretch -> {
          assertTrue(stretch.size() < 500);
          return Cancellation.straight(stretch, BUDGET);
        });
    assertTrue(circuit.size() < before - 500, circuit.size() + " of " + before);
    Rewrites.assertFollows(miter, circuit, List.of());
  }
}
