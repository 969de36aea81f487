package org.dyadcert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.number.Scalar;
import org.dyadcert.rewrite.loop.AffineLoop;
import org.dyadcert.testing.Dense;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.Replays;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares verdicts with exact matrices. */
class CircuitVerdictTest {
  private static Verdict prove(Circuit left, List<Gate> right, Options options)
      throws InputException {
    return Dyadcert.prove(
        Samples.operator(left), Samples.operator(new Circuit(left.wires(), right)), options);
  }

  private static List<List<Integer>> permutations(int wires) {
    if (wires == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(wires - 1)) {
      for (int place = 0; place < wires; place++) {
        all.add(new ArrayList<>(shorter));
        all.get(all.size() - 1).add(place, wires - 1);
      }
    }
    return all;
  }

  /** Bit 0 allows a sign, bit 1 a permutation, and bit 2 ancillas. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void everyVerdictAgreesWithTheMatrices(int flags) throws Exception {
    Random random = new Random(flags + Integer.getInteger("seed", 0));
    int equal = 0;
    int rounds = Integer.getInteger("rounds", 90);
    for (int round = 0; round < rounds; round++) {
      int wires = 1 + round % 6;
      Circuit left = Samples.circuit(random, wires, random.nextInt(25));
      List<Integer> ancillas =
          (flags & 4) == 0 ? List.of() : random.ints(2, 0, wires).distinct().boxed().toList();
      List<Gate> right = Disguise.of(altered(left, ancillas, random), random, 0.15);
      Options options =
          Options.defaults()
              .withUpToSign((flags & 1) != 0)
              .withUpToPermutation((flags & 2) != 0)
              .withAncillas(ancillas);
      Scalar[][] one = Dense.of(left);
      Scalar[][] other = Dense.of(new Circuit(wires, right));
      boolean expected =
          ((flags & 2) != 0 ? permutations(wires) : List.of(List.<Integer>of()))
              .stream()
                  .anyMatch(
                      order ->
                          Dense.agree(one, other, ancillas, order, 1)
                              || ((flags & 1) != 0
                                  && Dense.agree(one, other, ancillas, order, -1)));
      Verdict verdict = prove(left, right, options);
      assertEquals(
          expected ? Verdict.Outcome.EQUAL : Verdict.Outcome.DIFFERENT,
          verdict.outcome(),
          left + " against " + right + ancillas + verdict.explanation());
      if (expected) {
        assertTrue(
            Dense.holds(
                Replays.check(verdict.certificate().orElseThrow().open().readAllBytes()).claim()));
        equal++;
      }
    }
    assertTrue(equal > rounds / 5 && equal < rounds, "both verdicts must occur");
  }

  /** Changes that some relaxation allows, and now and then one that none does. */
  private static Circuit altered(Circuit circuit, List<Integer> ancillas, Random random) {
    List<Gate> gates = new ArrayList<>(circuit.gates());
    int wires = circuit.wires();
    int[] two = random.ints(0, wires).distinct().limit(Math.min(2, wires)).toArray();
    if (random.nextInt(4) == 0) {
      gates.addAll(
          random.nextInt(gates.size() + 1), Circuit.parse(1, "x[0] z[0] x[0] z[0]").gates());
    }
    if (random.nextInt(3) == 0 && wires > 1) {
      int from = random.nextInt(gates.size() + 1);
      gates
          .subList(from, gates.size())
          .replaceAll(
              gate ->
                  gate.renamed(wire -> wire == two[0] ? two[1] : wire == two[1] ? two[0] : wire));
      gates.addAll(from, Circuit.swap(two[0], two[1]));
    }
    for (int ancilla : ancillas) {
      Gate idle = Samples.circuit(random, wires, 1).gates().get(0);
      if (idle.kind() != Gate.Kind.H && !idle.touches(ancilla)) {
        gates.add(
            0,
            idle.kind() == Gate.Kind.Z
                ? Gate.z(ArrayUtils.add(idle.wires(), ancilla))
                : Gate.x(ArrayUtils.insert(0, idle.wires(), ancilla)));
      }
    }
    if (random.nextInt(4) == 0) {
      gates.addAll(random.nextInt(gates.size() + 1), Samples.circuit(random, wires, 1).gates());
    }
    return new Circuit(wires, gates);
  }

  @Test
  void wideCircuitsAreProvedAndRefuted() throws InputException {
    Random random = new Random(10);
    Circuit left = Samples.circuit(random, 70, 1500);
    List<Gate> right = Disguise.of(left, random, 0.05);
    assertEquals(Verdict.Outcome.EQUAL, prove(left, right, Options.defaults()).outcome());
    right.add(right.size() / 2, Gate.z(IntStream.range(0, 40).toArray()));
    Verdict verdict = prove(left, right, Options.defaults());
    assertEquals(Verdict.Outcome.DIFFERENT, verdict.outcome());
    assertTrue(verdict.refutation().orElseThrow().text().contains("\"reduction\""));
    assertEquals(
        Verdict.Outcome.DIFFERENT,
        prove(
                left,
                Stream.concat(left.gates().stream(), Stream.of(Gate.x(3, 4))).toList(),
                Options.defaults().withUpToPermutation(true))
            .outcome());
  }

