package org.dyadcert.refute;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dyadcert.circuit.Question;
import org.dyadcert.limits.Budget;
import org.dyadcert.refute.verify.Observation;
import org.dyadcert.simulate.Input;
import org.dyadcert.simulate.Simulator;
import org.dyadcert.simulate.TouchedWires;

/** Simulates every input of a small core, so that "undecided" can say that the claim is true. */
public final class ExhaustiveRun {
  private static final int MAX_WIRES = 24;

  private ExhaustiveRun() {}

  /** Tells the budget if the core does nothing. It does at most that much work. */
  public static void reportIfEqual(Question core, long work, Budget budget) {
    BitSet free = TouchedWires.wiresOf(core.left().gates());
    free.andNot(core.allowed().ancillaSet());
    TouchedWires wires = new TouchedWires(free);
    if (wires.count() > MAX_WIRES || (long) core.left().size() << wires.count() > work) {
      return;
    }
    Simulator simulator = new Simulator(1 << 16, work, budget);
    Observation first = null;
    for (int state = 0; state < 1 << wires.count(); state++) {
      Optional<Observation> seen = Observation.of(core, Input.basis(wires.basis(state)), simulator);
      if (seen.isEmpty()) {
        return;
      }
      first = first == null ? seen.get() : first;
      if (Observation.ruleOut(core, List.of(first, seen.get()), budget)) {
        return;
      }
    }
    budget.reportEqual("exact simulation shows that the circuits are equal");
  }
}
