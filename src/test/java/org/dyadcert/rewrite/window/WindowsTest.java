package org.dyadcert.rewrite.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.rewrite.model.Cost;
import org.dyadcert.rewrite.model.ReflectionCircuit;
import org.dyadcert.testing.Disguise;
import org.dyadcert.testing.Rewrites;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private static ReflectionCircuit after(Circuit circuit, Consumer<ReflectionCircuit> tactic) {
    ReflectionCircuit edited = ReflectionCircuit.of(circuit);
    tactic.accept(edited);
    Rewrites.assertFollows(circuit, edited, List.of());
    return edited;
  }

  @Test
  void aWindowIsGatheredFromAmongOtherGatesAndReplaced() {
    Circuit circuit =
        Circuit.parse(6, "h[0] x[0,1] x[3,4] x[1,0] h[4] x[0,1] x[4,5] x[1,0] x[0,1]");
    Windows windows = new Windows(3, 1, Cost.LENGTH, false, Rewrites.loops());
    assertEquals(3, after(circuit, windows::pass).size());
  }

  @Test
  void windowsKeepTheOperatorOfRandomCircuitsAndShortenSome() {
    Windows windows = new Windows(3, 2, Cost.LENGTH, false, Rewrites.loops());
    int saved = 0;
    for (int seed = 0; seed < 6; seed++) {
      Circuit circuit = Samples.circuit(new Random(seed), 4, 30);
      saved += ReflectionCircuit.of(circuit).size() - after(circuit, windows::pass).size();
    }
    assertTrue(saved > 10, saved + " saved");
  }

  @Test
  void aClassicalStretchThatDoesNothingIsErased() {
    String shift = "x[0,1] x[1,2] x[2,3] x[3,4] x[4,5] ";
    Circuit circuit = Circuit.parse(7, "h[0] x[0,5,6] " + shift.repeat(8) + "x[1,6,2]");
    assertEquals(
        2,
        after(circuit, edited -> new ClassicalStretches(edited, Rewrites.loops()).pass()).size());
  }

  @Test
  void theScheduleErasesRelatorsAndLeavesItsInputAlone() {
    Random random = new Random(0);
    TacticSchedule schedule =
        new TacticSchedule(Cost.LENGTH, false, new BitSet(), Rewrites.loops());
    for (int i = 0; i < 10; i++) {
      Circuit circuit = new Circuit(5, Disguise.relator(random, 5));
      ReflectionCircuit start = ReflectionCircuit.of(circuit);
      ReflectionCircuit best =
          schedule.climb(start, better -> assertTrue(better.size() < start.size()));
      assertEquals(0, best.size(), "" + circuit);
      assertEquals(List.of(), start.edits());
      Rewrites.assertFollows(circuit, best, List.of());
    }
  }
}