  @Test
  void aRoutedCircuitIsEqualUpToItsPermutation() throws InputException {
    Random random = new Random(11);
    Circuit left = Samples.circuit(random, 30, 400);
    int[] place = IntStream.range(0, 30).toArray();
    List<Gate> routed = new ArrayList<>();
    for (Gate gate : left.gates()) {
      int[] two = random.ints(0, 30).distinct().limit(2).toArray();
      if (random.nextInt(3) == 0) {
        routed.addAll(Circuit.swap(place[two[0]], place[two[1]]));
        ArrayUtils.swap(place, two[0], two[1]);
      }
      routed.add(gate.renamed(wire -> place[wire]));
    }
    Claim claim =
        prove(left, routed, Options.defaults().withUpToPermutation(true))
            .certificate()
            .orElseThrow()
            .verified()
            .claim();
    assertEquals(Arrays.stream(place).boxed().toList(), ((Claim.Circuits) claim).permutation());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | h[0] h[1] z[0,1] h[0] h[1] z[0,1] h[0] h[1] z[0,1] | x[1,0] x[0,1] x[1,0] |
      3 | x[1,0] | x[2,1] x[1,2] x[2,1] x[2,0] x[2,1] x[1,2] x[2,1] x[2,0] x[2,1] | 2
      3 | x[1,0] | x[1,2] x[2,1] x[2,0] x[2,1] x[1,2] | 2
      4 | h[0] x[0,1] | h[3] x[3,0] x[0,3] x[3,0] x[0,1] x[3,2] | 0 3
      4 | h[2] h[1] z[0,1,2] h[2] h[1] | h[3] x[0,3] h[3] h[2] h[1] z[0,1,2] h[2] h[1] | 3
      """)
  void coresThatNoCancellationSettles(int wires, String left, String right, String ancillas)
      throws InputException {
    List<Integer> clean =
        ancillas == null
            ? List.of()
            : Arrays.stream(ancillas.split(" ", -1)).map(Integer::valueOf).toList();
    assertEquals(
        Verdict.Outcome.EQUAL,
        prove(
                Circuit.parse(wires, left),
                Circuit.parse(wires, right).gates(),
                Options.defaults().withAncillas(clean))
            .outcome());
  }

  @Test
  void equalInputsGiveIdenticalCertificates() throws Exception {
    Random random = new Random(12);
    Circuit left = Samples.circuit(random, 5, 80);
    List<Gate> right = Disguise.of(left, random, 0.3);
    byte[] first =
        prove(left, right, Options.defaults()).certificate().orElseThrow().open().readAllBytes();
    assertArrayEquals(
        first,
        prove(left, right, Options.defaults()).certificate().orElseThrow().open().readAllBytes());
  }

  @Test
  void aSpentBudgetIsUndecided() throws InputException {
    Circuit left = Samples.circuit(new Random(13), 8, 500);
    Verdict verdict =
        prove(
            left,
            Disguise.of(left, new Random(14), 0.2),
            Options.defaults().withTimeout(Duration.ofNanos(1)));
    assertEquals(Verdict.Outcome.UNDECIDED, verdict.outcome());
    assertTrue(
        verdict.certificate().isEmpty() && verdict.explanation().get(0).contains("time limit"));
  }

  /** Another circuit for the same NOTs and CNOTs, by Gaussian elimination. */
  private static List<Gate> eliminated(List<Gate> affine, int wires) {
    long[] rows = IntStream.range(0, wires).mapToLong(wire -> 1L << wire).toArray();
    List<Gate> undoing = new ArrayList<>();
    Consumer<Gate> run =
        gate -> rows[gate.target()] ^= gate.width() == 1 ? 1L << wires : rows[gate.wire(0)];
    Consumer<Gate> undo = run.andThen(undoing::add);
    affine.forEach(run);
    for (int column = 0; column < wires; column++) {
      long bit = 1L << column;
      int pivot =
          IntStream.range(column, wires)
              .filter(row -> (rows[row] & bit) != 0)
              .findFirst()
              .orElseThrow();
      if (pivot != column) {
        undo.accept(Gate.x(pivot, column));
      }
      for (int row = 0; row < wires; row++) {
        if (row != column && (rows[row] & bit) != 0) {
          undo.accept(Gate.x(column, row));
        }
      }
    }
    IntStream.range(0, wires)
        .filter(row -> rows[row] >> wires != 0)
        .forEach(row -> undo.accept(Gate.x(row)));
    Collections.reverse(undoing);
    return undoing;
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "16, 5", "24, 1"})
  void linearBlocksThatWereSynthesisedAnewAreProvedAtAnyWidth(int wires, int blocks)
      throws InputException {
    Random random = new Random(wires);
    List<Gate> left = new ArrayList<>();
    List<Gate> right = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      List<Gate> affine =
          Samples.circuit(random, wires, 20 * wires).gates().stream()
              .filter(gate -> AffineLoop.isAffine(List.of(gate)))
              .toList();
      List<Gate> between = List.of(Gate.h(block), Gate.x(0, 1, 2));
      Stream.of(affine, between).forEach(left::addAll);
      Stream.of(eliminated(affine, wires), between).forEach(right::addAll);
    }
    assertEquals(
        Verdict.Outcome.EQUAL,
        prove(new Circuit(wires, left), right, Options.defaults()).outcome());
    right.add(0, Gate.x(wires - 1, 3));
    assertEquals(
        Verdict.Outcome.DIFFERENT,
        prove(new Circuit(wires, left), right, Options.defaults()).outcome());
  }
}
