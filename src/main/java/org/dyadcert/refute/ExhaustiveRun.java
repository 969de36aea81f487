package org.dyadcert.refute;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.simulate.Simulator;

/** Simulates every input of a small core, so that "undecided" can say that the claim is true. */
public final class ExhaustiveRun {
  private static final int MAX_WIRES = 24;

  private ExhaustiveRun() {}

  /** Tells the budget if the core does nothing. It does at most that much work. */
  public static void reportIfEqual(Question core, long work, Budget budget) {
    BitSet free = new BitSet();
    core.left().gates().forEach(gate -> Arrays.stream(gate.wires()).forEach(free::set));
    free.andNot(core.allowed().ancillaSet());
    int[] wires = free.stream().toArray();
    if (wires.length > MAX_WIRES || (long) core.left().size() << wires.length > work) {
      return;
    }
    Simulator simulator = new Simulator(1 << 16, work, budget);
    Set<Integer> signs = new HashSet<>(Arrays.stream(core.signs()).boxed().toList());
    for (int state = 0; state < 1 << wires.length && !signs.isEmpty(); state++) {
      Optional<Observation> seen =
          Observation.of(core, InputSearch.spread(state, wires), simulator);
      signs.removeIf(sign -> seen.isEmpty() || seen.get().rulesOut(sign));
    }
    if (!signs.isEmpty()) {
      budget.reportEqual("exact simulation shows that the circuits are equal");
    }
  }
}
