package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Question;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.number.Angle;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Respelling;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares verdicts on circuits with phase gates with exact matrices. */
class PhaseVerdictTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 24);

  /** Bit 0 allows a phase, bit 1 a permutation, bit 2 an ancilla, and bit 3 measures one wire. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 8, 12, 14})
  void everyVerdictAgreesWithTheMatrices(int flags) throws Exception {
    Random random = new Random(100 * Integer.getInteger("seed", 0) + flags);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      int wires = 1 + round % 3;
      Circuit left =
          round % 4 == 3
              ? Samples.withPhases(random, wires, random.nextInt(12), 3, 2)
              : Samples.cliffordT(random, wires, random.nextInt(30));
      Relaxation allowed =
          Relaxation.NONE
              .withPhases((flags & 1) != 0 ? Relaxation.Phases.ANY : Relaxation.Phases.FIXED)
              .withAnyPermutation((flags & 2) != 0)
              .withAncillas((flags & 4) != 0 ? List.of(random.nextInt(wires)) : List.of());
      Options options =
          Options.defaults()
              .withUpToPhase((flags & 1) != 0)
              .withUpToPermutation(allowed.anyPermutation())
              .withAncillas(allowed.ancillas());
      if ((flags & 8) != 0) {
        allowed = allowed.withMeasured(List.of(0));
        options = options.withMeasured(List.of(0));
      }
      // Few random gates show when one wire is measured. These nearly always do.
      List<Gate> fault = round % 8 == 0 ? List.of(Gate.h(0), Gate.x(0)) : List.of();
      Circuit respelled = Respelling.of(altered(left, allowed, random), random);
      Circuit right = new Circuit(wires, Circuit.concat(respelled.gates(), fault));
      boolean holds = ExactMatrix.holds(new Question(left, right, allowed));
      seen.add(holds);
      Verdict verdict = Dyadcert.prove(Samples.operator(left), Samples.operator(right), options);
      if (holds && flags >= 12 && verdict.outcome() == Verdict.Outcome.UNDECIDED) {
        continue; // With ancillas, the provers of measured claims are not complete.
      }
      assertEquals(
          holds ? Verdict.Outcome.EQUAL : Verdict.Outcome.DIFFERENT,
          verdict.outcome(),
          () -> left + " against " + right + verdict.explanation());
      if (holds) {
        assertTrue(ExactMatrix.holds(verdict.certificate().orElseThrow().verified().claim()));
      }
    }
    assertEquals(Set.of(true, false), seen);
  }

  /** Changes that some relaxation allows, and now and then one that it may not. */
  private static Circuit altered(Circuit circuit, Relaxation allowed, Random random) {
    int wires = circuit.wires();
    List<Gate> gates = new ArrayList<>(circuit.gates());
    for (int ancilla : allowed.ancillas()) {
      gates.add(
          0,
          Gate.phase(
              Angle.HALF_PI, IntStream.of(ancilla, random.nextInt(wires)).distinct().toArray()));
      if (wires > 1) {
        gates.add(0, Gate.x(ancilla, (ancilla + 1) % wires));
      }
    }
    if (allowed.measured().isPresent() && wires > 1) {
      Samples.cliffordT(random, wires - 1, 4)
          .gates()
          .forEach(gate -> gates.add(gate.renamed(wire -> wire + 1)));
    }
    if (allowed.anyPermutation() && wires > 1) {
      gates.addAll(Circuit.swap(0, 1 + random.nextInt(wires - 1)));
    }
    if (random.nextInt(3) == 0) {
      gates.addAll(random.nextInt(gates.size() + 1), Samples.cliffordT(random, wires, 1).gates());
    }
    return new Circuit(wires, gates);
  }
}
