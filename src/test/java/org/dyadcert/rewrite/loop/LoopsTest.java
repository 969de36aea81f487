package org.dyadcert.rewrite.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.circuit.Lowering;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CircuitDerivation;
import org.dyadcert.rewrite.model.Reflection;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.rewrite.steps.ReflectionSteps;
import org.dyadcert.rewrite.steps.Transcriber;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.Rewrites;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoopsTest {
  private static Checker.Verified erase(Circuit loop, LoopProver loops) {
    CircuitDerivation proof = new CircuitDerivation(loop, Budget.untimed());
    ReflectionCircuit edited = ReflectionCircuit.of(loop);
    edited.erase(
        0,
        edited.size(),
        loops.prove(List.copyOf(edited.items()), edited.hadamards(), loops.budget()));
    Transcriber.ofGates(proof, 0, loop.size()).follow(edited);
    assertEquals(List.of(), proof.gates());
    return Rewrites.replay(loop, proof, List.of());
  }

  @Test
  void relatorsAreErased() {
    Random random = new Random(1);
    LoopProver loops = Rewrites.loops();
    for (int i = 0; i < 12; i++) {
      erase(new Circuit(5, Disguise.relator(random, 5)), loops);
    }
  }

  /** Its word would have 2^20 indices. */
  @Test
  void aWideLoopOfCnotsIsErasedWithoutWords() {
    Random random = new Random(2);
    List<Gate> gates = new ArrayList<>();
    int[] rows = IntStream.range(0, 20).map(wire -> 1 << wire).toArray();
    for (int i = 0; i < 70; i++) {
      int[] on = random.ints(0, rows.length).distinct().limit(2).toArray();
      add(gates, rows, on[0], on[1]);
    }
    // Gaussian elimination undoes them by other gates.
    for (int column = 0; column < rows.length; column++) {
      for (int row = column + 1; (rows[column] >> column & 1) == 0; row++) {
        add(gates, rows, row, column);
      }
      for (int row = 0; row < rows.length; row++) {
        if (row != column && (rows[row] >> column & 1) == 1) {
          add(gates, rows, column, row);
        }
      }
    }
    assertTrue(AffineLoop.isAffine(gates));
    assertTrue(erase(new Circuit(rows.length, gates), Rewrites.loops()).steps() < 200_000);
  }

  private static void add(List<Gate> gates, int[] rows, int control, int target) {
    gates.add(Gate.x(control, target));
    rows[target] ^= rows[control];
  }

  @Test
  void aLoopThatTakesTooManyStepsIsGivenUp() {
    List<Reflection> loop =
        ReflectionCircuit.of(Circuit.parse(2, "x[0,1] x[1,0] ".repeat(3).trim())).items();
    assertTrue(Rewrites.loops().ifShort(loop, new BitSet(), 2).isEmpty());
    assertTrue(Rewrites.loops().ifShort(loop, new BitSet(), 1000).isPresent());
  }

  @Test
  void swapsEndUpLastAndAreFewerThanTheWires() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      List<Gate> gates = new ArrayList<>();
      for (Gate gate : Samples.circuit(random, 5, 15).gates()) {
        int[] on = random.ints(0, 5).distinct().limit(2).toArray();
        gates.addAll(Circuit.swap(on[0], on[1]));
        gates.add(gate);
      }
      Circuit routed = new Circuit(5, gates);
      CircuitDerivation proof = new CircuitDerivation(routed, Budget.untimed());
      assertEquals(15, SwapRemoval.run(proof, Rewrites.loops().bridge()).size());

      Circuit swaps = new Circuit(5, proof.gates().subList(15, proof.size()));
      assertTrue(swaps.size() < 3 * 5);
      assertArrayEquals(SwapRemoval.permutation(routed), SwapRemoval.permutation(swaps));
      Rewrites.replay(routed, proof, List.of());
    }
  }

  @Test
  void wiresThatControlTheSameGatesAreOneWireOfTheWord() {
    String controls = "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,";
    Circuit left = Circuit.parse(20, "x[C18,19] x[C19,18] x[C18,19]".replace("C", controls));
    Circuit right = Circuit.parse(20, "x[C19,18] x[C18,19] x[C19,18]".replace("C", controls));
    CircuitDerivation proof = new CircuitDerivation(left, Budget.untimed());
    proof.perform(Rewrites.loops().bridge().step(left.gates(), right.gates(), Budget.untimed()));

    assertEquals(3, WordBridge.narrowed(left.gates()).wires());
    assertEquals(right, proof.circuit());
    Rewrites.replay(left, proof, List.of());
  }

  @ParameterizedTest
  @EnumSource(names = {"MINUS_ONE", "X", "K"})
  void twoLevelGatesHaveTheMatrixOfTheirLetter(Generator.Kind kind) {
    Random random = new Random(3);
    for (int i = 0; i < 10; i++) {
      Generator letter = Samples.generator(random, 8, kind);
      List<Reflection> items = new ArrayList<>();
      for (TwoLevelGates.Controlled gate : new TwoLevelGates(3, 0).of(letter)) {
        items.addAll(gate.flips());
        items.add(gate.gate());
        items.addAll(gate.flips());
      }
      assertEquals(
          Matrix.of(8, Word.of(letter)),
          Matrix.of(8, Lowering.lower(new Circuit(3, ReflectionSteps.spelling(items)))));
    }
  }
}
