package org.dyadcert.rotation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.lifting.HiddenSwaps;
import org.dyadcert.limits.Budget;
import org.dyadcert.number.Angle;
import org.dyadcert.pauli.Tableau;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RotationProverTest {
  private static Claim prove(Circuit left, Circuit right, List<Integer> ancillas) {
    Question question = new Question(left, right, Relaxation.NONE.withAncillas(ancillas));
    return Replays.check(
            RotationProver.prove(question, Budget.untimed())
                .orElseThrow(() -> new AssertionError(question)))
        .claim();
  }

  @Test
  void respelledCircuitsAreProvedWithTheirTruePhase() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int wires = 1 + round % 5;
      Circuit circuit =
          round % 3 == 0
              ? Samples.withPhases(random, wires, 20, 5, 3)
              : Samples.cliffordT(random, wires, 40);
      Claim claim =
          prove(Respelling.of(circuit, random), Respelling.of(circuit, random), List.of());
      assertTrue(wires > 3 || ExactMatrix.holds(claim));
    }
  }

  @Test
  void oneWrongAngleLeavesNoProof() {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Circuit circuit = Samples.cliffordT(random, 4, 30);
      List<Gate> gates = new ArrayList<>(Respelling.of(circuit, random).gates());
      gates.add(
          random.nextInt(gates.size()), Gate.phase(Angle.of(1, 1L << (round % 4)), round % 3));
      assertTrue(
          RotationProver.prove(
                  new Question(circuit, new Circuit(4, gates), Relaxation.NONE), Budget.untimed())
              .isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p(1/4)[2] h[0]                                  | h[0]
      x[2] p(1/8)[2] x[2] h[0]                        | h[0]
      x[0,2] p(1/4)[2] x[0,2]                         | p(1/4)[0]
      h[0] p(1/4)[0] x[0,2] h[1] x[2] p(1/4)[2] x[2]  | h[0] h[1] x[0,2]
      h[1] p(1/4)[1] h[2] z[0,2] h[2] p(3/4)[2] h[2] p(1/4)[2] | h[1] p(1/4)[1] p(3/4)[0] x[0,2] h[2] p(1/4)[2]
      p(1/2)[2] z[0,2] x[2,1] p(1/4)[1]               | p(1/4)[1]
      """)
  void aCleanAncillaLetsOtherAxesMerge(String left, String right) {
    Question question =
        new Question(
            Circuit.parse(3, left),
            Circuit.parse(3, right),
            Relaxation.NONE.withPhases(Relaxation.Phases.ANY));
    assertFalse(ExactMatrix.holds(question));
    assertTrue(ExactMatrix.holds(prove(question.left(), question.right(), List.of(2))));
  }

  @Test
  void gatesThatAnAncillaControlsGoAwayBehindAnyCliffords() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      Circuit body = Samples.cliffordT(random, 5, 25);
      List<Gate> idle = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        int wire = random.nextInt(3);
        idle.addAll(
            List.of(
                Gate.x(3 + random.nextInt(2), wire),
                Gate.z(wire, 4),
                Gate.x(3, 4),
                Gate.phase(Angle.QUARTER_PI, 4)));
        idle.add(Gate.phase(Angle.QUARTER_PI, wire));
      }
      List<Gate> kept =
          idle.stream().filter(gate -> gate.width() == 1 && gate.wire(0) < 3).toList();
      Circuit left = Respelling.of(new Circuit(5, Circuit.concat(idle, body.gates())), random);
      prove(left, new Circuit(5, Circuit.concat(kept, body.gates())), List.of(3, 4));
    }
  }

  @Test
  void aNestIsMultipliedOutInAnyBasis() {
    Random random = new Random(4);
    for (int round = 0; round < 12; round++) {
      List<Gate> basis =
          Samples.cliffordT(random, 5, 15).gates().stream().filter(Tableau::isClifford).toList();
      List<List<Gate>> halves = List.of(new ArrayList<>(basis), new ArrayList<>(basis));
      for (int parity = 1; parity < 16; parity++) {
        List<Gate> cnots = new ArrayList<>();
        int target = Integer.numberOfTrailingZeros(parity);
        for (int wire = target + 1; wire < 4; wire++) {
          cnots.addAll((parity >> wire & 1) == 1 ? List.of(Gate.x(wire, target)) : List.of());
        }
        int half = random.nextInt(2);
        halves.get(half).addAll(cnots);
        halves
            .get(half)
            .addAll(
                random.nextBoolean()
                    ? List.of(Gate.phase(Angle.of(1 - 2 * half, 4), target))
                    : List.of(
                        Gate.x(target),
                        Gate.phase(Angle.of(2 * half - 1, 4), target),
                        Gate.x(target)));
        halves.get(half).addAll(cnots);
      }
      prove(
          Respelling.of(new Circuit(5, halves.get(0)), random),
          new Circuit(5, halves.get(1)),
          List.of());
    }
  }

  @Test
  void aWideGateMeetsItsTwinUnspelled() {
    Gate wide = Gate.x(IntStream.range(0, 20).toArray());
    Gate t = Gate.phase(Angle.QUARTER_PI, 0);
    prove(
        new Circuit(20, List.of(t, wide, t)),
        new Circuit(20, List.of(wide, Gate.phase(Angle.HALF_PI, 0))),
        List.of());
  }

  @Test
  void aRoutersSwapsAreTakenOutInAnySpelling() {
    Random random = new Random(6);
    Circuit left = Samples.cliffordT(random, 12, 150);
    List<Gate> routed = new ArrayList<>();
    List<Integer> places = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    for (Gate gate : left.gates()) {
      int a = random.nextInt(11);
      routed.addAll(Circuit.swap(places.get(a), places.get(a + 1)));
      Collections.swap(places, a, a + 1);
      routed.add(gate.renamed(places::get));
    }
    Circuit right = Respelling.of(new Circuit(12, routed), random);
    assertTrue(HiddenSwaps.abound(right.gates()));
    assertFalse(HiddenSwaps.abound(left.gates()));
    prove(new Question(left, right, Relaxation.NONE).permuted(places).left(), right, List.of());
  }

  @Test
  void theOrderOfTheOutputsComesFromTheTableau() {
    Random random = new Random(5);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
    Collections.shuffle(order, random);
    Circuit left = Samples.cliffordT(random, 30, 200);
    Circuit routed =
        new Circuit(
            30, Circuit.concat(left.gates(), Relaxation.NONE.withPermutation(order).suffix()));
    assertEquals(
        Optional.of(order),
        RotationProver.permutation(
            new Question(left, Respelling.of(routed, random), Relaxation.NONE),
            () -> false,
            Budget.untimed()));
  }
}
