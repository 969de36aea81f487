package org.dyadcert.simulate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.limits.Budget;
import org.dyadcert.limits.OverBudgetException;
import org.dyadcert.number.Cyclotomic;

/** The exact matrix of a small circuit, phase gates included. */
public final class Entries {
  private static final int MAX_SUPPORT = 1 << 20;

  private Entries() {}

  /** The rows, with each entry spelled out. Bit w of an index is wire w. */
  public static List<List<String>> spelled(Circuit circuit, Budget budget) {
    int n = 1 << circuit.wires();
    String[][] rows = new String[n][n];
    // Few entries differ, and spelling one costs more than computing it.
    Map<Cyclotomic, String> spellings = new HashMap<>();
    Simulator simulator = new Simulator(MAX_SUPPORT, Long.MAX_VALUE, budget);
    for (int column = 0; column < n; column++) {
      budget.report((n - column) + " of " + n + " columns are left");
      State output =
          simulator
              .run(circuit.gates(), basis(column))
              .orElseThrow(() -> new OverBudgetException("the exact entries are too long"));
      for (int row = 0; row < n; row++) {
        rows[row][column] =
            spellings.computeIfAbsent(output.amplitude(basis(row)), Cyclotomic::toString);
      }
    }
    return Arrays.stream(rows).map(List::of).toList();
  }

  private static BitSet basis(int index) {
    return BitSet.valueOf(new long[] {index});
  }
}
