package org.dyadcert.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.dyadcert.Dyadcert;
import org.dyadcert.Operator;
import org.dyadcert.Options;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.limits.Budget;
import org.dyadcert.testing.ExactMatrix;
import org.dyadcert.testing.Samples;
import org.junit.jupiter.api.Test;

class EntriesTest {
  @Test
  void rowsAreOutputsAndColumnsInputs() {
    Circuit circuit = Samples.withPhases(new Random(11), 3, 30, 4, 2);
    ExactMatrix matrix = ExactMatrix.of(circuit);
    List<List<String>> rows = Entries.spelled(circuit, Budget.untimed());
    for (int entry = 0; entry < 64; entry++) {
      assertEquals(
          matrix.entry(entry % 8, entry / 8).toCyclotomic().toString(),
          rows.get(entry / 8).get(entry % 8));
    }
  }

  @Test
  void evalWritesPhases() throws Exception {
    Operator operator = Samples.operator(Circuit.parse(1, "h[0] p(1/4)[0]"));
    assertEquals(
        "1/sqrt(2),1/sqrt(2)\nexp(i*pi/4)/sqrt(2),-exp(i*pi/4)/sqrt(2)\n",
        Dyadcert.eval(operator, "m.csv", Options.defaults()).text());
  }
}
